package amalgam.internal.format.threemf

import static amalgam.modeling.Solids.box

import amalgam.internal.format.Format
import amalgam.material.Color
import amalgam.material.Material
import amalgam.modeling.Solids
import amalgam.testing.ExportSpecification

class ThreeMfWriterSpec extends ExportSpecification {
    def "lib3mf in strict mode and PrusaSlicer read names, colours and placements"() {
        given:
        def touching = box(4, 4, 4).minus([at(box(2, 2, 2), 1, 1, 0), at(box(2, 2, 2), -1, -1, 0)])
        def files = [
            plain: at(box(10, 20, 30), 1, 2, 3),
            robot: robot(),
            pins: hundredPins(),
            odd: oddlyNamed(),
            hard: group('hard', [touching, at(Solids.sphere(1), 9, 0, 0).withMaterial(Material.of(name: 'A & B', color: 'lime'))]),
        ].collect { name, shape -> export(Format.THREE_MF, shape, name) }

        when:
        def all = report('read_3mf.py', files)
        def (plain, robot, pins, odd, hard) = all

        then:
        all.every { it.warnings == 0 && it.items == 1 && it.bodies.every { body -> body.closed } }

        and: 'a part with no colour takes that of the brand'
        plain.metadata == [Title: 'plain', Application: 'App & Co', Designer: "Shop's", Description: 'Prüfstand']
        plain.bodies*.color == [[0x4A, 0x4A, 0x4A, 255]]
        near([plain.bodies[0].min, plain.bodies[0].max], [[-4, -8, -12], [6, 12, 18]])

        and: 'the tree survives, and each body is stored once'
        robot.bodies*.path*.join('/') == ['robot/left/block', 'robot/left/tip', 'robot/right/block', 'robot/right/tip']
        robot.bodies*.color == [[255, 0, 0, 255], [0, 0, 255, 255]] * 2
        near(robot.bodies*.min, [[-5, -10, -8], [39, -1, 6], [90, -5, -8], [99, 39, 6]])
        robot.meshes == 2
        pins.meshes == 1
        pins.bodies*.path*.get(1) == (1..100).collect { "pin $it" as String }

        and:
        odd.metadata.Title == ODD_NAMES[0]
        odd.bodies*.path*.last() == ODD_NAMES
        hard.bodies[1].metadata == [material: 'A & B']
        hard.bodies[1].color == [0, 255, 0, 255]

        when:
        def sliced = output(['prusa-slicer', '--info'] + files)

        then:
        files.every { sliced.contains("[$it.fileName]") }
        sliced.findAll(/manifold = \w+/).toSet() == ['manifold = yes'] as Set
        sliced.contains('min_x = 99.000000\nmin_y = 39.000000\nmin_z = 6.000000')
    }

    def "lib3mf finds a thumbnail where one is asked for, and PrusaSlicer still reads the file"() {
        given:
        def bare = export(Format.THREE_MF, box(1, 2, 3), 'bare')
        thumbnail = true
        def pictured = export(Format.THREE_MF, box(1, 2, 3), 'pictured')

        expect:
        report('read_3mf.py', [bare, pictured]).collect { [it.warnings, it.thumbnail] } == [[0, null], [0, [400, 400]]]
        output(['prusa-slicer', '--info', pictured]).contains('size_z = 3.0')
    }

    def "lib3mf takes any name"() {
        given:
        def names = ['left\tfoot': 'left foot', 'two\r\nlines': 'two lines', '&#10;': '&#10;', ']]>': ']]>', 'a\0\u001B\uD800': 'a\uFFFD\uFFFD\uFFFD',
            '\u007F\u0085\u2028': '\u007F\u0085\u2028', '': '', ' ': ' ', ('long' * 5000): 'long' * 5000]
        def members = names.keySet().collect { box(1, 1, 1 + it.length() % 7).named(it).withMaterial(Material.of(name: "m$it" as String)) }

        when:
        def read = report('read_3mf.py', [export(Format.THREE_MF, group('a\nb', members))])[0]

        then:
        read.warnings == 0 && read.metadata.Title == 'a b'
        read.bodies*.path*.last() == names.values().toList()
    }

    def "PrusaSlicer prints the second colour on top of the first"() {
        given:
        def badge = group('badge', [at(box(9, 9, 2), 50, 50, 1).colored(Color.of('navy')), at(box(4, 4, 1), 52, 50, 2.5).colored(Color.of('white'))])
        def gcode = folder.resolve('badge.gcode')

        when:
        output(['prusa-slicer', '--export-gcode', '--dont-arrange', '--no-ensure-on-bed', '--output', gcode, export(Format.THREE_MF, badge)])

        then:
        near(gcode.readLines().findAll { it.startsWith(';Z:') }.last().drop(3).toDouble(), 3, 0.15)
    }
}
