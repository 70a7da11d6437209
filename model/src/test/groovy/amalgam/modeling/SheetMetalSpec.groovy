package amalgam.modeling

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.shape.Kind
import amalgam.shape.Shape
import amalgam.shape.Side
import spock.lang.Specification

/** Random bent parts, against the bend allowance formula and the metal that they hold. */
class SheetMetalSpec extends Specification {

    def 'a profile with random bends unfolds to its flats and allowances, from seed #seed'() {
        given:
        def random = new Random(seed)
        def (thickness, kFactor) = [0.5 + 2 * random.nextDouble(), 0.2 + 0.3 * random.nextDouble()]
        def radius = thickness + 0.5 + 3 * random.nextDouble()
        def headings = [0] + (1..4).collect { (it % 2 ? 1 : -1) * (10 + 60 * random.nextDouble()) }
        def corners = headings.inject([Vector.ZERO]) { points, heading ->
            points << points.last() + Vector.of(40, 0).rotated(Axis.Z, heading)
        }
        def turns = (1..4).collect { Math.toRadians(headings[it] - headings[it - 1]) }
        Shape bent = Forming.makeBrakeFormed(Curves.filletPolyline(corners, radius, false), thickness, [25d], Side.LEFT, Kind.ARC)

        when:
        Shape blank = SheetMetal.unfold(bent.moved(anywhere(random)), kFactor)

        then: 'the sheet is inside the turns to the left, and outside the others'
        def radii = turns.collect { it > 0 ? radius - thickness : radius }
        def length = 200 + turns.indices.sum { i ->
            turns[i].abs() * (radii[i] + kFactor * thickness) - 2 * radius * Math.tan(turns[i].abs() / 2)
        }
        near([blank.area, blank.length], [25 * length, 50 + 2 * length])
        near(blank.bends*.angle.sort(), turns.collect { Math.toDegrees(it).abs() }.sort())
        near(blank.bends*.radius.sort(), radii.sort(false))

        where:
        seed << (1..4)
    }

    def 'a random tray unfolds to one face with as much metal, from seed #seed'() {
        given:
        def random = new Random(seed)
        double thickness = 0.5 + 2 * random.nextDouble()
        int sides = 3 + random.nextInt(4)
        def corners = (0..<sides).collect {
            Vector.of(60 + 15 * random.nextDouble(), 0).rotated(Axis.Z, (it + 0.3 * random.nextDouble()) * 360 / sides)
        }
        Shape plate = Forming.extrude(Sketching.makeFace(Curves.polyline(corners, true)), thickness, null, false, 0)
            .moved(anywhere(random))
        def edges = plate.faces().max { it.area }.edges().findAll { random.nextInt(4) > 0 }
        double angle = (20 + 110 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1)

        when:
        Shape tray = SheetMetal.flange(plate, edges, 15, angle, thickness * (0.5 + random.nextDouble()),
            [random.nextInt(3) * 4d, random.nextInt(2) * 6d], null, random.nextBoolean())
        Shape blank = SheetMetal.unfold(tray, 0.5)

        then:
        tray.valid && blank.valid
        blank.faces().size() == 1
        near([blank.area * thickness], [tray.volume])
        near(blank.bends*.angle, [angle.abs()] * edges.size())

        where:
        seed << [7919, 15838, 23757, 300922, 910685]
    }

    private static Location anywhere(Random random) {
        Location.rotation(random.nextInt(360), random.nextInt(360), random.nextInt(360))
            .moved(Location.at(random.nextInt(99), random.nextInt(99), 0))
    }

    private static boolean near(List actual, List wanted) {
        actual.size() == wanted.size() && [actual, wanted].transpose().every { a, b -> Math.abs(a - b) < 1e-6 * (1 + b) }
    }

}
