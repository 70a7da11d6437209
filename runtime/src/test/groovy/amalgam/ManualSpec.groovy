package amalgam

import amalgam.internal.reference.ApiDocs
import amalgam.internal.reference.Gdsl
import amalgam.internal.reference.Reference
import amalgam.internal.script.Language
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** The manual's examples run, and its links lead somewhere. */
class ManualSpec extends Specification {

    static final List<Path> PAGES = [Scripts.CHECKOUT.resolve('README.md')] +
        Scripts.CHECKOUT.resolve('docs').toFile().listFiles().findAll { it.name.endsWith('.md') }*.toPath().sort()

    @Shared
    @TempDir
    Path folder

    def setupSpec() {
        def samples = Scripts.CHECKOUT.resolve('runtime/src/test/resources/examples')
        samples.eachFileRecurse { Files.copy(it, folder.resolve(samples.relativize(it).toString())) }
    }

    def 'the example at #place gives a shape, with no warning'() {
        when:
        def result = Scripts.run(example as String, folder)

        then:
        result.problem?.text('error') == null
        result.warnings*.text('warning') == []
        !result.exports.empty

        where:
        [place, example] << PAGES.collectMany { page ->
            def text = page.getText('UTF-8')
            (text =~ /(?s)```groovy\n(.*?)```/).results().toList().collect {
                ["$page.fileName:${text.take(it.start()).count('\n') + 1}", it.group(1)]
            }
        }
    }

    def 'each public method has Javadoc, and the reference is what bin/reference writes from it'() {
        given:
        def process = new ProcessBuilder(Path.of(System.getProperty('java.home'), 'bin/java').toString(), '-XX:TieredStopAtLevel=1',
            '-cp', System.getProperty('java.class.path'), Scripts.CHECKOUT.resolve('tools/reference/WriteReference.java').toString(),
            Scripts.CHECKOUT.toString(), folder.toString()).redirectErrorStream(true).start()

        expect:
        process.inputStream.text == ''
        process.waitFor() == 0
        firstDifference("runtime/src/main/resources/$ApiDocs.RESOURCE") == null
        firstDifference('docs/reference.md') == null
    }

    def 'each word has a text, and an example that uses it'() {
        expect:
        Language.WORDS.all().findAll { Reference.bundled().description(it).blank || !it.word().example().contains(it.name()) }*.name() == []
    }

    def 'a word is described by the overload that has a text of its own'() {
        expect:
        ApiDocs.bundled().first('Imports.svg').get().text().startsWith('Faces from')
    }

    def 'the Java method that a word names exists'() {
        expect:
        Language.WORDS.all()*.word()*.api().findAll { it && ApiDocs.bundled().first(it).empty } == []
    }

    def 'the links of #page.fileName lead to files and headings'() {
        given:
        def links = (page.getText('UTF-8') =~ /(?:\]\(|src=")(?!https?:)([^)"#\s]*)#?([^)"\s]*)/).collect {
            [file: it[1] ? page.resolveSibling(it[1]) : page, heading: it[2]]
        }

        expect:
        links.findAll { Files.notExists(it.file) || it.heading && !anchors(it.file).contains(it.heading) } == []

        where:
        page << PAGES
    }

    def 'the GDSL file is Groovy that contributes each word'() {
        given:
        def names = [] as Set
        def binding = new Binding(scriptScope: { -> }, context: { }, contributor: { context, body -> body() },
            method: { names << it.name }, property: { }, parameter: { it })

        when:
        new GroovyShell(binding).evaluate(Gdsl.text())

        then:
        names == Language.WORDS.names()
    }

    /** The names by which a git host links to the page's headings. */
    private static List<String> anchors(Path page) {
        (page.getText('UTF-8') =~ /(?m)^#+ (.*)/).collect { it[1].toLowerCase(Locale.ROOT).replaceAll(/[^\w -]/, '').replace(' ', '-') }
    }

    /** The first line at which the checkout's file differs from the one just written. */
    private String firstDifference(String name) {
        def (committed, written) = [Scripts.CHECKOUT, folder].collect { it.resolve(name).readLines('UTF-8') }
        def index = (0..<Math.max(committed.size(), written.size())).find { committed[it] != written[it] }
        index == null ? null : "$name:${index + 1} is '${committed[index]}', but should be '${written[index]}'"
    }

}
