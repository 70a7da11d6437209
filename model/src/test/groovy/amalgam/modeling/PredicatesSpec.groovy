package amalgam.modeling

import amalgam.geometry.Vector
import amalgam.shape.Shape
import spock.lang.Specification

class PredicatesSpec extends Specification {

    private static final List<String> PREDICATES =
        ['contains', 'containsProperly', 'isInside', 'intersects', 'disjoint', 'overlaps', 'touches']

    def 'a cube of 10 and #other are related alike as solids and as boxes'() {
        given:
        def (a, b) = [Solids.box(10, 10, 10), shape]

        expect:
        holding(a, b) == holds
        holding(a.boundingBox, b.boundingBox) == holds

        where:
        other                          | shape                             | holds
        'a cube within'                | cube(2)                           | 'contains containsProperly intersects overlaps'
        'a cube against its wall'      | at(4, 0, 0, cube(2))              | 'contains intersects overlaps'
        'a cylinder of its height'     | Solids.cylinder(2, 10)            | 'contains intersects overlaps'
        'its equal'                    | cube(10)                          | 'contains isInside intersects overlaps'
        'a larger cube'                | cube(12)                          | 'isInside intersects overlaps'
        'a cube through its wall'      | at(5, 0, 0, cube(2))              | 'intersects overlaps'
        'a cube on its face'           | at(6, 0, 0, cube(2))              | 'intersects touches'
        'a cube at its corner'         | at(6, 6, 6, cube(2))              | 'intersects touches'
        'a sphere on its face'         | at(6, 0, 0, Solids.sphere(1))     | 'intersects touches'
        'a cube a micrometre from it'  | at(6.001, 0, 0, cube(2))          | 'disjoint'
    }

    def 'a cube of 10 and the point #point are related alike as a solid and as a box'() {
        given:
        def solid = cube(10)

        expect:
        holding(solid, new Vector(*point)) == holds
        holding(solid.boundingBox, new Vector(*point)) == holds

        where:
        point     | holds
        [1, 2, 3] | 'contains containsProperly intersects overlaps'
        [5, 0, 0] | 'contains intersects touches'
        [5, 5, 5] | 'contains intersects touches'
        [6, 0, 0] | 'disjoint'
    }

    def '#pair: shapes are judged by their own forms, not by their boxes'() {
        expect:
        holding(a, b) == holds

        where:
        pair                           | a                                                   | b                             | holds
        'a cube in a ring'             | Solids.torus(10, 2, 360)                            | cube(2)                       | 'disjoint'
        'a cube in a cavity'           | cube(10) - cube(8)                                  | cube(2)                       | 'disjoint'
        'a cube that fills a cavity'   | cube(10) - cube(8)                                  | cube(8)                       | 'intersects touches'
        'a pin in a hole'              | cube(10) - Solids.cylinder(2, 10)                   | Solids.cylinder(2, 4)         | 'intersects touches'
        'a cube through a sphere'      | Solids.sphere(5)                                    | cube(8)                       | 'intersects overlaps'
        'two spheres'                  | Solids.sphere(5)                                    | at(6, 8, 0, Solids.sphere(5)) | 'intersects touches'
        'a cube across two that touch' | Arranging.compound([cube(4), at(4, 0, 0, cube(4))]) | at(2, 0, 0, cube(1))          | 'contains containsProperly intersects overlaps'
    }

    private static Shape cube(double size) {
        Solids.box(size, size, size)
    }

    private static Shape at(double x, double y, double z, Shape shape) {
        shape.moved(new Vector(x, y, z))
    }

    private static String holding(Object a, Object b) {
        PREDICATES.findAll { a."$it"(b) }.join(' ')
    }

}
