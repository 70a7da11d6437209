package amalgam.internal.compare

import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cylinder
import static amalgam.modeling.Solids.sphere

import amalgam.geometry.Location
import amalgam.geometry.Plane
import amalgam.internal.shape.ShapeValue
import amalgam.internal.shape.Shapes
import amalgam.shape.Shape
import spock.lang.Specification

class DifferenceSpec extends Specification {

    def 'a solid that is made another way is the same: #way'() {
        expect:
        difference(one, other).change() == Change.SAME

        where:
        way             | one                           | other
        'two halves'    | box(20, 10, 4)                | at(-5, 0, 0, box(10, 10, 4)) + at(5, 0, 0, box(10, 10, 4))
        'another seam'  | cylinder(5, 8)                | cylinder(5, 8).moved(Location.rotation(0, 0, 77))
        'other poles'   | sphere(6)                     | sphere(6).moved(Location.rotation(50, 20, 0))
        'a longer tool' | box(9, 9, 4) - cylinder(2, 4) | box(9, 9, 4) - cylinder(2, 40)
    }

    def 'a hole that moved by #shift mm is a change, of two crescents'() {
        given:
        def (r, d) = [2, Math.min(shift, 4)]
        def lens = 2 * r * r * Math.acos(d / 2 / r) - d / 2 * Math.sqrt(4 * r * r - d * d)
        def crescent = 5 * (Math.PI * r * r - lens)
        def found = difference(plate(3), plate(3 + shift))

        expect:
        found.change() == Change.CHANGED
        found.motion() == null
        [MaterialChange.of(found), MaterialChange.ofMeshes(found)].every { material ->
            [material.added(), material.removed()].every { (it*.volume.sum() / crescent - 1).abs() < (material.exact() ? 1e-5 : 0.01) }
        }

        where:
        shift << [0.01, 1, 9]
    }

    def 'a tolerance forgives a small change'() {
        expect:
        difference(plate(3), plate(3.01), 0.05d).change() == Change.SAME
    }

    def 'a dent too small to show in the volume is a change'() {
        expect:
        difference(box(200, 200, 50), box(200, 200, 50) - at(31, 17, 25, box(0.1, 0.1, 0.1))).change() == Change.CHANGED
    }

    def 'any rigid motion of a #name is found (seed #seed)'() {
        given:
        def random = new Random(seed)
        def (x, y, z, a, b, c) = (1..6).collect { 50 + 300 * random.nextDouble() }
        def motion = Location.at(x, y, z) * Location.rotation(a, b, c)
        def moved = ShapeValue.of(shape.moved(motion)).settled()
        def found = difference(shape, moved)

        expect:
        found.change() == Change.MOVED
        shape.faces().every { face -> moved.faces().any { it.center.distanceTo(face.center.moved(found.motion())) < 1e-3 } }

        where:
        [name, shape, seed] << [
            [plate: plate(3), cube: box(8, 8, 8), rod: cylinder(2, 30), propeller: propeller()].entrySet(),
            1..3,
        ].combinations().collect { entry, number -> [entry.key, entry.value, number] }
    }

    def 'a mirror image is a change'() {
        expect:
        with(difference(propeller(), at(50, 0, 0, propeller().mirrored(Plane.XZ)))) {
            change() == Change.CHANGED
            motion() == null
        }
    }

    def 'a hole that changed ends is a change, though the part could be turned round'() {
        expect:
        with(difference(plate(10), plate(-10))) {
            change() == Change.CHANGED
            motion() != null
        }
    }

    def 'members are paired by place, then by shape, then by name'() {
        given:
        def foot = cylinder(3, 2).named('foot')
        def before = Shapes.compound([plate(3).named('plate'), at(0, 0, 9, foot), at(9, 0, 9, foot), at(0, 0, 30, sphere(2).named('knob'))])
        def after = Shapes.compound([at(9, 0, 9, foot), plate(12).named('plate'), at(0, 20, 9, foot), at(0, 40, 9, foot)])
        def found = difference(before, after)

        expect:
        found.members().collect { "${it.name()} ${it.change()}" }*.toString() ==
            ['foot same', 'plate changed', 'foot moved', 'foot added', 'knob removed']
        with(MaterialChange.of(found)) {
            (added()*.volume.sum() - Math.PI * (4 * 5 + 9 * 2)).abs() < 1e-6
            (removed()*.volume.sum() - Math.PI * (4 * 5 + 32 / 3)).abs() < 1e-6
        }
    }

    private static Difference difference(Shape one, Shape other, Double tolerance = null) {
        Difference.of(ShapeValue.of(one), ShapeValue.of(other), 'part', [] as Set, tolerance)
    }

    private static Shape at(Number x, Number y, Number z, Shape shape) {
        shape.moved(Location.at(x, y, z))
    }

    private static Shape plate(Number hole) {
        box(40, 20, 5) - at(hole, 0, 0, cylinder(2, 9))
    }

    /** Two of its moments of inertia are equal, and it is not its own mirror image. */
    private static Shape propeller() {
        cylinder(4, 6) + [0, 120, 240].collect { at(8, 0, 0, box(12, 4, 1).moved(Location.rotation(25, 0, 0))).moved(Location.rotation(0, 0, it)) }
    }
}
