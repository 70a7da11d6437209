package amalgam.internal.curve2d;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hands curves on XY to the kernel. */
final class KernelEdges {
    private KernelEdges() {}

    static Topo of(Curve curve) {
        if (curve instanceof Conic arc) {
            return conic(arc);
        }
        return curve instanceof Spline spline
                ? spline(spline)
                : ShapeQueries.line(curve.start().toVector(), curve.end().toVector());
    }

    /** From curves that follow on. */
    static Topo wire(List<Curve> curves) {
        return new Chain(curves.stream().map(KernelEdges::of).toList()).wire();
    }

    /** The same course in pieces of which none crosses itself, which the kernel would not notice. */
    static Stream<Curve> untangled(Curve curve) {
        if (!(curve instanceof Spline spline) || advances(spline) || curve.isWithin(100 * Contour.GAP)) {
            return Stream.of(curve);
        }
        return Stream.of(curve.piece(0, 0.5), curve.piece(0.5, 1)).flatMap(KernelEdges::untangled);
    }

    /** A spline whose poles advance steadily along its chord cannot cross itself. */
    private static boolean advances(Spline spline) {
        Point chord = spline.end().minus(spline.start());
        List<Point> poles = spline.poles();
        return chord.length() > Contour.GAP
                && IntStream.range(1, poles.size())
                        .allMatch(i -> poles.get(i).minus(poles.get(i - 1)).dot(chord) >= 0);
    }

    private static Topo conic(Conic arc) {
        double sense = Math.signum(arc.sweep());
        double major = arc.majorRadius();
        double[] frame = ShapeQueries.numbers(List.of(
                arc.center().toVector(), new Vector(0, 0, sense), arc.major().toVector()));
        double minor = major - arc.minorRadius() < Tolerance.ROUNDING ? major : arc.minorRadius();
        return Edges.ellipse(frame, major, minor, sense * arc.first(), sense * (arc.first() + arc.sweep()));
    }

    private static Topo spline(Spline spline) {
        Map<Double, Integer> repeats = new TreeMap<>();
        for (double knot : spline.knots()) {
            // Adding zero turns -0 into 0.
            repeats.merge(knot + 0.0, 1, Integer::sum);
        }
        return Edges.bspline(
                spline.degree(),
                ShapeQueries.numbers(
                        spline.poles().stream().map(Point::toVector).toList()),
                spline.weights(),
                repeats.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                repeats.values().stream().mapToInt(Integer::intValue).toArray());
    }
}
