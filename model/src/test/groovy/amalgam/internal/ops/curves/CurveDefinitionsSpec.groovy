package amalgam.internal.ops.curves

import amalgam.geometry.Vector
import amalgam.internal.ops.topology.Chains
import amalgam.internal.shape.ShapeValue
import amalgam.modeling.ArcCurves
import amalgam.modeling.Curves
import amalgam.modeling.Faces
import amalgam.shape.Shape
import spock.lang.Specification

/** The definitions of pieces, tangents and blends accept the right curve, and refuse valid ones that are wrong. */
class CurveDefinitionsSpec extends Specification {

    def 'a piece of a circle that #fault is refused'() {
        given:
        def definition = CurvePieces.definition(chain(Faces.circle(5).outerWire()), 0.25, 0.75)

        expect:
        definition.flawIn(topo(arc(90, 180))).empty
        definition.flawIn(topo(wrong)).get().contains(flaw)

        where:
        fault                      | wrong                     | flaw
        'is too short'             | arc(90, 170)              | 'length'
        'goes the other way round' | arc(90, -180)             | 'follow'
        'runs backwards'           | arc(270, -180)            | 'follow'
        'has a gap'                | arc(90, 90) + arc(190, 90) | 'connected'
    }

    def 'a common tangent that #fault is refused'() {
        given:
        def tangents = new CommonTangents('tangents', topo(Faces.circle(5)), topo(Faces.circle(5).moved(Vector.of(24, 0))))
        def right = radius ? ArcCurves.radiusArc(Vector.of(3, 4), Vector.of(21, 4), -15, true) : line(0, 5, 24, 5)

        expect:
        tangents.definition(radius).flawIn(topo(right)).empty
        tangents.definition(radius).flawIn(topo(wrong)).present

        where:
        fault                  | radius | wrong
        'cuts into a circle'   | 0      | line(3, 4, 24, 5)
        'stops short'          | 0      | line(0, 5, 23, 5)
        'runs backwards'       | 0      | line(24, 5, 0, 5)
        'bulges the other way' | 15     | ArcCurves.radiusArc(Vector.of(3, 4), Vector.of(21, 4), 15, true)
        'has another radius'   | 15     | ArcCurves.radiusArc(Vector.of(4, 3), Vector.of(20, 3), -10, true)
    }

    def 'a blend that #fault is refused'() {
        given:
        def definition = new BlendCurve(chain(line(-5, 0, 0, 0)), chain(line(8, 6, 20, 6)), true).definition()

        expect:
        definition.flawIn(topo(bezier([0, 0], [1, 0], [3, 0], [5, 6], [7, 6], [8, 6]))).empty
        definition.flawIn(topo(wrong)).get().contains(flaw)

        where:
        fault                    | wrong                                  | flaw
        'stops short'            | bezier([0, 0], [3, 0], [5, 6], [7, 6]) | 'gap'
        'is straight'            | line(0, 0, 8, 6)                       | 'corner'
        'matches only direction' | bezier([0, 0], [3, 0], [5, 6], [8, 6]) | 'curvature'
    }

    private static Shape arc(double start, double size) {
        ArcCurves.centerArc(Vector.ZERO, 5, start, size)
    }

    private static Shape line(double x, double y, double toX, double toY) {
        Curves.line(Vector.of(x, y), Vector.of(toX, toY))
    }

    private static Shape bezier(List... points) {
        Curves.bezier(points.collect { Vector.of(it as double[]) }, [])
    }

    private static chain(Shape curve) {
        Chains.single('test', topo(curve))
    }

    private static topo(Shape shape) {
        ShapeValue.of(shape).topo()
    }

}
