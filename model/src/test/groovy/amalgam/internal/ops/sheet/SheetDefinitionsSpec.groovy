package amalgam.internal.ops.sheet

import static java.lang.Math.PI

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.internal.kernel.Measures
import amalgam.internal.ops.checking.TraceListener
import amalgam.internal.ops.topology.SubShapes
import amalgam.internal.shape.ShapeValue
import amalgam.modeling.Faces
import amalgam.modeling.SheetMetal
import amalgam.modeling.Solids
import amalgam.shape.Shape
import spock.lang.Specification

/** The definitions of flange and unfold accept the right shape, and refuse valid ones that are wrong. */
class SheetDefinitionsSpec extends Specification {
    static final Shape PLATE = Solids.box(60, 40, 2)
    static final List<Shape> EDGE = PLATE.faces().highest(Axis.Z).edges().highest(Axis.X)
    static final Shape DRILL = Solids.cylinder(3, 9)

    /** Of the plate with a flange of 20, at a K-factor of 0.5. */
    static final double FLAT_LENGTH = 72 + 1.5 * PI

    def 'a flange that #fault is refused'() {
        given:
        def solid = topo(PLATE)
        def flanging = new Flanging(solid, SubShapes.locate('flange', solid, [topo(EDGE[0])])[solid],
            new FlangeSpec(20, 90, null, 5, 5, null, true))

        expect:
        flanging.definition().flawIn(topo(flange(20, 90))).empty
        flanging.definition().flawIn(topo(wrong)).get().contains(flaw)

        where:
        fault                 | wrong                                           | flaw
        'is too short'        | flange(19, 90)                                  | 'volume'
        'bends the other way' | flange(20, -90)                                 | 'no sheet at'
        'is loose'            | flange(20, 90) - Solids.box(1, 99, 99)          | 'pieces'
        'has another surface' | flange(20, 90) - at(DRILL, 0, 0, 0) + at(Solids.cylinder(3, 2), -9, 0, 2) | 'touches'
    }

    def 'a blank that #fault is refused'() {
        given:
        def check = new BlankCheck(new SheetBody(topo(SheetMetal.flange(PLATE, EDGE, 20) - DRILL), 0.5, null, false))

        expect:
        check.flawIn(topo(strip(FLAT_LENGTH) - Faces.circle(3))).empty
        check.flawIn(topo(wrong)).get().contains(flaw)

        where:
        fault                        | wrong                                                   | flaw
        'has no bend allowance'      | strip(72) - Faces.circle(3)                             | 'lacks'
        'has too much allowance'     | strip(FLAT_LENGTH + 0.1) - Faces.circle(3)              | 'differs'
        'has lost its hole'          | strip(FLAT_LENGTH)                                      | 'differs'
        'has its hole astray'        | strip(FLAT_LENGTH) - at(Faces.circle(3), 0.1, 0, 0)     | 'differs'
        'is cut through at the bend' | strip(FLAT_LENGTH) - at(Faces.rectangle(1, 99), 28, 0, 0) | 'pieces'
    }

    def "a hole that is countersunk from #sides is unfolded by '#strategy'"() {
        given:
        def listener = new TraceListener()
        def solid = topo(PLATE.minus(cones.withIndex().collect { radii, i -> at(Solids.cone(*radii, 2, 360), 20 * i, 0, 0) }))

        when:
        def blank = listener.run { Unfolding.of(solid, 0.5, null, false) }.blank()

        then:
        listener.heard.last().startsWith("unfold: made by '$strategy'")
        Math.abs(Measures.size(blank, 2) - 2400 + cones.size() * 4 * PI) < 1e-6

        where:
        sides         | cones            | strategy
        'below'       | [[4, 2]]         | 'the top side'
        'above'       | [[2, 4]]         | 'the bottom side'
        'either side' | [[4, 2], [2, 4]] | 'both sides'
    }

    private static Shape flange(double length, double angle) {
        SheetMetal.flange(PLATE, EDGE, length, angle, null, [5d], null, true)
    }

    private static Shape strip(double length) {
        at(Faces.rectangle(length, 40), length / 2 - 30, 0, 0)
    }

    private static Shape at(Shape shape, double x, double y, double z) {
        shape.moved(Location.at(new Vector(x, y, z)))
    }

    private static topo(Shape shape) {
        ShapeValue.of(shape).topo()
    }
}
