package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Approximates a curve by pairs of circular arcs that run smoothly into each other, and so have exact offsets. */
final class Biarcs {
    /** How far the arcs may stray, in millimetres. */
    static final double TOLERANCE = 1e-3;

    /** An arc that turns by fewer radians than this is a line. */
    private static final double STRAIGHT = 1e-4;

    private static final int MAX_DEPTH = 12;

    /** The step over which a direction is taken where the curve stands still, as a share of its parameter. */
    private static final double STEP = 1e-4;

    private Biarcs() {}

    /** Lines and circular arcs, with the ends and the end tangents of the curve. A cusp becomes a corner. */
    static List<Curve> of(Curve curve) {
        if (curve instanceof Line || curve instanceof Conic arc && arc.isCircular()) {
            return List.of(curve);
        }
        List<Curve> arcs = new ArrayList<>();
        double[] breaks = curve.breaks();
        for (int i = 1; i < breaks.length; i++) {
            add(curve, breaks[i - 1], breaks[i], 0, arcs);
        }
        return arcs;
    }

    private static void add(Curve curve, double from, double to, int depth, List<Curve> arcs) {
        Point start = curve.at(from);
        Point end = curve.at(to);
        Point chord = end.minus(start);
        double leaves = chord.angleTo(direction(curve, from, STEP));
        double arrives = chord.angleTo(direction(curve, to, -STEP));
        // Of all the joints that make the two arcs tangent, this one lies as far from the start as from the end.
        Point joint = start.towards(end, 0.5).plus(chord.left().times(Math.tan((leaves - arrives) / 4) / 2));
        List<Curve> pair = Math.abs(leaves) + Math.abs(arrives) > Math.PI
                ? List.of(new Line(start, end))
                : Math.abs(leaves + arrives) < STRAIGHT
                        ? List.of(arc(start, end, arrives - leaves))
                        : List.of(
                                arc(start, joint, -(3 * leaves + arrives) / 2),
                                arc(joint, end, (3 * arrives + leaves) / 2));
        boolean close = IntStream.range(1, 8)
                .mapToObj(i -> curve.at(from + (to - from) * i / 8))
                .allMatch(point -> pair.stream()
                        .anyMatch(arc -> !arc.passages(point, TOLERANCE).isEmpty()));
        if (close || depth == MAX_DEPTH) {
            arcs.addAll(pair);
        } else {
            add(curve, from, (from + to) / 2, depth + 1, arcs);
            add(curve, (from + to) / 2, to, depth + 1, arcs);
        }
    }

    private static Point direction(Curve curve, double t, double step) {
        Point velocity = curve.velocity(t);
        Point secant = curve.at(t + step).minus(curve.at(t)).times(1 / step);
        return velocity.length() > secant.length() / 2 ? velocity : secant;
    }

    private static Curve arc(Point start, Point end, double sweep) {
        if (Math.abs(sweep) < STRAIGHT) {
            return new Line(start, end);
        }
        Point center = start.towards(end, 0.5).plus(end.minus(start).left().times(0.5 / Math.tan(sweep / 2)));
        return Conic.arc(center, start.distanceTo(center), start.minus(center).angle(), sweep);
    }
}
