package amalgam.modeling

import amalgam.error.AmalgamException
import amalgam.testing.ExportSpecification

class ExportsSpec extends ExportSpecification {

    def 'the extension of #name chooses its format'() {
        given:
        def file = folder.resolve("new/$name")

        when:
        Exports.write(Solids.box(10, 20, 3), file)

        then:
        file.getText('ISO-8859-1').take(300).contains(mark)
        file.parent.toFile().list() == [name]

        where:
        name       | mark
        'a.b.STL'  | 'in millimetres: a_b'
        'a.stp'    | 'ISO-10303-21'
        'a.3mf'    | '[Content_Types].xml'
        'a.brep'   | 'CASCADE Topology'
        'a.glb'    | 'glTF'
        'a.gltf'   | '"accessors"'
        'a.dxf'    | '$ACADVER'
        'a.svg'    | '<svg'
        'a.pdf'    | '%PDF'
    }

    def 'a format is chosen by name, with a tolerance'() {
        given:
        def file = folder.resolve('rod.txt')

        when:
        Exports.write(Solids.cylinder(10, 1), file, 'stl-ascii', 1e-4, 45)

        then: 'a chord of angle a strays by r (1 - cos(a / 2)), and each gives two triangles of the wall'
        file.text.count('endfacet') >= 2 * Math.PI / Math.acos(1 - 1e-5)
    }

    def 'what cannot be written is refused: #message'() {
        when:
        Exports.write(shape, folder.resolve(name), *format)

        then:
        def failure = thrown(AmalgamException)
        failure.message.contains(message)
        folder.toFile().list().length == 0

        where:
        shape                  | name    | format       | message
        Solids.box(1, 1, 1)    | 'a.txt' | []           | 'does not tell its format'
        Solids.box(1, 1, 1)    | 'a.stl' | ['all']      | 'one at a time'
        Solids.box(1, 1, 1)    | 'a.png' | ['drawings'] | '.pdf or .svg'
        Faces.circle(1)        | 'a.stl' | []           | 'stl cannot hold'
        Arranging.compound([]) | 'a.stl' | []           | 'empty'
    }

}
