package amalgam.internal.ops.meshes

import static amalgam.internal.kernel.Booleans.Operation.COMMON
import static amalgam.internal.kernel.Booleans.Operation.CUT
import static amalgam.internal.kernel.Booleans.Operation.FUSE
import static amalgam.modeling.Solids.box

import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.internal.mesh.Mesh
import amalgam.internal.mesh.MeshGeometry
import amalgam.internal.shape.ShapeValue
import amalgam.internal.support.MeshTolerance
import amalgam.modeling.Faces
import amalgam.modeling.Forming
import amalgam.modeling.Solids
import amalgam.shape.Shape
import spock.lang.Specification

class MeshBooleanSpec extends Specification {

    static MeshGeometry mesh(Shape shape, Location place = Location.ORIGIN) {
        MeshSolids.of(ShapeValue.of(shape).topo().pieces(), new MeshTolerance(0.1, 0.5)).transformed(place.toMatrix())
    }

    /** As an STL file would give it back. */
    static MeshGeometry rounded(MeshGeometry geometry) {
        new MeshGeometry(new Mesh(geometry.mesh().points().collect { it as float } as double[], geometry.mesh().corners()), true)
    }

    static boolean near(Number actual, Number expected, double tolerance = 1e-9) {
        Math.abs(actual - expected) <= tolerance
    }

    def 'flush faces leave no film and no crack: #kind'() {
        when:
        def result = MeshBoolean.combine(operation, mesh(box(2, 2, 2)), mesh(tool.moved(Location.at(*at))))

        then:
        near(result.properties().volume(), volume) && near(result.properties().area(), area)
        result.pieceCount() == solids

        where:
        kind                     | operation | tool         | at        || volume | area | solids
        'a cube and itself'      | FUSE      | box(2, 2, 2) | [0, 0, 0] || 8      | 24   | 1
        'a cube less itself'     | CUT       | box(2, 2, 2) | [0, 0, 0] || 0      | 0    | 0
        'a cube within itself'   | COMMON    | box(2, 2, 2) | [0, 0, 0] || 8      | 24   | 1
        'side by side'           | FUSE      | box(2, 2, 2) | [2, 0, 0] || 16     | 40   | 1
        'a cut that touches'     | CUT       | box(2, 1, 1) | [2, 0, 0] || 8      | 24   | 1
        'only a face in common'  | COMMON    | box(2, 2, 2) | [2, 0, 0] || 0      | 0    | 0
        'a hole as long as it'   | CUT       | box(1, 1, 2) | [0, 0, 0] || 6      | 30   | 1
        'a slot right through'   | CUT       | box(1, 2, 2) | [0, 0, 0] || 4      | 24   | 2
        'a void'                 | CUT       | box(1, 1, 1) | [0, 0, 0] || 7      | 30   | 1
        'apart'                  | FUSE      | box(1, 1, 1) | [9, 0, 0] || 9      | 30   | 2
    }

    def 'prisms on a grid, turned and rounded to 32 bits, give what the kernel gives (seed #seed)'() {
        given:
        def random = new Random(seed)
        def place = seed % 2 ? Location.ORIGIN : Location.at(40, 3, 9) * Location.rotation(random.nextInt(360), random.nextInt(360), 0)
        def size = { 2.2 * (1 + random.nextInt(2)) }
        def shift = { random.nextInt(3) * 1.1 }
        def piece = {
            def solid = random.nextInt(3) ? box(size(), size(), size())
                : Forming.extrude(Faces.regularPolygon(1.1 * (1 + random.nextInt(2)), 8, true), 4.4)
            solid.moved(Location.at(shift(), shift(), shift()) * Location.rotation(90 * random.nextInt(2), 0, 0))
        }
        def exact = piece()
        def result = rounded(mesh(exact, place))

        expect:
        [FUSE, CUT, FUSE, CUT, COMMON].each { operation ->
            def tool = piece()
            exact = operation == FUSE ? exact + tool : operation == CUT ? exact - tool : exact & tool
            result = MeshBoolean.combine(operation, result, rounded(mesh(tool, place)))
            assert near(result.properties().volume(), exact.volume, 1e-3)
            assert near(result.properties().area(), exact.area, 1e-2)
        }

        where:
        seed << (1..10)
    }

    def 'for curved meshes at any angle, the pieces add up (seed #seed)'() {
        given:
        def random = new Random(seed)
        def (one, other) = [Solids.torus(4, 1.5, 360), Solids.sphere(3).minus([Solids.cylinder(1, 9)])].collect {
            mesh(it, Location.at(random.nextDouble(), 2 * random.nextDouble(), 0) * Location.rotation(random.nextInt(360), random.nextInt(360), 0))
        }

        when:
        def (union, rest, common) = [FUSE, CUT, COMMON].collect { MeshBoolean.combine(it, one, other).properties() }

        then:
        common.volume() > 1
        near(rest.volume() + common.volume(), one.properties().volume(), 1e-4)
        near(union.volume() + common.volume(), one.properties().volume() + other.properties().volume(), 1e-4)
        near(union.area() + common.area(), one.properties().area() + other.properties().area(), 1e-3)

        where:
        seed << (1..3)
    }

    def 'a mesh that passes through itself stays closed, and each of its layers is cut'() {
        given:
        def overlapping = MeshBoolean.joined([mesh(box(4, 4, 4)), mesh(box(4, 4, 4), Location.at(1, 0.5, 0.25))])

        when:
        def result = MeshBoolean.combine(CUT, overlapping, mesh(box(9, 1, 1)))

        then:
        near(result.watertight().volume(), 2 * (64 - 4), 1e-4)
    }

    def 'the check refuses a wrong result'() {
        given:
        def (object, tool) = [mesh(box(4, 4, 4)), mesh(box(9, 1, 1))]

        expect:
        MeshPointCheck.agrees(CUT, object, tool, mesh(result), 1e-5) == right

        where:
        result                                 | right
        box(4, 4, 4).minus([box(9, 1, 1)])     | true
        box(4, 4, 4)                           | false
        box(4, 4, 4).minus([box(9, 1, 1.01)])  | false
        box(4, 4, 4).plus([box(9, 1, 1)])      | false
    }

    def 'the exact predicate sees what floating point loses'() {
        given: 'the last point is one step of a double off the plane x = y'
        def points = [0.1, 0.1, 0, 12, 12, 1, 24, 24, 7, 0.5, 0.5 + steps * Math.ulp(0.5d), 3] as double[]

        expect:
        Math.signum(Orient3d.of(points, 0, 1, 2, 3)) == -steps

        where:
        steps << [-1, 1]
    }

    def 'a star with holes is covered exactly once (seed #seed)'() {
        given:
        def random = new Random(seed)
        def star = (0..<60).collect { Vector.of(Math.cos(it * Math.PI / 30), Math.sin(it * Math.PI / 30)) * (20 + 30 * random.nextDouble()) }
        def holes = [-2..2, -2..2].combinations().collect { i, j -> [[0, 0], [0, 1], [2, 1], [2, 0]].collect { x, y -> Vector.of(4 * i + x, 4 * j + y) } }
        def points = star + holes.sum()
        def loops = [0..<60] + holes.indices.collect { 60 + 4 * it..<64 + 4 * it }
        def corners = []

        when:
        EarClipping.fill(loops.collect { Ring.of(it.toList()) { i -> new Ring.Vertex(i, points[i].x, points[i].y) } }, 1e-5) { corners << it }
        def areas = corners.collate(3).collect { a, b, c -> (points[b] - points[a]).cross(points[c] - points[a]).z / 2 }

        then:
        areas.min() > 1e-6
        near(areas.sum(), (0..<60).sum { star[it - 1].cross(star[it]).z / 2 } - 50, 1e-6)

        where:
        seed << (1..3)
    }

}
