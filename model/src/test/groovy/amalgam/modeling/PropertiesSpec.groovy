package amalgam.modeling

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.shape.Shape
import spock.lang.Specification

/** Laws that hold for any solids. Odd seeds place them anywhere; even ones on a grid, where much coincides. */
class PropertiesSpec extends Specification {

    private static final int SEEDS = 16

    def 'the volumes of a union, a cut and an intersection add up, and the predicates agree (seed #seed)'() {
        given:
        def (a, b) = solids(seed, 2)
        def shared = (a & b).volume
        def rest = (a - b).volume

        expect:
        near((a + b).volume + shared, a.volume + b.volume)
        near(rest + shared, a.volume)
        [a + b, a - b, a & b].every { it.valid }

        and:
        def (meet, overlap, inside) = [a.intersects(b), a.overlaps(b), a.isInside(b)]
        overlap == shared > 0
        inside == (rest == 0)
        meet == a.distanceTo(b) < 1e-6
        b.disjoint(a) == !meet
        b.touches(a) == (meet && !overlap)
        meet || !overlap
        inside || !b.containsProperly(a)
        !meet || a.boundingBox.intersects(b.boundingBox)
        !inside || a.boundingBox.isInside(b.boundingBox)

        where:
        seed << (1..SEEDS)
    }

    def 'booleans done together and one by one agree (seed #seed)'() {
        given:
        def all = solids(seed, 3)
        // Each is moved, so that neither way finds the other's steps remembered.
        def others = all*.moved(new Vector(64, 0, 0))
        def stepwise = { step -> others.inject { shape, tool -> step(shape, tool).tap { volume } } }

        expect:
        near((all.head() + all.tail()).volume, stepwise { a, b -> a + b }.volume)
        near((all.head() - all.tail()).volume, stepwise { a, b -> a - b }.volume)

        where:
        seed << (103..102 + SEEDS.intdiv(2))
    }

    def 'a pattern of random tools on a plate does what each does alone (seed #seed)'() {
        given:
        def random = new Random(seed)
        def kinds = solids(seed, 2).collect { it.moved(it.center.negative()).moved(new Vector(0, 0, 1)) }
        def onPlate = anywhere(random, 50)
        def plate = Solids.box(400, 400, 3)
        def tools = (0..<48).collect { i ->
            def place = Location.at(i.intdiv(7) * 30 - 90, (i % 7) * 30 - 90, 0)
            kinds[i % 2].rotated(Axis.Z, random.nextDouble(360)).moved(place).moved(onPlate)
        }
        def shared = kinds.sum { (plate & it).volume } * 24

        expect:
        near(plate.volume - (plate.moved(onPlate) - tools).volume, shared)
        near(plate.volume + tools*.volume.sum() - (plate.moved(onPlate) + tools).volume, shared)

        where:
        seed << (301..300 + SEEDS.intdiv(4))
    }

    def 'holes of many sizes, alike and unlike, each take their own volume (seed #seed)'() {
        given:
        def random = new Random(seed)
        def radii = (0..<64).collect { 1 + random.nextInt(40) / 10d }
        def holes = radii.indexed().collect { i, radius ->
            Solids.cylinder(radius, 9).moved(new Vector(i.intdiv(8) * 12 - 42, (i % 8) * 12 - 42, 0))
        }
        def plate = Solids.box(100, 100, 3) - holes

        expect:
        Math.abs(plate.volume - 3 * (10_000 - Math.PI * radii.sum { it * it })) < 1e-3
        plate.faces().size() == 6 + 64

        where:
        seed << (351..350 + SEEDS.intdiv(4))
    }

    def 'moves and mirrors keep volume and area, and carry the centre (seed #seed)'() {
        given:
        def random = new Random(seed)
        def solid = solids(seed, 1).first()
        def move = anywhere(random, 500)
        // A selected solid is measured where it is, not where it was made.
        def moved = solid.moved(move).solids().first()
        def image = solid.mirrored(Plane.XY.moved(move))

        expect:
        [moved, image].every { near(it.volume, solid.volume) && near(it.area, solid.area) }
        moved.center.distanceTo(solid.center.moved(move)) < 1e-6

        where:
        seed << (201..200 + SEEDS)
    }

    def 'a bounding box is tight on whole and trimmed spheres and tori (seed #seed)'() {
        given:
        def turn = anywhere(new Random(new Random(seed).nextLong()), 50)
        def axis = Vector.of(0, 0, 1).moved(turn) - Vector.of(0, 0, 0).moved(turn)
        def puck = Solids.cylinder(8, 10)
        def dome = Solids.sphere(5) & Solids.box(20, 20, 20).moved(new Vector(0, 0, 13))
        // How far each reaches in a direction, by the cosine and sine of that direction's angle to the axis.
        def reaches = [
            (Solids.torus(8, 3, 360))             : { c, s -> 8 * s + 3 },
            (Editing.fillet(puck, puck.edges(), 2)): { c, s -> 6 * s + 3 * c.abs() + 2 },
            (dome)                                : { c, s -> c > 0.6 ? 5 : 4 * s + 3 * c },
        ]

        expect:
        reaches.every { solid, reach ->
            def box = solid.moved(turn).boundingBox
            def origin = Vector.of(0, 0, 0).moved(turn)
            def found = [*(box.max() - origin).toArray(), *(origin - box.min()).toArray()]
            def wanted = [*axis.toArray(), *axis.negative().toArray()].collect { reach(it, Math.sqrt(1 - it * it)) }
            [found, wanted].transpose().every { one, other -> Math.abs(one - other) < 1e-6 }
        }

        where:
        seed << (401..400 + SEEDS)
    }

    static List<Shape> solids(int seed, int count) {
        def random = new Random(new Random(seed).nextLong())
        boolean grid = seed % 2 == 0
        def size = { grid ? 1d + random.nextInt(3) : 1 + 3 * random.nextDouble() }
        def kinds = [
            { Solids.box(2 * size(), 2 * size(), 2 * size()) },
            { Solids.cylinder(size(), 2 * size()) },
            { Solids.sphere(size()) },
            { Solids.cone(size(), size() - 1, 2 * size(), 360) },
            { Solids.torus(1 + size(), 1, 360) },
        ]
        (1..count).collect { kinds[random.nextInt(kinds.size())]().moved(grid ? onGrid(random) : anywhere(random, 4)) }
    }

    private static Location onGrid(Random random) {
        return Location.at(*three { random.nextInt(3) }) * Location.rotation(*three { random.nextInt(4).multiply(90) })
    }

    private static Location anywhere(Random random, double reach) {
        return Location.at(*three { random.nextDouble(reach) }) * Location.rotation(*three { random.nextDouble(360) })
    }

    private static List<Number> three(Closure<Number> number) {
        [number(), number(), number()]
    }

    private static boolean near(double one, double other) {
        Math.abs(one - other) <= 1e-4 * Math.max(1, other)
    }

}
