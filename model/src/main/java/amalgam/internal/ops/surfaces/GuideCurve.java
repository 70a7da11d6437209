package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A second curve beside a path. At each place on the path it says which way a section points, and how large it is. */
final class GuideCurve {
    /** The share of its length by which a guide is taken to run straight on at each end. */
    private static final double OVERRUN = 0.1;

    private static final int MIN_SAMPLES = 120;
    private static final int NEWTON_STEPS = 20;

    private final Chain curve;
    private final double[] fractions;
    private final List<Vector> points;

    GuideCurve(Chain curve) {
        this.curve = curve;
        int count = MIN_SAMPLES
                + Samples.polylines(curve.wire()).stream().mapToInt(List::size).sum();
        fractions = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> (1 + 2 * OVERRUN) * i / count - OVERRUN)
                .toArray();
        points = DoubleStream.of(fractions).mapToObj(at -> lineAt(at).origin()).toList();
    }

    /** Its ends and its joints. */
    List<Vector> corners() {
        return Samples.corners(curve.wire());
    }

    /** From a place on the path, and square to the path, to the nearest place where the guide is so. */
    Vector from(Chain.Place place) {
        Axis path = new Axis(place.position(), place.tangent());
        Vector nearest = null;
        for (int i = 1; i < points.size(); i++) {
            if (path.positionOf(points.get(i - 1)) < 0 != path.positionOf(points.get(i)) < 0) {
                Vector reach = crossing(path, fractions[i - 1], fractions[i]).minus(path.origin());
                nearest = nearest == null || reach.getLength() < nearest.getLength() ? reach : nearest;
            }
        }
        if (nearest == null) {
            throw new AmalgamException("sweep: the guide does not pass beside the path at " + path.origin()
                    + "; draw it along all of the path");
        }
        if (nearest.getLength() < Tolerance.GAP) {
            throw new AmalgamException("sweep: the guide meets the path at " + path.origin() + "; keep it to one side");
        }
        return nearest;
    }

    private Vector crossing(Axis path, double low, double high) {
        double at = (low + high) / 2;
        Axis line = lineAt(at);
        for (int i = 0; i < NEWTON_STEPS && Math.abs(path.positionOf(line.origin())) > Tolerance.ROUNDING; i++) {
            double step = path.positionOf(line.origin()) / line.direction().dot(path.direction()) / curve.length();
            at = Math.max(low, Math.min(high, at - step));
            line = lineAt(at);
        }
        return line.origin();
    }

    private Axis lineAt(double fraction) {
        double onCurve = curve.isClosed() ? fraction - Math.floor(fraction) : fraction;
        double within = Math.max(0, Math.min(1, onCurve));
        Chain.Place place = curve.at(within);
        Vector tangent = place.tangent();
        return new Axis(place.position().plus(tangent.multiply((onCurve - within) * curve.length())), tangent);
    }
}
