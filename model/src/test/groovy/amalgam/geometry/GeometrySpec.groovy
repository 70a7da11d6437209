package amalgam.geometry

import amalgam.error.AmalgamException
import spock.lang.Specification

/** The laws of locations and planes. */
class GeometrySpec extends Specification {

    def 'a location keeps distances, composes, and is undone by its inverse (seed #seed)'() {
        given:
        def random = new Random(seed)
        def point = { -> new Vector(random.nextDouble(-50, 50), random.nextDouble(-50, 50), random.nextDouble(-50, 50)) }
        def (a, b) = (1..2).collect { Location.rotation(new Axis(point(), point()), random.nextDouble(360)).moved(Location.at(point())) }
        def (p, q) = [point(), point()]

        expect:
        Math.abs((a * p).distanceTo(a * q) - p.distanceTo(q)) < 1e-9
        p.moved(a * b).distanceTo(p.moved(b).moved(a)) < 1e-9
        p.moved(a).moved(a.inverse()).distanceTo(p) < 1e-9
        a.plane.toLocal(a * p).distanceTo(p) < 1e-9

        where:
        seed << (1..10)
    }

    def 'quarter turns are exact and counter-clockwise, and three angles turn about the turned axes'() {
        expect:
        new Vector(1, 0, 0).rotated(Axis.Z, 90) == new Vector(0, 1, 0)
        new Vector(1, 0, 0).rotated(new Axis(new Vector(2, 0, 0), Axis.Z.direction()), 180) == new Vector(3, 0, 0)
        Location.rotation(90, 0, 90) * new Vector(1, 0, 0) == new Vector(0, 0, 1)
    }

    def 'a plane is named for its local x and y'() {
        expect:
        [Plane.XY, Plane.XZ, Plane.YZ]*.normal() == [new Vector(0, 0, 1), new Vector(0, -1, 0), new Vector(1, 0, 0)]
    }

    def '#what is refused'() {
        when:
        make()

        then:
        def e = thrown(AmalgamException)
        e.message.contains(message)

        where:
        what                        | make                                                                | message
        'a coordinate that is NaN'  | { new Vector(Double.NaN, 0, 0) }                                    | 'must be a finite number'
        'an axis with no direction' | { new Axis(Vector.ZERO, Vector.ZERO) }                              | 'has no length'
        'an x along the normal'     | { new Plane(Vector.ZERO, Axis.Z.direction(), Axis.Z.direction()) }  | 'runs along the normal'
        'a location too far out'    | { Location.at(2e7, 0, 0) }                                          | 'the limit is 10,000,000 mm'
    }

}
