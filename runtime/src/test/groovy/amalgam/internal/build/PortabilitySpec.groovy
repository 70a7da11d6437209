package amalgam.internal.build

import amalgam.internal.manifest.VendoredFile
import amalgam.internal.project.Project
import amalgam.internal.project.Variant
import amalgam.internal.vendor.GitFixture
import amalgam.internal.worker.Worker
import amalgam.testing.Command
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.TempDir

/** A project that travels between Linux and Windows. It has no .gitattributes, so git converts its line ends. */
class PortabilitySpec extends ProjectSpecification {

    static final String STEP = Scripts.CHECKOUT.resolve('runtime/src/test/resources/examples/bracket.step').text.normalize()

    @TempDir
    Path elsewhere

    /** Commits the project, and goes on in a clone. */
    void travel(String autocrlfHere, String autocrlfThere) {
        new GitFixture(folder).with {
            git('config', 'core.autocrlf', autocrlfHere)
            commit('.gitignore': '.home\n')
            git('clone', '-q', '-c', "core.autocrlf=$autocrlfThere", '.', elsewhere.toString())
        }
        folder = elsewhere
    }

    void makeProject(String lineEnd) {
        def step = STEP.replace('\n', lineEnd)
        [
            'amalgam.toml': '[params]\nside = 4\n',
            'parts/lib/size.groovy': "side = param('side', 1)\n",
            'parts/a.groovy': "export(importStep(vendored('b')), 'a', formats: 'step,brep')\nexport(rectangle(include('lib/size.groovy').side, 2), 'flat', formats: 'dxf,svg')\n",
            'vendor/b.step': STEP,
            'manifest/vendor_manifest.json': """[{"id": "b", "source_repo": "o/r", "pinned_sha": "${'1' * 40}",
                "local_path": "vendor/b.step", "checksum_sha256": "${step.sha256()}"}]""",
        ].each { name, text -> write(name, text.replace('\n', lineEnd)) }
        assert status('a') == 'built'
    }

    String problems() {
        def sidecars = Sidecar.in(folder.resolve('exports'), []) { assert !it }
        new Verification(new Project(folder), true, Worker.DEFAULT_TIMEOUT, workers).of(sidecars, true) { source, event -> }*.text('error').join()
    }

    def 'a project made on #system verifies on the other, and its files do not go stale there'() {
        given:
        makeProject(lineEnd)
        travel(here, there)
        def converted = ['amalgam.toml', 'parts/a.groovy', 'vendor/b.step', 'exports/step/a.step', 'exports/brep/a.brep', 'exports/dxf/flat.dxf']

        expect:
        converted.collect { folder.resolve(it).text.contains('\r\n') }.unique() == [there == 'true']
        problems() == ''
        VendoredFile.find(folder, 'b').id() == 'b'
        Sidecar.in(folder.resolve('exports'), []) { }*.entries().flatten().findAll { it.wasEdited(folder.resolve('exports')) } == []

        when: 'one format is written again'
        def status = status('a', format: 'brep')

        then:
        status == 'built'
        said == []
        problems() == ''

        when: 'more than line ends changes'
        folder.resolve('parts/lib/size.groovy') << '// more\r\n'

        then:
        problems() =~ 'size.groovy: error: it has changed'

        where:
        system    | lineEnd | here    | there
        'Linux'   | '\n'    | 'false' | 'true'
        'Windows' | '\r\n'  | 'true'  | 'false'
    }

    def "measures that differ in their last digits, as another system's may, make no file stale"() {
        given:
        write('parts/a.groovy', 'box(6)')
        build('a', format: 'stl,brep')
        folder.resolve('exports/meta/a.json').with { text = text.replace('mm3": 216', "mm3\": $volume") }

        when:
        build('a', format: 'stl')

        then:
        sidecar('a').files*.stale.contains(true) == stale

        where:
        volume        | stale
        '216.0000001' | false
        '216.1'       | true
    }

    def "no text export takes the system's line ends"() {
        given:
        write('parts/a.groovy', "println System.lineSeparator().size(); box(6)")

        when:
        def run = Command.run(folder, 'build', '--format', 'gltf-json,obj,stl-ascii,svg,dxf', JAVA_TOOL_OPTIONS: '-Dline.separator="\r\n"')

        then:
        run.out.startsWith('2')
        exported().size() >= 6
        exported().findAll { folder.resolve("exports/$it").text.contains('\r') } == []
    }

    def 'a path from Windows finds its file, and the sidecar names that as the disk does'() {
        given:
        write('parts/lib/size.groovy', 'side = 4')
        write('parts/a.groovy', "box(include('Lib\\\\Size.GROOVY').side)")

        expect:
        status('a') == 'built'
        said == ["'Size.GROOVY' is taken to mean 'size.groovy'; write the name in the file's own letter case"]
        sidecar('a').source.inputs*.path == ['amalgam.toml', 'parts/lib/size.groovy']

        when: 'a file with just that name appears'
        write('parts/Lib/Size.GROOVY', 'side = 5')
        build('a')

        then:
        sidecar('a').geometry.volume_mm3 == 125
    }

    def "an export called '#name' is written, with a warning"() {
        given:
        write('parts/a.groovy', "export(box(1), '$name')")

        expect:
        status('a') == 'built'
        said == ["export: the name '$name' will not work on every system, since Windows $cause; choose another"]

        where:
        name  | cause
        'con' | "keeps 'con' for a device"
        'a:b' | "allows no ':' in a name"
    }

    def 'so is a variant of such a name'() {
        given:
        write('amalgam.toml', '[variants.aux]\nside = 2')
        def script = write('parts/a.groovy', "box(param('side', 1))")

        when:
        new Batch(FormatChoice.of(null, null, [:]), null, [:], Worker.DEFAULT_TIMEOUT, false, false, folder.resolve('.home'))
            .run([script], new Variant('aux'), workers) { source, event -> said << event.toString() }

        then:
        said.any { it.contains("the variant 'aux' will not work on every system") }
        Files.exists(folder.resolve('exports/aux/stl/a.stl'))
    }

}
