package amalgam.internal.ops.sheet;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edges that follow a function: a line or an arc where it is one, since cutters follow those best, else splines. */
final class CurveFit {
    private static final int SAMPLES = 48;

    private CurveFit() {}

    /** {@code curve} runs from 0 to 1. A closed one comes in two halves. */
    static List<Topo> through(DoubleFunction<Vector> curve, double tolerance) {
        List<Vector> points = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> curve.apply((double) i / SAMPLES))
                .toList();
        Vector start = points.get(0);
        if (points.stream().allMatch(point -> point.distanceTo(start) < Tolerance.GAP)) {
            return List.of();
        }
        return start.distanceTo(points.get(SAMPLES)) < tolerance
                ? Stream.of(
                                through(t -> curve.apply(t / 2), tolerance),
                                through(t -> curve.apply(0.5 + t / 2), tolerance))
                        .flatMap(List::stream)
                        .toList()
                : List.of(open(points, tolerance));
    }

    private static Topo open(List<Vector> points, double tolerance) {
        Vector start = points.get(0);
        Vector end = points.get(SAMPLES);
        Vector along = end.minus(start).normalized();
        if (points.stream().allMatch(point -> point.minus(start).cross(along).getLength() < tolerance)) {
            return ShapeQueries.line(start, end);
        }
        Vector middle = points.get(SAMPLES / 2);
        if (middle.minus(start).cross(along).getLength() >= tolerance / 2) {
            Topo arc = Arcs.through(start, middle, end);
            double[] circle = Geometry.round(arc);
            Vector center = ShapeQueries.vector(circle, 1);
            if (points.stream().allMatch(point -> Math.abs(point.distanceTo(center) - circle[0]) < tolerance)) {
                return arc;
            }
        }
        return Edges.interpolated(ShapeQueries.numbers(points), new double[0], false);
    }
}
