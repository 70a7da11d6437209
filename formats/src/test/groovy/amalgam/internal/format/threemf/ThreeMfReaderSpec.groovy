package amalgam.internal.format.threemf

import static amalgam.testing.Meshes.cube
import static amalgam.testing.Meshes.xml

import amalgam.testing.ImportSpecification
import java.nio.ByteBuffer
import java.nio.ByteOrder

class ThreeMfReaderSpec extends ImportSpecification {

    static final String CUBE = "<object id='1' name='cube'>${xml(cube(10))}</object>"
    static final String SCHEMAS = 'http://schemas.microsoft.com/3dmanufacturing'
    static final String ROOT = '3D/3dmodel.model'

    static String model(String resources, String build = "<item objectid='1'/>", String unit = 'millimeter') {
        """<model unit='$unit' xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'
            xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06' xmlns:m='urn:other'>
            <resources>$resources</resources><build>$build</build></model>"""
    }

    static String group(int id, String components) {
        "<object id='$id'><components>$components</components></object>"
    }

    static String requiring(String prefixes, String namespaces) {
        model(CUBE).replace('<model ', "<model requiredextensions='$prefixes' $namespaces ")
    }

    /** With another size for the unpacked content in the package's directory. */
    static byte[] claiming(int size, byte[] zip) {
        int entry = new String(zip, 'ISO-8859-1').indexOf('PK\1\2')
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, size).array()
    }

    def 'the extensions for production and materials may be required, under any prefix'() {
        expect:
        near(read('known.3mf', zip((ROOT): requiring(' p  c', "xmlns:c='$SCHEMAS/material/2015/02'"))).volume, 1000)
    }

    def 'a package from lib3mf keeps its name and colour'() {
        expect:
        with(read(SAMPLES.resolve('bracket.3mf'))) {
            valid && near(volume, 5500) && name == 'bracket' && color.toString() == '#FF0000'
        }
    }

    def 'a project that PrusaSlicer saves is read'() {
        given:
        def project = folder.resolve('project.3mf')
        def command = ['prusa-slicer', '--export-3mf', '--scale', '2', '-o', project, SAMPLES.resolve('bracket.stl')]

        expect:
        new ProcessBuilder(command*.toString()).start().waitFor() == 0
        near(read(project).volume, 8 * 5500)
    }

    def 'components move first and items after, in the unit of the file, and copies share their geometry'() {
        given:
        def pair = group(2, "<component objectid='1'/><component objectid='1' transform=' 1 0 0 0 1 0 0 0 1 20 0 0 '/>")
        def item = "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 0 0 5'/>"
        def rels = "<Relationships><Relationship Target='/m/A%20B.model' Type='x/3dmodel'/></Relationships>"

        when:
        def shape = read('pair.3mf', zip('_rels/.rels': rels, 'm/a b.model': model(CUBE + pair, item, 'centimeter')))

        then:
        near(corners(shape), [-100, 0, 50, 0, 300, 150])
        shape.members*.name == ['cube', 'cube'] && shape.members*.baseKey().toSet().size() == 1
    }

    def 'a transform that mirrors and stretches leaves the solid the right way out'() {
        when:
        def shape = read('mirror.3mf', zip((ROOT): model(CUBE, "<item objectid='1' transform='-2 0 0 0 1 0 0 0 1 1 0 0'/>")))

        then:
        shape.valid && near(shape.volume, 2000) && near(corners(shape), [-19, 0, 0, 1, 10, 10])
    }

    def 'in a Bambu project, parts lie in other files, negative ones cut, and modifiers are no material'() {
        given:
        def parts = [cube(10), cube(4), cube(50)].indexed(1).collect { id, mesh -> "<object id='$id'>${xml(mesh)}</object>" }
        def uses = (1..3).collect { "<component p:path='/3D/Objects/a.model' objectid='$it' transform='1 0 0 0 1 0 0 0 1 $it 0 0'/>" }
        def settings = """<config><object id='1'><metadata key='name' value='Notched'/><part id='1' subtype='normal_part'/>
            <part id='2' subtype='negative_part'/><part id='3' subtype='modifier_part'/></object></config>"""

        when:
        def shape = read('bambu.3mf', zip((ROOT): model(group(1, uses.join())),
                '3D/Objects/a.model': model(parts.join()), 'Metadata/model_settings.config': settings))

        then:
        near(shape.volume, 1000 - 64) && shape.name == 'Notched' && near(corners(shape), [1, 0, 0, 11, 10, 10])
    }

    def 'in a PrusaSlicer project, runs of triangles are negative volumes and modifiers'() {
        given:
        def runs = ['ModelPart', 'NegativeVolume', 'SupportBlocker'].indexed().collect { i, kind ->
            "<volume firstid='${12 * i}' lastid='${12 * i + 11}'><metadata key='volume_type' value='$kind'/></volume>"
        }

        expect:
        near(read('prusa.3mf', zip((ROOT): model("<object id='1'>${xml(cube(10) + cube(4) + cube(50))}</object>"),
                'Metadata/Slic3r_PE_model.config': "<config><object id='1'>${runs.join()}</object></config>")).volume, 936)
    }

    def 'a bad package is refused: #message'() {
        expect:
        refusal('bad.3mf', content instanceof byte[] ? content : zip((ROOT): content)).contains(message)

        where:
        content                                                         | message
        'solid'.bytes                                                   | 'not 3MF'
        zip((ROOT): model(CUBE))[0..300] as byte[]                      | 'cannot be opened'
        zip('other.txt': 'a')                                           | 'lacks the model'
        claiming(801 << 20, zip((ROOT): model(CUBE)))                   | 'limit of 800 MB'
        requiring('q', "xmlns:q='urn:example:future'")                  | "requires the extension 'urn:example:future'"
        requiring('p s', "xmlns:s='$SCHEMAS/slice/2015/07'")            | "requires the extension 'slice/2015/07'"
        requiring('m', '')                                              | "requires the extension 'urn:other'"
        '<!DOCTYPE model>' + model(CUBE)                                | 'DOCTYPE'
        model(CUBE, "<item objectid='7'/>")                             | "object '7'"
        model(CUBE, '')                                                 | 'no geometry'
        model(CUBE.replace("v3='35'", "v3='36'"))                       | "v3 is '36'"
        model(CUBE, "<item objectid='1' transform='1 0 0'/>")           | 'not 12 numbers'
        model(CUBE.replace('</mesh>', '<m:beamlattice/></mesh>'))       | 'beamlattice'
        model(group(1, "<component objectid='1'/>"))                    | 'holds itself'
        model(CUBE + (2..40).sum { group(it, "<component objectid='${it - 1}'/>" * 2) }, "<item objectid='40'/>") | 'placed parts'
    }

}
