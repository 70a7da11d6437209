package amalgam.internal.ops.curves;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A Bézier curve that carries on smoothly from the end of one curve to the start of another. */
public record BlendCurve(Chain before, Chain after, boolean matchCurvature) {
    /** The share of an edge over which its curvature is measured. */
    private static final double NUDGE = 1e-4;

    /** The share by which two measurements of one curvature can differ. */
    private static final double CURVATURE_SLACK = 0.01;

    private static final int SAMPLES = 64;

    /** More degrees than this from one sample to the next are a cusp. */
    private static final double MAX_TURN = 170;

    /** At a pace of 1 it leaves an end as fast as a straight line would cross the gap. */
    public Topo made(double startPace, double endPace) {
        return Strategies.of("blendCurve", definition())
                .then("Hermite interpolation", () -> bezier(startPace, endPace))
                .orElseThrow(cause -> new AmalgamException("blendCurve: no smooth curve was found from " + before.end()
                        + " to " + after.start() + ", since " + cause
                        + "; choose other ends with from: and to:, or change tangentScalars:"));
    }

    Definition definition() {
        Chain.Place start = before.at(1);
        Chain.Place end = after.at(0);
        return Definition.of(
                        blend -> ShapeQueries.position(blend, 0).distanceTo(start.position()) < Tolerance.ON
                                && ShapeQueries.position(blend, 1).distanceTo(end.position()) < Tolerance.ON,
                        "it leaves a gap")
                .and(Definition.of(
                        blend -> new Corner(start.edge(), blend).isSmooth() && new Corner(blend, end.edge()).isSmooth(),
                        "it makes a corner"))
                .and(Definition.of(BlendCurve::neverDoublesBack, "it doubles back on itself"))
                .and(Definition.of(
                        blend -> !matchCurvature || bendsLike(blend, 0, start) && bendsLike(blend, 1, end),
                        "its curvature jumps"));
    }

    private Topo bezier(double startPace, double endPace) {
        double gap = before.end().distanceTo(after.start());
        List<Vector> poles = new ArrayList<>(poles(before.at(1), startPace * gap));
        poles(after.at(0), -endPace * gap).forEach(pole -> poles.add(matchCurvature ? 3 : 2, pole));
        int count = poles.size();
        double[] weights = DoubleStream.generate(() -> 1).limit(count).toArray();
        return Edges.bspline(
                count - 1, ShapeQueries.numbers(poles), weights, new double[] {0, 1}, new int[] {count, count});
    }

    /** The control points at one end, from there inwards. */
    private List<Vector> poles(Chain.Place end, double speed) {
        Vector point = end.position();
        Vector velocity = end.tangent().multiply(speed);
        return matchCurvature
                ? List.of(
                        point,
                        point.plus(velocity.div(5)),
                        point.plus(velocity.multiply(0.4)).plus(curvature(end).multiply(speed * speed / 20)))
                : List.of(point, point.plus(velocity.div(3)));
    }

    private static boolean bendsLike(Topo blend, double end, Chain.Place neighbour) {
        Vector wanted = curvature(neighbour);
        return curvature(new Chain.Place(blend, end)).distanceTo(wanted)
                < CURVATURE_SLACK * (wanted.getLength() + 10 / ShapeQueries.length(blend));
    }

    /** At an end of an edge, by a one-sided difference of the second order. It points to the inside of the bend. */
    private static Vector curvature(Chain.Place end) {
        double step = end.fraction() < 0.5 ? NUDGE : -NUDGE;
        return ShapeQueries.tangent(end.edge(), end.fraction() + step)
                .multiply(4)
                .minus(ShapeQueries.tangent(end.edge(), end.fraction() + 2 * step))
                .minus(end.tangent().multiply(3))
                .div(2 * step * ShapeQueries.length(end.edge()));
    }

    /** By its parameter, since measuring along a cusp is slow. */
    private static boolean neverDoublesBack(Topo blend) {
        List<Vector> points = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> Vector.of(Geometry.pointAt(blend, (double) i / SAMPLES)))
                .toList();
        return IntStream.range(1, SAMPLES)
                .allMatch(i -> points.get(i)
                                .minus(points.get(i - 1))
                                .angleTo(points.get(i + 1).minus(points.get(i)))
                        < MAX_TURN);
    }
}
