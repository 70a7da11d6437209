package amalgam.internal.mesh

import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cone
import static amalgam.modeling.Solids.cylinder
import static amalgam.modeling.Solids.sphere
import static amalgam.modeling.Solids.torus
import static amalgam.testing.Meshes.facets
import static amalgam.testing.Meshes.unpairedSides
import static amalgam.testing.Meshes.volumeOf
import static java.lang.Math.PI

import amalgam.error.AmalgamException
import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.internal.format.Format
import amalgam.internal.format.writing.WriteOptions
import amalgam.internal.kernel.BrepFiles
import amalgam.internal.kernel.Meshing
import amalgam.internal.kernel.TopoType
import amalgam.internal.shape.ShapeValue
import amalgam.modeling.Editing
import amalgam.modeling.Faces
import amalgam.modeling.Forming
import amalgam.modeling.IsoThread
import amalgam.testing.ExportSpecification

class ClosedMeshSpec extends ExportSpecification {
    def "admesh finds nothing to mend in #name"() {
        when:
        def file = export(Format.STL, shape)
        def report = output(['admesh', file])

        then:
        ['Total disconnected facets', 'Degenerate facets', 'Edges fixed', 'Facets removed', 'Facets added',
         'Facets reversed', 'Backwards edges'].findAll { !(report =~ /$it\s*:\s*0\s/) } == []
        report =~ /Number of parts\s*:\s*$parts\s/
        unpairedSides(facets(file)) == 0
        near(volumeOf(facets(file)) / volume, 1, 0.01)

        where:
        name                      | shape                                                                    | parts | volume
        'a sphere'                | sphere(3)                                                                | 1     | 36 * PI
        'a pointed cone'          | cone(5, 0, 12, 360)                                                      | 1     | 100 * PI
        'a torus'                 | torus(4, 1, 360)                                                         | 1     | 8 * PI * PI
        'a rounded cube'          | box(4, 4, 4).with { Editing.fillet(it, it.edges(), 1) }                  | 1     | 32 + 22 * PI / 3
        'a hollow cube'           | box(4, 4, 4).minus([box(2, 2, 2)])                                       | 2     | 56
        'cubes that share a face' | group('two', [box(2, 2, 2), at(box(2, 2, 2), 2, 0, 0)])                  | 2     | 16
        'cubes that share a side' | box(2, 2, 2).plus([at(box(2, 2, 2), 2, 2, 0)])                           | 2     | 16
        'cubes in one place'      | group('three', [box(2, 2, 2)] * 3)                                       | 3     | 24
        'a hole touching a wall'  | box(20, 20, 5).minus([at(cylinder(5, 20), 5, 0, 0)])                     | 1     | 2000 - 125 * PI
        'pockets that touch'      | box(4, 4, 4).minus([at(box(2, 2, 2), 1, 1, 0), at(box(2, 2, 2), -1, -1, 0)]) | 1 | 48
        'a tiny sphere'           | sphere(0.003)                                                            | 1     | 36e-9 * PI
        'a huge disc'             | cylinder(5000, 100)                                                      | 1     | 25e8 * PI
    }

    def "a thread is closed, and lies between its core and its crest"() {
        when:
        def facets = facets(export(Format.STL, new IsoThread(6, 1, false, 0).rod(0, 4, true, true)))

        then:
        unpairedSides(facets) == 0
        volumeOf(facets) > PI * 2.38 ** 2 * 4
        volumeOf(facets) < PI * 3 ** 2 * 4
    }

    def "a part too far out for 32 bits stays closed, with a warning"() {
        expect:
        unpairedSides(facets(export(Format.STL, at(sphere(1), 1e6, 0, 0)))) == 0
        warnings.any { it.contains('0.0625 mm') }
    }

    def "random booleans on a grid, where much coincides, are closed wherever they are put (seed #seed)"() {
        given:
        def random = new Random(seed)
        def piece = {
            def solid = random.nextInt(3) ? box(2 + 2 * random.nextInt(2), 2, 2 + 2 * random.nextInt(2)) : cylinder(1, 4)
            at(solid.moved(Location.rotation(90 * random.nextInt(2), 0, 0)), random.nextInt(4), random.nextInt(4), random.nextInt(3))
        }
        def shape = piece().plus([piece(), piece(), piece()]).minus([piece(), piece()])
        def turned = shape.moved(Location.rotation(random.nextInt(360), random.nextInt(360), 0))

        expect:
        [shape, at(turned, 300 * random.nextDouble(), 0, 0)].each {
            def facets = facets(export(Format.STL, it))
            assert unpairedSides(facets) == 0
            assert near(volumeOf(facets), shape.volume, 0.01 * shape.area)
        }

        where:
        seed << (8..19)
    }

    def "a random star with random holes is covered exactly once (seed #seed)"() {
        given:
        def random = new Random(seed)
        def star = (0..<40).collect { new Vector(Math.cos(it * PI / 20), Math.sin(it * PI / 20), 0) * (20 + 30 * random.nextDouble()) }
        def sides = (1..36).collect { 0.1 + 3.8 * random.nextDouble() }
        def holes = sides.indexed().collect { i, side -> at(box(side, 1, 9), 4 * (i % 6) - 10, 4 * i.intdiv(6) - 10, 0) }
        double area = (0..<40).sum { star[it - 1].cross(star[it]).z / 2 } - sides.sum()
        def plate = Forming.extrude(Faces.polygon(star), 1).minus(holes)

        when:
        def faces = Meshing.of(ShapeValue.of(plate).topo(), Meshing.Algorithm.QUICK, 0.01, 0.2, 0.001)

        then:
        near(Mesh.welded(faces).area(), 2 * area + (0..<40).sum { star[it - 1].distanceTo(star[it]) } + 2 * (sides.sum() + 36))

        where:
        seed << (1..3)
    }

    def "a gap is noticed"() {
        given:
        def corners = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1] as double[]

        expect:
        WatertightCheck.of(new Mesh(corners, triangles as int[]), 0.01).present == closed

        where:
        triangles                            | closed
        [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3] | true
        [0, 2, 1, 0, 1, 3, 1, 2, 3]          | false
        [0, 1, 2, 0, 1, 3, 1, 2, 3, 2, 0, 3] | false
    }

    def "a solid that cannot be closed is an error"() {
        given: 'a cube whose shell has lost its last face'
        def text = export(Format.BREP, box(1, 1, 1)).text.replaceFirst(/(?s)(\nSh\n\n\d+\n[^*]*)[+-]\d+ 0 \*/, '$1*')
        def open = BrepFiles.read(text.bytes)

        when:
        Mesher.of(open, WriteOptions.DEFAULTS.mesh())

        then:
        open.count(TopoType.FACE) == 5
        def failure = thrown(AmalgamException)
        failure.message.contains('cannot be meshed without gaps')
    }

    def "text holds the same triangles as the binary file"() {
        given:
        def shape = at(cone(2, 1, 3, 360), 1, 2, 3).named('歯車 1')
        def lines = export(Format.STL_ASCII, shape, 'text').readLines()

        expect:
        lines.first() == 'solid ___1'
        lines.grep(~/\s*vertex.*/).collectMany { it.tokenize().tail()*.toFloat() } == facets(export(Format.STL, shape)).flatten()
        output(['admesh', folder.resolve('text.stl')]) =~ /File type\s*: ASCII/
    }

    def "faces beside solids are left out with a warning, and faces alone do not suit"() {
        expect:
        facets(export(Format.STL, group('mixed', [box(1, 1, 1), Faces.circle(3)]))).size() == 12
        warnings.any { it.contains('left out') }
        [Format.STL, Format.THREE_MF].every { !it.writer().suits(ShapeValue.of(Faces.circle(3))) }
    }
}
