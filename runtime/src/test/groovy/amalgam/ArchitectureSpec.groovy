package amalgam

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices

import amalgam.internal.build.Version
import amalgam.testing.Scripts
import com.tngtech.archunit.base.DescribedPredicate
import com.tngtech.archunit.core.domain.JavaClass
import com.tngtech.archunit.core.importer.ClassFileImporter
import java.nio.file.Files
import spock.lang.Shared
import spock.lang.Specification

class ArchitectureSpec extends Specification {

    static final List<String> MODULES = ['kernel', 'model', 'formats', 'dsl', 'runtime']

    @Shared
    def classes = new ClassFileImporter().importPackages('amalgam')
        .that(DescribedPredicate.describe('are no tests, which are Groovy') { it.source.get().fileName.get().endsWith('.java') })

    def 'no packages depend on each other in a circle'() {
        expect:
        slices().matching('amalgam.(**)').should().beFreeOfCycles().evaluate(classes).failureReport.details == []
    }

    def 'each module uses only those before it'() {
        given:
        def ranks = MODULES.indexed().collectEntries { rank, module ->
            def sources = Scripts.CHECKOUT.resolve("$module/src/main/java")
            Files.walk(sources).withCloseable { it.toList() }.collectEntries { [sources.relativize(it).toString(), rank] }
        }
        def rank = { JavaClass type -> ranks["${type.name.takeWhile { it != '$' }.replace('.', '/')}.java".toString()] }
        def uses = classes*.directDependenciesFromSelf.flatten().findAll { rank(it.originClass) != null && rank(it.targetClass) != null }

        expect:
        uses.collect { rank(it.originClass) }.toSet().size() == MODULES.size()
        uses.findAll { rank(it.targetClass) > rank(it.originClass) }*.description == []
    }

    def 'the build has those modules, each on the one before it'() {
        expect:
        (Scripts.CHECKOUT.resolve('pom.xml').text =~ /<module>(.*?)</).collect { it[1] } == MODULES
        MODULES.collect { module ->
            (Scripts.CHECKOUT.resolve("$module/pom.xml").text =~ /<artifactId>amalgam-(\w+)</).collect { it[1] }.unique() - module
        } == [[]] + MODULES.init().collect { [it] }
    }

    def 'Groovy is used only by the words and the runtime'() {
        expect:
        MODULES.takeWhile { it != 'dsl' }.collectMany { module ->
            Files.walk(Scripts.CHECKOUT.resolve("$module/src/main/java")).withCloseable { it.toList() }
        }.findAll { Files.isRegularFile(it) && it.getText('UTF-8') =~ /(?m)^import .*\bgroovy\./ } == []
    }

    def 'what only one system has stays in the platform folders'() {
        given:
        def sources = MODULES.collectMany { module ->
            Files.walk(Scripts.CHECKOUT.resolve("$module/src/main")).withCloseable { it.toList() }
        }.findAll { it.toString() =~ /\.(java|cpp|h)$/ }

        expect:
        sources.findAll { it.getText('UTF-8') =~ '"/proc|"/dev/|xdg-open|<(windows.h|unistd.h|dlfcn.h|csignal|pthread.h|sys/)' }
            *.parent*.fileName*.toString().unique() == ['platform']
    }

    def 'only the kernel knows of the binding'() {
        expect:
        noClasses().that().resideOutsideOfPackage('amalgam.internal.kernel..')
            .should().dependOnClassesThat().resideInAPackage('org.bytedeco..')
            .evaluate(classes).failureReport.details == []
    }

    def 'only the language server uses the jars that the launcher gives to it alone'() {
        expect:
        noClasses().that().resideOutsideOfPackage('amalgam.internal.lsp')
            .should().dependOnClassesThat().resideInAnyPackage('org.eclipse.lsp4j..', 'com.google.gson..')
            .evaluate(classes).failureReport.details == []
    }

    def 'the public API shows no internal type'() {
        given:
        def members = classes.findAll { !it.packageName.contains('.internal') && it.modifiers*.name().contains('PUBLIC') }
            .collectMany { it.reflect().with { declaredMethods.toList() + constructors.toList() + fields.toList() } }

        expect:
        members.size() > 100
        members*.toGenericString().findAll { it.startsWith('public') && it.contains('.internal.') } == []
    }

    def 'the version is the same in the code and in the build'() {
        expect:
        (Scripts.CHECKOUT.resolve('pom.xml').text =~ /<version>(.*?)</)[0][1] == Version.NUMBER
    }

}
