package amalgam.modeling

import static java.lang.Math.PI

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.error.AmalgamException
import amalgam.shape.Kind
import amalgam.shape.Shape
import spock.lang.Specification

/** Operations on random plates, placed anywhere, have the volumes that their definitions give. */
class OperationPropertiesSpec extends Specification {

    private static final List<Integer> SEEDS = 1..8

    /** A plate with corners of both kinds, or only convex ones. No side is shorter than 8. */
    static class Plate {

        final Random random
        final List<Vector> corners
        final double height
        final Location place

        Plate(int seed, boolean convex = false) {
            random = new Random(new Random(seed).nextLong())
            int count = 5 + random.nextInt(4)
            corners = (0..<count).collect { i ->
                Vector.of(convex ? 30 : between(15, 40), 0).rotated(Axis.Z, 360 * (i + between(0, 0.3)) / count)
            }
            height = between(8, 20)
            place = Location.at(between(-50, 50), between(-50, 50), 0) * Location.rotation(*(1..3).collect { between(0, 360) })
        }

        double between(double low, double high) {
            random.nextDouble(low, high)
        }

        Shape getFace() {
            Faces.polygon(corners).moved(place)
        }

        Shape getSolid() {
            Forming.extrude(face, height)
        }

        Axis getUp() {
            Axis.Z.moved(place)
        }

        List<Vector> getSides() {
            corners.indices.collect { corners[it] - corners[it - 1] }
        }

        double getArea() {
            corners.indices.sum { corners[it - 1].cross(corners[it]).z() } / 2
        }

        double getPerimeter() {
            sides*.length.sum()
        }

        /** Sums over the angles by which the outline turns left. */
        double overTurns(Closure<Double> term) {
            sides.indices.sum { term(Math.atan2(sides[it - 1].cross(sides[it]).z(), sides[it - 1].dot(sides[it]))) }
        }

        /** With the sides moved inwards, and sharp corners. */
        double areaInset(double by) {
            area - perimeter * by + by ** 2 * overTurns { Math.tan(it / 2) }
        }

        /** By Simpson's rule, which is exact here. */
        double volumeTapered(double degrees) {
            double inset = height * Math.tan(Math.toRadians(degrees))
            height * (area + 4 * areaInset(inset / 2) + areaInset(inset)) / 6
        }

    }

    def 'fillets and chamfers take from convex edges and add to concave ones (seed #seed)'() {
        given:
        def plate = new Plate(seed)
        def (solid, size) = [plate.solid, plate.between(0.2, 1.5)]
        def edges = solid.edges().filterBy(plate.up)

        expect:
        near(Editing.fillet(solid, edges, size), plate.height * (plate.area - size ** 2 * plate.overTurns { Math.tan(it / 2) - it / 2 }))
        near(Editing.chamfer(solid, edges, size), plate.height * (plate.area - size ** 2 * plate.overTurns { Math.sin(it) / 2 }))

        where:
        seed << SEEDS
    }

    def 'two fillets that use up the end of a bar make a half cylinder (seed #seed)'() {
        given:
        def plate = new Plate(seed)
        def (length, width, radius) = [plate.between(30, 90), plate.between(5, 90), plate.height / 2]
        def bar = Solids.box(length, width, plate.height).moved(plate.place)
        def edges = bar.faces().highest(Axis.X.moved(plate.place)).edges().filterBy(Axis.Y.moved(plate.place))

        expect:
        near(Editing.fillet(bar, edges, radius), width * (2 * radius * (length - radius) + PI * radius ** 2 / 2))

        where:
        seed << SEEDS
    }

    def 'a fillet spares a cavity, or is refused just if it would reach it (seed #seed)'() {
        given:
        def plate = new Plate(seed)
        double wall = plate.between(0.5, 2)
        double radius = wall * (2 + Math.sqrt(2)) * (seed % 2 ? plate.between(0.3, 0.95) : plate.between(1.05, 2))
        def body = (Solids.box(40, 30, 20) - Solids.box(40 - 2 * wall, 30 - 2 * wall, 16)).moved(plate.place)
        def edges = body.edges().filterBy(plate.up).findAll { it.length > 19 }

        expect:
        seed % 2 ? near(Editing.fillet(body, edges, radius), body.volume - 20 * radius ** 2 * (4 - PI))
            : isRefused { Editing.fillet(body, edges, radius) }

        where:
        seed << SEEDS
    }

    def "offsets follow Steiner's formula, and a hollow leaves the inset outline empty (seed #seed)"() {
        given:
        def plate = new Plate(seed, true)
        def (solid, by, height) = [plate.solid, plate.between(0.3, 4), plate.height]
        double surface = 2 * plate.area + plate.perimeter * height

        expect:
        near(Editing.offset(solid, by, Kind.ARC),
            plate.area * height + surface * by + PI * by ** 2 * (height + plate.perimeter / 2) + 4 * PI * by ** 3 / 3)
        near(Editing.offset(solid, by, Kind.INTERSECTION), plate.areaInset(-by) * (height + 2 * by))
        near(Editing.hollow(solid, solid.faces().highest(plate.up), -by, Kind.ARC),
            plate.area * height - plate.areaInset(by) * (height - by))
        near(Forming.extrude(Editing.offset(plate.face, by, Kind.ARC), 1), plate.area + plate.perimeter * by + PI * by ** 2)

        where:
        seed << SEEDS
    }

    def 'a taper and a draft inset the outline evenly with height (seed #seed)'() {
        given:
        def plate = new Plate(seed)
        def (solid, degrees) = [plate.solid, plate.between(-4, 4)]
        def walls = solid.faces() - solid.faces().filterBy(plate.up)

        expect:
        near(Forming.extrude(plate.face, plate.height, null, false, degrees), plate.volumeTapered(degrees))
        near(Editing.draft(solid, walls, Plane.XY.moved(plate.place), degrees), plate.volumeTapered(degrees))

        where:
        seed << SEEDS
    }

    def 'a loft between two sizes of a section with holes is a frustum (seed #seed)'() {
        given:
        def plate = new Plate(seed, true)
        double factor = plate.between(0.5, 2)
        def section = { double scale, double height ->
            def holes = [-12, -4, 4, 12].shuffled(plate.random).collect { Faces.circle(2 * scale).moved(Vector.of(it * scale, 0)) }
            (Faces.polygon(plate.corners*.multiply(scale)) - holes).moved(new Vector(0, 0, height)).moved(plate.place)
        }

        expect:
        near(Forming.loft([section(1, 0), section(factor, plate.height)], true),
            (plate.area - 16 * PI) * plate.height * (1 + factor + factor ** 2) / 3)

        where:
        seed << SEEDS
    }

    def "a spring has Pappus's volume, or is refused just if its turns overlap (seed #seed)"() {
        given:
        def plate = new Plate(seed)
        def (radius, wire, turns) = [plate.between(8, 20), plate.between(0.5, 2), plate.between(1.3, 2.5)]
        double pitch = 2 * wire * (seed % 2 ? plate.between(1.1, 3) : plate.between(0.5, 0.9))
        def path = Curves.helix(pitch, turns * pitch, radius, 0, seed % 3 == 0).moved(plate.place)
        def spring = { Forming.sweep(Faces.circle(wire).moved(path.locationAt(0)), path) }

        expect:
        seed % 2 ? near(spring(), PI * wire ** 2 * turns * Math.hypot(2 * PI * radius, pitch), 1e-3) : isRefused(spring)

        where:
        seed << SEEDS.take(4)
    }

    private static boolean near(Shape shape, double volume, double share = 1e-5) {
        assert Math.abs(shape.volume / volume - 1) < share
        shape.valid
    }

    private static boolean isRefused(Closure<Shape> operation) {
        try {
            operation().volume
            return false
        } catch (AmalgamException refusal) {
            return refusal.message =~ 'too large|through itself'
        }
    }

}
