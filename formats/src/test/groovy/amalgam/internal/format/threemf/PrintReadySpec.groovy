package amalgam.internal.format.threemf

import static amalgam.modeling.Solids.box

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.internal.format.Format
import amalgam.material.Color
import amalgam.modeling.Imports
import amalgam.shape.PrintSettings
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification
import java.nio.file.Path
import java.util.zip.ZipFile

/** The files of printed parts, as lib3mf and PrusaSlicer see them. */
class PrintReadySpec extends ExportSpecification {

    static final Vector DOWN = new Vector(0, 0, -1)

    /** A stem of 4 x 4 x 6 under a cap of 12 x 12 x 2, with the cap towards +X. */
    static Shape mushroom() {
        box(6, 4, 4).plus([at(box(2, 12, 12), 4, 0, 0)])
    }

    static Shape badge() {
        group('a & b', [
            box(10, 10, 2).named('base').colored(Color.of('navy')),
            at(box(4, 4, 1), 2, 0, 1.5).named('<mark>').colored(Color.of('white')),
            at(box(4, 4, 1), 2, 0, 2.5).named('cap').colored(Color.of('navy')),
        ]).printed(DOWN, new PrintSettings(30, 3, false))
    }

    Shape reread(Format format, Shape shape) {
        def file = export(format, shape)
        evaluated { Imports.read(file) }
    }

    /** Each move that lays plastic: its layer's top, its extruder, its kind and the filament that it uses. */
    List<Map> sliced(Shape shape, String... options) {
        Path gcode = folder.resolve('part.gcode')
        output(['prusa-slicer', '--export-gcode', '--layer-height', 0.25, '--first-layer-height', 0.25, '--skirts', 0,
            '--use-relative-e-distances', '--layer-gcode', 'G92 E0', *options, '--output', gcode, export(Format.THREE_MF, shape)])
        def state = [tool: 0]
        gcode.readLines().findResults { line ->
            line.find(/^;Z:(.*)/) { state.z = it[1].toDouble() }
            line.find(/^;TYPE:(.*)/) { state.type = it[1] }
            line.find(/^T(\d)/) { state.tool = it[1].toInteger() }
            def move = line =~ /^G1 X(\S+) Y\S+ E([\d.]+)/
            move ? state + [x: move.group(1).toDouble(), used: move.group(2).toDouble()] : null
        }
    }

    def 'the cap lies on the bed in STL and 3MF when it is #done'() {
        given:
        def part = change(mushroom().printed(mushroom().faces().highest(Axis.X)[0], PrintSettings.NONE))

        expect:
        [Format.STL, Format.THREE_MF].collect { reread(it, part) }.every { read ->
            // The cap has three quarters of the volume, 1 above the bed, and the stem's middle is at 5 of 8.
            near([read.boundingBox.min().z(), read.boundingBox.size.z(), read.center.z()], [0, height, height / 4], 1e-4)
        }
        near(reread(Format.STEP, part).center.toArray(), part.center.toArray())

        where:
        done        | change                                                          | height
        'as made'   | { it }                                                          | 8
        'moved'     | { it.moved(Location.rotation(20, 30, 40)).moved(Location.at(5, 6, 7)) } | 8
        'mirrored'  | { it.mirrored(Plane.YZ.offset(3)) }                             | 8
        'mirrored aslant' | { it.mirrored(new Plane(Vector.ZERO, new Vector(1, 2, 3))) } | 8
        'scaled'    | { it.scaled(2) }                                                | 16
    }

    def 'an assembly keeps a printed member as designed'() {
        given:
        def machine = group('machine', [mushroom().printed(new Vector(1, 0, 0), PrintSettings.NONE)])

        expect:
        near(reread(Format.STL, machine).boundingBox.min().toArray(), [-3, -6, -6])
    }

    def 'lib3mf reads a print of several colours strictly, and so do we'() {
        when:
        def file = export(Format.THREE_MF, badge())
        def read = report('read_3mf.py', [file])[0]
        def members = reread(Format.THREE_MF, badge()).members

        then:
        read.warnings == 0 && read.items == 1
        read.metadata.Application == 'App & Co'
        read.bodies*.subMap('path', 'closed', 'metadata') == [[path: ['a & b'], closed: true, metadata: [infill: '30', perimeters: '3', supports: 'false']]]
        !new ZipFile(file.toFile()).withCloseable { it.getInputStream(it.getEntry('3D/3dmodel.model')).text }.toLowerCase().contains('slic')

        and:
        members*.name == ['base', '<mark>', 'cap']
        members*.color == ['navy', 'white', 'navy'].collect { Color.of(it) }
    }

    def 'PrusaSlicer prints one object, with an extruder for each colour'() {
        when:
        def moves = sliced(badge(), '--nozzle-diameter', '0.4,0.4')

        then:
        moves.groupBy { Math.ceil(it.z) }.values().collect { it*.tool.unique() } == [[0], [0], [1], [0]]
        folder.resolve('part.gcode').readLines().grep(~/; printing object .*/).unique().size() <= 1
        output(['prusa-slicer', '--info', folder.resolve('part.3mf')]).count('size_z') == 1
    }

    def 'PrusaSlicer follows the orientation, the infill, the perimeters and the supports'() {
        given:
        def block = mushroom().scaled(2)
        def sparse = sliced(block.printed(new Vector(1, 0, 0), new PrintSettings(0, 1, false)), '--support-material')
        def dense = sliced(block.printed(new Vector(-1, 0, 0), new PrintSettings(100, 3, true)))

        expect:
        [sparse, dense]*.last()*.z == [16, 16]
        sparse.findAll { it.z == 10 }*.type.unique() == ['External perimeter']
        sparse.every { !it.type.startsWith('Support') }
        dense.any { it.type == 'Support material' }

        and: 'a layer of the stem is solid, and has two loops within the outer one'
        def layer = dense.findAll { it.z == 6 && !it.type.startsWith('Support') }
        near(layer*.used.sum() * Math.PI * 1.75 ** 2 / 4, 8 * 8 * 0.25, 1)
        near(layer.count { it.type == 'Perimeter' } / layer.count { it.type == 'External perimeter' }, 2, 0.4)
    }
}
