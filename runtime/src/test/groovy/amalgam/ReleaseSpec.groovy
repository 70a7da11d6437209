package amalgam

import amalgam.internal.build.Sidecar
import amalgam.internal.build.Verification
import amalgam.internal.build.WorkerPool
import amalgam.internal.cli.Main
import amalgam.internal.manifest.Manifest
import amalgam.internal.project.Project
import amalgam.internal.worker.Worker
import amalgam.material.Color
import amalgam.modeling.Imports
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** What was written against the first release still works, and what it stored still opens. */
class ReleaseSpec extends Specification {

    static final Path RELEASE = Scripts.CHECKOUT.resolve('runtime/src/test/resources/release-0.1.0')

    @TempDir
    Path folder

    def 'every public Java name and signature resolves'() {
        given:
        def released = RELEASE.resolve('java.txt').readLines()
        def today = released.collect { it.takeBefore(':') }.toSet().collectMany { PublicSurface.members(ReleaseSpec.classLoader.loadClass(it)) }

        expect:
        released.size() > 400
        released - today == []
    }

    def 'every word keeps its arguments, options and defaults'() {
        expect:
        RELEASE.resolve('language.txt').readLines() - PublicSurface.language() == []
    }

    def 'every command keeps its flags'() {
        expect:
        RELEASE.resolve('commands.txt').readLines() - PublicSurface.flags(Main.commandLine(Main.COMMANDS)) == []
    }

    def "the examples of the release's manual run"() {
        given: 'those that ManualSpec does not run already'
        def manual = Scripts.CHECKOUT.resolve('docs').toFile().listFiles().findAll { it.name.endsWith('.md') }*.getText('UTF-8').join()
        def examples = RELEASE.resolve('examples.txt').getText('UTF-8').split('(?m)^==== ').tail()
        copy(Scripts.CHECKOUT.resolve('runtime/src/test/resources/examples'))

        expect:
        examples.size() > 100
        examples.findAll { !manual.contains("```groovy\n${it.takeAfter('\n')}```") }
            .findResults { Scripts.run(it.takeAfter('\n'), folder).problem?.text(it.takeBefore('\n')) } == []
    }

    def 'its scripts give the measures in its sidecars'() {
        given:
        def project = new Project(RELEASE.resolve('project'))
        def problems = []
        def sidecars = Sidecar.in(project.exports(), [], problems.&add)

        when:
        new WorkerPool(1).withCloseable { workers ->
            problems += new Verification(project, false, Worker.DEFAULT_TIMEOUT, workers).of(sidecars, true) { source, event -> }
        }

        then: 'only the exports that were left out of the copy are missed'
        sidecars*.entries()*.size() == [7, 2, 7]
        problems.findAll { !it.message().startsWith('it is missing') || it.line().file() =~ 'brep|json|groovy|toml' }*.text('error') == []
    }

    def 'its BREP file of #name holds what its sidecar says'() {
        given:
        def geometry = Sidecar.read(RELEASE.resolve("project/exports/meta/${name}.json")).json().geometry
        def shape = Imports.brep(RELEASE.resolve("project/exports/brep/${name}.brep"))

        expect:
        shape.faces().size() == geometry.faces
        Math.abs(shape.volume / geometry.volume_mm3 - 1) < 1e-6

        where:
        name << ['rod_clamp', 'corner_standard']
    }

    def 'its settings, materials and vendor manifest open whole'() {
        given:
        copy(RELEASE.resolve('settings'))

        when:
        def result = Scripts.run('''
            export(box(param('size', 1)).withMaterial('Silk'), 'silk')
            export(box(10).withMaterial('Alumina'), 'alumina')
            export(importStep(vendored('clip')), 'clip')''', folder)
        def settings = result.run.settings()
        def (silk, alumina) = result.exports*.shape()

        then:
        result.problem == null && result.warnings == []
        settings.formats() == ['stl', 'step'] && settings.drawings()
        settings.writing().with { [projectName(), sheet().size(), sheet().firstAngle()] } == ['Stored', 'A3', false]
        settings.writing().mesh().with { [linear(), angular()] } == [0.05d, 0.3d]
        settings.writing().brand().with { [application(), label(), bodyColor(), accentColor()] } ==
            ['Stored CAD', 'Stored label', Color.of('#102030'), Color.of('gold')]
        Math.abs(silk.mass - 8 * 1.26) < 1e-9 && silk.material.metalness == 0.4d
        alumina.material.with { [youngsModulus, poissonRatio, roughness, sources.density] } == [370d, 0.22d, 0.7d, 'a data sheet']
        result.run.vendoredFiles().collect { [it.commit(), it.license()] } == [['b2eb402707f5d488c3357a04abf2f15badf8c132', 'Apache-2.0']]
        Manifest.read(folder.resolve('manifest/vendor_manifest.json')).entries()*.id() == ['clip']
    }

    private void copy(Path tree) {
        tree.eachFileRecurse { Files.copy(it, folder.resolve(tree.relativize(it).toString())) }
    }

}
