package amalgam.internal.ops.hulls

import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cylinder
import static amalgam.modeling.Solids.sphere

import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.internal.shape.ShapeValue
import amalgam.internal.shape.Shapes
import amalgam.modeling.FreeForm
import amalgam.shape.GeomType
import amalgam.shape.Shape
import spock.lang.Specification

class HullSpec extends Specification {

    static Shape at(Number x, Shape shape) {
        shape.moved(Vector.of(x, 0))
    }

    /** The distinct planes through three of the points that have all of them on one side. */
    static int supportingPlanes(List<Vector> points) {
        [points, points, points].combinations().findResults { Vector a, Vector b, Vector c ->
            Vector normal = (b - a).cross(c - a)
            normal.length > 0 && points.every { (it - a).dot(normal) < 0.5 } ? points.findAll { (it - a).dot(normal) > -0.5 } : null
        }.toSet().size()
    }

    def 'the check refuses a valid solid that #fault'() {
        given:
        def check = Hulls.definition(ShapeValue.of(Shapes.compound(shapes)).topo(), 0.01)

        expect:
        wrong.valid
        check.flawIn(ShapeValue.of(wrong).topo()).get() =~ flaw
        check.flawIn(ShapeValue.of(FreeForm.hull(shapes)).topo()).empty

        where:
        fault                          | shapes                                    | wrong                               | flaw
        'touches with each face only'  | [sphere(1)]                               | box(2, 2, 2)                        | 'beyond'
        'has a dent'                   | [box(4, 4, 4)]                            | box(4, 4, 4) - at(2, box(1, 1, 1))  | 'short'
        'is a thousandth too short'    | [at(-2, box(2, 2, 2)), at(2, box(2, 2, 2))] | box(5.999, 2, 2)                  | 'short'
        'is the union, with its waist' | [sphere(2), at(3, sphere(2))]             | sphere(2) + at(3, sphere(2))        | 'short'
        'leaves a shape out'           | [cylinder(2, 2), at(3, cylinder(1, 2))]   | cylinder(2, 2)                      | 'short'
    }

    def 'points of a lattice, with many in line and in plane, give the faces that a search finds: seed #seed'() {
        given:
        def random = new Random(seed)
        def points = (1..11).collect { new Vector(random.nextInt(3), random.nextInt(3), random.nextInt(3)) }
        def place = Location.at(100, -7, 0.1) * Location.rotation(random.nextInt(90), random.nextInt(90), 0)

        when:
        def hull = FreeForm.hull([], points*.moved(place), 0.01)

        then:
        hull.faces().size() == supportingPlanes(points)
        hull.vertices().size() - hull.edges().size() + hull.faces().size() == 2
        // By the determinant, a lattice polyhedron holds a whole number of sixths.
        Math.abs(6 * hull.volume - Math.rint(6 * hull.volume)) < 1e-8

        where:
        seed << (1..12)
    }

    def 'the hull of unequal balls is exact: as they grow, its volume grows by its area: seed #seed'() {
        given:
        def random = new Random(seed)
        def balls = (1..5).collect { [new Vector(random.nextInt(20), random.nextInt(20), random.nextInt(20)), 1 + random.nextInt(6)] }
        def (small, middle, large) = [0, 0.5, 1].collect { more ->
            FreeForm.hull(balls.collect { center, radius -> sphere(radius + more).moved(center) })
        }

        expect:
        GeomType.SPHERE in small.faces()*.geomType
        // The area is quadratic in the growth, so Simpson's rule is exact.
        Math.abs((small.area + 4 * middle.area + large.area) / 6 / (large.volume - small.volume) - 1) < 1e-6

        where:
        seed << (1..4)
    }

}
