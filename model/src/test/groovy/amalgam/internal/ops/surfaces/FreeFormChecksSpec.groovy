package amalgam.internal.ops.surfaces

import static amalgam.modeling.Faces.circle
import static amalgam.modeling.Faces.rectangle
import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cylinder

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.internal.kernel.Measures
import amalgam.internal.kernel.Topo
import amalgam.internal.kernel.Topology
import amalgam.internal.ops.checking.Definition
import amalgam.internal.ops.topology.Chains
import amalgam.internal.shape.ShapeValue
import amalgam.modeling.Curves
import amalgam.modeling.Editing
import amalgam.modeling.Forming
import amalgam.modeling.FreeForm
import amalgam.modeling.Surfacing
import amalgam.shape.GeomType
import amalgam.shape.Keep
import amalgam.shape.Shape
import spock.lang.Specification

/** Each definition accepts what its operation makes, and refuses a valid shape that is nearly that. */
class FreeFormChecksSpec extends Specification {

    static Topo topo(Object shape) {
        shape instanceof Topo ? shape : ShapeValue.of(shape).topo()
    }

    static Vector v(Number x, Number y, Number z = 0) {
        new Vector(x, y, z)
    }

    static Shape side(Shape solid) {
        solid.faces().find { it.geomType != GeomType.PLANE }
    }

    static void tells(Definition check, Object right, Map<Object, String> wrongs) {
        assert check.flawIn(topo(right)).orElse(null) == null
        wrongs.each { wrong, flaw ->
            assert Measures.isValid(topo(wrong))
            assert check.flawIn(topo(wrong)).orElse('it was accepted') =~ flaw
        }
    }

    def 'polyhedron'() {
        given:
        def points = [v(0, 0), v(6, 0), v(0, 6), v(0, 0, 6)]
        def faces = [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]
        def right = FreeForm.polyhedron(points, faces)

        expect:
        tells(Polyhedron.definition(points, faces.collect { it as int[] }), right,
            [(right.scaled(1.001)): 'volume', (right.mirrored(Plane.XY)): 'corner'])
    }

    def 'twist'() {
        given:
        def twisted = { Shape section, double degrees, double scale ->
            FreeForm.twisted(section, 10, null, false, degrees, v(scale, scale), Plane.XY)
        }
        def bar = rectangle(6, 2)
        def line = Curves.line(v(1, 0), v(4, 0))
        def twist = new Twist(Plane.XY, v(0, 0, 10), false, 90, v(1, 1))

        expect:
        tells(twist.definition(topo(bar)), twisted(bar, 90, 1),
            [(twisted(bar, -90, 1)): 'misses', (twisted(bar, 89, 1)): 'misses', (twisted(bar, 90, 0.99)): 'volume'])
        tells(twist.definition(topo(line)), twisted(line, 90, 1),
            [(twisted(line, -90, 1)): 'misses', (twisted(Curves.line(v(1, 0), v(5, 0)), 90, 1)): 'area'])
    }

    def 'sweep with a guide'() {
        given:
        def path = Curves.line(v(0, 0), v(0, 0, 10))
        def (guide, other) = [1, -1].collect { Curves.line(v(3, 0), v(3, 2 * it, 10)) }
        def sweep = new GuidedSweep(Chains.single('', topo(path)), Chains.single('', topo(guide)), true)
        def bar = rectangle(6, 2)

        expect:
        tells(sweep.definition(topo(bar)), FreeForm.guided(bar, path, guide, true),
            [(FreeForm.guided(bar, path, other, true)): 'misses', (FreeForm.guided(bar, path, guide, false)): 'volume'])
    }

    def 'loft of curves'() {
        given:
        def lines = [[0, 0], [3, 5], [0, 10]].collect { y, z -> Curves.line(v(0, y, z), v(8, y, z)) }

        expect:
        tells(CurveFaces.through(lines.collect { topo(it) }), Surfacing.loft(lines, false),
            [(Surfacing.loft(lines[0, 2], false)): 'misses \\[0, 3, 5\\]'])
    }

    def 'surface'() {
        given:
        def grid = { double bump -> (0..3).collect { x -> (0..3).collect { y -> v(x, y, x == 1 && y == 2 ? bump : 0) } } }

        expect:
        tells(GridSurfaces.definition(grid(1).flatten()), Surfacing.surface(grid(1)), [(Surfacing.surface(grid(0.99))): 'misses'])
    }

    def 'patch'() {
        given:
        def rim = circle(10).outerWire()

        expect:
        tells(Patches.definition(Chains.single('', topo(rim)), []), Surfacing.patch(rim, []), [
                (circle(10.01)): 'misses',
                (circle(10) - circle(1)): 'rim is longer',
                (Surfacing.patch(rim, [v(0, 0, 5)])): 'balloons'])
    }

    def 'sew'() {
        given:
        def solid = box(2, 3, 4)

        expect:
        tells(Sewing.definition(solid.faces().collect { topo(it) }, 1e-4), solid,
            [(box(4, 3, 2)): 'misses', (solid - box(1, 1, 1)): 'lie on each other'])
    }

    def 'split by a face'() {
        given:
        def plate = box(20, 20, 4)
        def knife = side(cylinder(5, 10))

        expect:
        tells(new FaceSplit(topo(plate), topo(knife)).definition(), Surfacing.split(plate, knife, Keep.BOTH), [
                (Editing.split(plate, Plane.XY.offset(1.9), Keep.BOTH)): 'stays in one piece',
                (Surfacing.split(plate, side(cylinder(5.1, 10)), Keep.BOTH)): 'stays in one piece',
                (Surfacing.split(plate, knife, Keep.TOP)): 'do not add up'])
    }

    def 'wrap'() {
        given:
        def face = side(cylinder(10, 30))
        def flag = rectangle(12, 4).moved(v(6, 0))
        def wrapped = { Shape sketch -> Surfacing.wrap(sketch, face, v(0, -10)) }

        expect:
        tells(new Wrapping(topo(flag), Development.of(topo(face), v(0, -10))).definition(), wrapped(flag), [
                (wrapped(flag.mirrored(Plane.YZ))): 'misses',
                (wrapped(flag.scaled(1.01))): 'size',
                (Topology.reversed(topo(wrapped(flag)))): 'wrong way'])
    }

    def 'thicken of joined faces'() {
        given:
        def corner = Surfacing.extrude(Curves.polyline([v(0, 0), v(10, 0), v(10, 10)], false), 5, null, false)

        expect:
        tells(ShellThickening.definition(topo(corner), 1), Forming.thicken(corner, 1, false), [
                (Forming.thicken(corner, 1.1, false)): 'wrong thickness',
                (Forming.thicken(corner, 1, false) - box(2, 2, 20).moved(v(11.2, -1.2))): 'wrong thickness at \\[10.6'])
    }

    def 'a wrapped shape, raised or sunk anywhere round a tilted cylinder, changes its volume by the formula: seed #seed'() {
        given:
        def random = new Random(seed)
        def tilt = Location.rotation(random.nextInt(360), random.nextInt(360), 0)
        def can = cylinder(10, 40).moved(tilt)
        def sketch = (rectangle(10 + random.nextInt(40), 8) - circle(2)).rotated(Axis.Z, random.nextInt(20))
        def at = v(10, 0).rotated(Axis.Z, 45 * random.nextInt(8)).moved(tilt)
        double depth = seed % 2 ? 1 : -1

        when:
        def layer = Forming.thicken(Surfacing.wrap(sketch, side(can), at), depth, false)
        def result = depth > 0 ? can + layer : can - layer

        then:
        result.solids().size() == 1
        Math.abs((result.volume - 4000 * Math.PI) / (sketch.area * depth * (1 + depth / 20)) - 1) < 1e-4

        where:
        seed << (1..6)
    }

}
