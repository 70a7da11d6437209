package amalgam.internal.kernel

import static amalgam.internal.kernel.Measures.Side.BOUNDARY
import static amalgam.internal.kernel.Measures.Side.INSIDE
import static amalgam.internal.kernel.Measures.Side.OUTSIDE
import static java.lang.Math.PI
import static java.lang.Math.hypot

class KernelMeasuresSpec extends KernelSpecification {

    def 'an extruded ellipse has its exact area and volume'() {
        given: 'the trapezoidal rule gives the perimeter of a smooth closed curve to full precision'
        Topo rod = Sweeps.extruded(Edges.planarFace(level(0), wire([Edges.ellipse(level(0), 10, 2, 0, TURN)]), []), numbers(0, 0, 5))
        double perimeter = (0..<400).sum { hypot(10 * Math.sin(TURN * it / 400), 2 * Math.cos(TURN * it / 400)) } * TURN / 400

        expect:
        near(Measures.size(rod, 2), 2 * PI * 20 + 5 * perimeter)
        near(Measures.size(rod, 3), PI * 20 * 5)
    }

    def 'the box of a sphere with a hole at its pole reaches only to the rim'() {
        given:
        Topo ball = Primitives.sphere(10, -PI / 2, PI / 2, TURN)
        Topo alongY = Topology.transformed(cylinder(6, 20), numbers(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0))

        expect:
        [Measures.bounds(cut(ball, alongY)) as List, [-10, -10, -10, 10, 8, 10]].transpose().every { near(*it) }
    }

    def 'the rough box of a revolved spline holds it'() {
        given: 'a parabola that peaks at a radius of 20'
        Topo profile = Edges.bspline(2, numbers(10, 0, 0, 30, 0, 5, 10, 0, 10), numbers(1, 1, 1), numbers(0, 1), [3, 3] as int[])
        Topo barrel = Sweeps.revolved(profile, numbers(0, 0, 0), numbers(0, 0, 1), TURN)
        double[] box = Measures.roughBounds(Topology.transformed(barrel, numbers(0.8, -0.6, 0, 0, 0.6, 0.8, 0, 0, 0, 0, 1, 0)))

        expect:
        [-box[0], -box[1], box[3], box[4]].every { it >= 20 }
    }

    def 'points are classified, and their distances found, as the formula of a torus says'() {
        given:
        Topo torus = Primitives.torus(10, 3, TURN)
        def random = new Random(1)
        List<List<Double>> points = (1..100).collect { [14, 14, 4].collect { random.nextDouble(-it, it) } }
        List<Double> depths = points.collect { x, y, z -> 3 - hypot(hypot(x, y) - 10, z) }

        expect:
        Measures.classify(torus, points.flatten() as double[], 1e-7) == depths.collect { it > 0 ? INSIDE : OUTSIDE }
        Measures.classify(torus, numbers(0, 13, 0), 1e-7) == [BOUNDARY]
        [Distances.nearest(torus, points.flatten() as double[], 100).toList().collate(4)*.first(), depths*.abs()]
                .transpose().every { near(*it, 1e-5) }
    }

    def 'a face with many holes is valid until two of them cross'() {
        given:
        def circle = { x, y -> wire([Edges.ellipse(level(x, y, 0), 2, 2, 0, TURN)]) }
        Topo outline = rounded([[100, 100], [0, 100], [0, 0], [100, 0]], 5, 0)
        List<Topo> holes = (0..<100).collect { circle(10 * (it % 10), 10 * it.intdiv(10)) }

        expect:
        Measures.isValid(Edges.planarFace(level(0), outline, holes))
        !Measures.isValid(Edges.planarFace(level(0), outline, holes + circle(1, 2)))
    }

    def 'the flat sides of a loft are planes at a size of #size mm, and its twisted ones are not'() {
        given:
        def slot = { length, radius, z -> rounded([[length, 0], [-length, 0]], radius, z, -PI / 2) }
        Topo funnel = Sweeps.lofted([slot(0.035 * size, 0.19 * size, 0), slot(0.28 * size, 0.02 * size, size)], false, true)
        Topo twisted = Sweeps.ruled(Edges.line(numbers(0, 0, 0), numbers(size, 0, 0)),
                Edges.line(numbers(0, size, 0), numbers(size, size, 1e-4)))

        expect:
        funnel.subShapes(TopoType.FACE).count { Geometry.type(it) == Geometry.Type.PLANE } == 4
        Geometry.type(twisted) != Geometry.Type.PLANE

        where:
        size << [1, 103, 1030, 7001]
    }

}
