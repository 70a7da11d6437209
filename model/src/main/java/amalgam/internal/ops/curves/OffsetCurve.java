package amalgam.internal.ops.curves;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The curve at a distance to the left of one edge: exact for lines and circles, else within 0.00001 mm. */
public final class OffsetCurve {
    // Steps for finite differences, as fractions of the edge, and the least speed as a share of its length.
    private static final double HEADWAY_STEP = 1e-4;
    private static final double VELOCITY_STEP = 1e-5;
    private static final double MIN_SPEED = 1e-3;

    private static final int MIN_SPANS = 4;
    private static final int MAX_POINTS = 1000;

    private final Topo edge;
    private final Vector normal;
    private final double left;

    public OffsetCurve(Topo edge, Vector normal, double left) {
        this.edge = edge;
        this.normal = normal;
        this.left = left;
    }

    public Vector at(double fraction) {
        double[] along = Geometry.along(edge, fraction);
        return ShapeQueries.vector(along, 0)
                .plus(normal.cross(ShapeQueries.vector(along, 3)).multiply(left));
    }

    /** Its pieces. Where the edge bends more tightly than the distance, the parallel runs backwards and is left out. */
    public List<Topo> pieces() {
        if (Geometry.type(edge) == Geometry.Type.LINE) {
            return List.of(ShapeQueries.line(at(0), at(1)));
        }
        if (Geometry.type(edge) == Geometry.Type.CIRCLE) {
            double[] circle = Geometry.round(edge);
            Vector center = ShapeQueries.vector(circle, 1);
            double sense = Math.signum(ShapeQueries.position(edge, 0)
                    .minus(center)
                    .cross(ShapeQueries.tangent(edge, 0))
                    .dot(normal));
            double degrees = Math.min(360, Math.toDegrees(ShapeQueries.length(edge) / circle[0]));
            return circle[0] - sense * left < Checks.SMALLEST
                    ? List.of()
                    : List.of(Arcs.about(center, at(0), normal, sense * degrees));
        }
        List<Double> breaks = new ArrayList<>(List.of(0.0, 1.0));
        breaks.addAll(Roots.within(this::headway, 0, 1, 64));
        Collections.sort(breaks);
        return IntStream.range(1, breaks.size())
                .filter(i -> headway((breaks.get(i - 1) + breaks.get(i)) / 2) > 0)
                .mapToObj(i -> spline(breaks.get(i - 1), breaks.get(i)))
                .toList();
    }

    private double headway(double fraction) {
        return at(Math.min(1, fraction + HEADWAY_STEP))
                .minus(at(Math.max(0, fraction - HEADWAY_STEP)))
                .dot(ShapeQueries.tangent(edge, fraction));
    }

    /** Its parameter is the fraction of the edge, so that parallels at all distances keep pace with each other. */
    private Topo spline(double from, double to) {
        double nudge = VELOCITY_STEP * (to - from);
        double[] velocities = ShapeQueries.numbers(List.of(velocity(from, nudge), velocity(to, -nudge)));
        TreeMap<Double, Vector> points = new TreeMap<>();
        for (int i = 0; i <= MIN_SPANS; i++) {
            double fraction = from + (to - from) * i / MIN_SPANS;
            points.put(fraction, at(fraction));
        }
        while (true) {
            double[] times = points.keySet().stream().mapToDouble(time -> time).toArray();
            Topo spline = Edges.paced(ShapeQueries.numbers(List.copyOf(points.values())), times, velocities);
            for (int i = 1; i < times.length; i++) {
                double middle = (times[i - 1] + times[i]) / 2;
                Vector wanted = at(middle);
                if (wanted.distanceTo(Vector.of(Geometry.pointAt(spline, middle))) > Tolerance.ON
                        && wanted.distanceTo(points.get(times[i])) > Tolerance.GAP) {
                    points.put(middle, wanted);
                }
            }
            if (points.size() == times.length || points.size() > MAX_POINTS) {
                return spline;
            }
        }
    }

    /** Never quite zero, as it would be at a cusp. */
    private Vector velocity(double fraction, double nudge) {
        double speed = at(fraction + nudge).distanceTo(at(fraction)) / Math.abs(nudge);
        return ShapeQueries.tangent(edge, fraction).multiply(Math.max(speed, MIN_SPEED * ShapeQueries.length(edge)));
    }
}
