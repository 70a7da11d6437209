package amalgam.internal.build

import amalgam.testing.Scripts
import java.nio.file.Files
import java.time.Duration

/** From scripts to files: formats, sidecars, failures, and what is skipped. */
class BatchSpec extends ProjectSpecification {

    def 'the formats are those of the flag, the script, the environment or the settings, in that order'() {
        given:
        write('amalgam.toml', settings ? "[export]\nformat = '$settings'" : '')
        write('parts/a.groovy', scripted ? "export(box(), formats: ['$scripted'])" : 'box()')

        when:
        build('a', format: flag, environment: [EXPORT_FORMAT: variable ?: ''])

        then:
        exported() - 'meta/a.json' == [file]

        where:
        flag  | scripted | variable | settings || file
        'svg' | 'dxf'    | '3MF'    | 'brep'   || 'svg/a.svg'
        null  | 'dxf'    | '3MF'    | 'brep'   || 'dxf/a.dxf'
        null  | null     | '3MF'    | 'brep'   || '3mf/a.3mf'
        null  | null     | null     | 'brep'   || 'brep/a.brep'
        null  | null     | null     | null     || 'stl/a.stl'
    }

    def 'all leaves out what does not suit a sketch, and asking for it by name is an error'() {
        given:
        write('parts/a.groovy', 'circle(1)')

        expect:
        status('a', format: 'stl') =~ 'a.groovy: error: .*stl cannot hold'
        status('a', format: 'all') == 'built'
        exported().containsAll(['dxf/a.dxf', 'step/a.step']) && !exported().any { it =~ 'stl|3mf' }
    }

    def 'the sidecar describes the part, and obeys its schema'() {
        given:
        write('parts/lib/size.groovy', 'side = 10')
        write('parts/a.groovy', "box(include('lib/size.groovy').side, param('depth', 5), 30).withMaterial(material(name: 'M', density: 2))")
        write('parts/b.groovy', 'line([0, 0], [3, 4])')

        when:
        build('a', 'b', format: 'all', set: [depth: '20'])
        def json = sidecar('a')
        def sidecars = [folder.resolve('exports/meta'), Scripts.CHECKOUT.resolve('exports/meta')].collectMany { it.toFile().listFiles() as List }
        def check = new ProcessBuilder([Scripts.CHECKOUT.resolve('build/tools/venv/bin/python'), '-W', 'ignore', '-m', 'jsonschema',
            *sidecars.collectMany { ['-i', it] }, Scripts.CHECKOUT.resolve('docs/sidecar.schema.json')]*.toString()).redirectErrorStream(true).start()

        then:
        json.geometry == [dimension: 3, valid: true, solids: 1, faces: 6, edges: 12, volume_mm3: 6000, area_mm2: 2200,
            center: [0, 0, 0], bounding_box: [min: [-5, -10, -15], max: [5, 10, 15]]]
        [json.material, json.mass_g] == [[name: 'M', density_g_cm3: 2], 12]
        json.parameters.depth.subMap('value', 'default') == [value: 20, default: 5]
        json.source.inputs*.path == ['amalgam.toml', 'parts/lib/size.groovy']
        json.source.sha256 == folder.resolve('parts/a.groovy').bytes.sha256()
        json.files.every { it.sha256 == folder.resolve("exports/$it.path").bytes.sha256() }
        !folder.resolve('exports/meta/a.json').text.contains(folder.toString())
        check.text == ''
        check.waitFor() == 0
    }

    def 'a file of an earlier run stays listed, and is stale for as long as the part differs'() {
        given:
        write('parts/a.groovy', "box(param('size', 1))")
        def stale = { -> sidecar('a').files.collectEntries { [it.format, it.stale] } }
        build('a', format: 'brep')

        expect:
        build('a', format: 'stl') && stale() == [stl: null, brep: null] && said == []
        build('a', format: 'stl', set: [size: '2']) && stale() == [stl: null, brep: true] && said.join() =~ 'stale: brep/a.brep.* --format brep,'
        build('a', format: 'stl') && stale() == [stl: null, brep: null]
    }

    def 'a run that fails leaves the earlier exports as they were'() {
        given:
        write('parts/a.groovy', 'box(1)')
        build('a')
        def before = exported().collectEntries { [it, folder.resolve("exports/$it").bytes.sha256()] }
        write('parts/a.groovy', script)
        Files.createDirectories(folder.resolve('exports/brep/a.brep'))

        expect:
        status(options, 'a') =~ cause
        exported().collectEntries { [it, folder.resolve("exports/$it").bytes.sha256()] } == before

        where:
        script                                         | options                          | cause
        "export(box(2), 'a'); export(circle(1), 'b')"  | [:]                              | 'cannot hold'
        'box(2)'                                       | [format: 'stl,brep']             | 'it is a folder'
        "box(param('size', 2))"                        | [set: [szie: '3']]               | "did you mean 'size'"
        'box(2)\nwhile (true) { sqrt(2) }'             | [timeout: Duration.ofSeconds(2)] | 'a.groovy:2: error: the time limit'
        'box(2)\nRuntime.runtime.halt(134)'            | [:]                              | 'crashed'
        'box(2)\nnew long[1 << 30]'                    | [:]                              | 'a.groovy:2: error: memory ran out'
    }

    def 'one failure does not stop the others, but two parts may not export one name'() {
        given:
        write('parts/bad.groovy', 'box(0)')
        write('parts/good.groovy', 'box(1)')
        write('parts/one.groovy', "export(box(), 'lid')")
        write('parts/two.groovy', "export(box(), 'Lid')")

        when:
        def outcomes = build('bad', 'good', 'one', 'two')

        then:
        outcomes*.status()*.toString() == ['failed', 'built', 'failed', 'failed']
        outcomes[2].problem().message() =~ 'also exported by .*two.groovy'
        exported() == ['meta/good.json', 'stl/good.stl']
    }

    def 'a part is skipped until #what changes'() {
        given:
        write('parts/lib/size.groovy', 'side = 4')
        write('parts/sizes.csv', 'size\n1')
        write('parts/mark.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="2" height="2"/></svg>')
        folder.resolve('parts/font.ttf').bytes = getClass().getResource('/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf').bytes
        write('parts/a.groovy', """
            println 'hello'
            readTable('sizes.csv'); importSvg('mark.svg'); text('l', 5, fontPath: 'font.ttf')
            box(include('lib/size.groovy').side + param('more', 1)).withMaterial('PLA')""")
        def before = [status('a'), status('a')]

        when:
        if (file) {
            text == null ? Files.delete(folder.resolve(file)) : folder.resolve(file) << text
        }

        then:
        before == ['built', 'unchanged']
        status(options, 'a') == 'built'
        said.count { it.startsWith('hello') } == 3

        where:
        what             | file                    | text                   | options
        'its script'     | 'parts/a.groovy'        | ' '                    | [:]
        'an include'     | 'parts/lib/size.groovy' | '0'                    | [:]
        'a table'        | 'parts/sizes.csv'       | '0'                    | [:]
        'an import'      | 'parts/mark.svg'        | ' '                    | [:]
        'a font'         | 'parts/font.ttf'        | '\0'                   | [:]
        'a material'     | 'materials.toml'        | '[PLA]\ndensity = 2'   | [:]
        'a setting'      | 'amalgam.toml'          | '[params]\nmore = 2'   | [:]
        'an output'      | 'exports/stl/a.stl'     | ' '                    | [:]
        'a sidecar'      | 'exports/meta/a.json'   | null                   | [:]
        'a parameter'    | null                    | null                   | [set: [more: '2']]
        'the format'     | null                    | null                   | [format: 'brep']
        'the drawings'   | null                    | null                   | [environment: [EXPORT_DRAWINGS: '1']]
        'the will to'    | null                    | null                   | [force: true]
    }

    def 'a part is not skipped by another host'() {
        given:
        write('parts/a.groovy', 'box()')
        def classPath = System.getProperty('java.class.path')
        build('a')
        System.setProperty('java.class.path', "$classPath:${write('amalgam-other.jar', '')}")

        expect:
        status('a') == 'built'

        cleanup:
        System.setProperty('java.class.path', classPath)
    }

    def "the drafts that a killed run left are swept up, even by a build that #does"() {
        given:
        write('parts/a.groovy', 'box()')
        build('a')
        ['stl/.amalgam-1f.tmp', 'brep/.amalgam-2e.tmp', 'meta/.amalgam-3d.tmp', 'stl/.mine.tmp'].each { write("exports/$it", '') }

        when:
        build('a', force: force)

        then:
        exported() == ['meta/a.json', 'stl/.mine.tmp', 'stl/a.stl']

        where:
        does             | force
        'writes'         | true
        'writes nothing' | false
    }

    def 'a script that reads a file itself is never skipped'() {
        given:
        write('parts/a.groovy', "box(new File('${write('size.txt', '2')}').text as int)")

        expect:
        [status('a'), status('a')] == ['built', 'built']
    }

}
