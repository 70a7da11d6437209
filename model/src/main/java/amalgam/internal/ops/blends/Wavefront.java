package amalgam.internal.ops.blends;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Moves a closed outline to its left, and records the tracks of its joints. A stretch that its neighbours swallow on
 * the way drops out, as in the edge events of a straight skeleton. Distant stretches that collide go unnoticed.
 */
final class Wavefront {
    private static final int STEPS = 8;
    private static final int BISECTIONS = 24;
    private static final int NEWTON_STEPS = 30;

    /** A gap or an overlap between two stretches so small that sewing closes it. */
    static final double NEGLIGIBLE = 3 * Tolerance.GAP;

    /** Where a joint is on the stretches before and after it. */
    record Shares(double before, double after) {}

    /** The way of one joint, from one time to another; time runs from 0 to 1. */
    final class Track {
        final Stretch before;
        final Stretch after;
        final boolean smooth;
        final double from;
        double to = 1;
        private final TreeMap<Double, Shares> known = new TreeMap<>();

        Track(Stretch before, Stretch after, boolean smooth, double from, Shares start) {
            this.before = before;
            this.after = after;
            this.smooth = smooth;
            this.from = from;
            known.put(from, start);
        }

        Shares at(double time) {
            Shares earlier = known.floorEntry(time).getValue();
            if (smooth || known.containsKey(time)) {
                return earlier;
            }
            known.put(time, crossing(earlier, distance.applyAsDouble(time)));
            return known.get(time);
        }

        /** By Newton's method. */
        private Shares crossing(Shares guess, double left) {
            Shares shares = guess;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                Vector one = before.at(shares.before, left);
                Vector other = after.at(shares.after, left);
                Vector miss = other.minus(one);
                if (miss.getLength() < Tolerance.CONFUSION) {
                    return shares;
                }
                Vector byOne =
                        one.minus(before.at(shares.before - Tolerance.ON, left)).div(Tolerance.ON);
                Vector byOther =
                        after.at(shares.after + Tolerance.ON, left).minus(other).div(Tolerance.ON);
                double determinant = byOne.cross(byOther).dot(up);
                if (Math.abs(determinant) < Tolerance.ZERO) {
                    break;
                }
                shares = new Shares(
                        shares.before + miss.cross(byOther).dot(up) / determinant,
                        shares.after + miss.cross(byOne).dot(up) / determinant);
            }
            throw new KernelException("the blend is wider than the corner at " + before.at(1, 0) + " allows");
        }
    }

    private final Vector up;
    private final DoubleUnaryOperator distance;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();

    /** The joints of the outline as it now is, in order. */
    private final List<Track> front = new ArrayList<>();

    /** {@code distance} tells how far the outline has moved at each time. */
    Wavefront(Chain outline, Vector up, DoubleUnaryOperator distance) {
        this.up = up;
        this.distance = distance;
        List<Stretch> sides = outline.edges().stream()
                .<Stretch>map(edge -> new Stretch.Side(edge, up))
                .toList();
        for (int i = 0; i < sides.size(); i++) {
            addCorner(Corner.at(outline, i), sides.get(Math.floorMod(i - 1, sides.size())), sides.get(i));
            stretches.add(sides.get(i));
        }
        front.addAll(tracks);
        for (int step = 1; step <= STEPS; step++) {
            while (dropFirstSwallowed((step - 1.0) / STEPS, (double) step / STEPS)) {
                if (front.size() < 2) {
                    throw new KernelException("the blend is wider than the face");
                }
            }
        }
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** In the order in which they began. */
    List<Track> tracks() {
        return tracks;
    }

    private void addCorner(Corner corner, Stretch before, Stretch after) {
        boolean smooth = Math.toRadians(corner.turn()) * distance.applyAsDouble(1) < NEGLIGIBLE;
        if (smooth || corner.turnsLeft(up)) {
            tracks.add(new Track(before, after, smooth, 0, new Shares(1, 0)));
            return;
        }
        Stretch round = new Stretch.Round(
                corner.point(), up.cross(ShapeQueries.tangent(corner.before(), 1)), up, corner.turn());
        stretches.add(round);
        tracks.add(new Track(before, round, true, 0, new Shares(1, 0)));
        tracks.add(new Track(round, after, true, 0, new Shares(1, 0)));
    }

    private boolean dropFirstSwallowed(double from, double to) {
        Optional<Map.Entry<Integer, Double>> first = IntStream.range(0, front.size())
                .filter(i -> isSwallowed(i, to))
                .mapToObj(i -> Map.entry(i, timeSwallowed(i, from, to)))
                .min(Map.Entry.comparingByValue());
        first.ifPresent(event -> {
            Track start = front.get(event.getKey());
            Track end = next(event.getKey());
            double time = event.getValue();
            start.to = time;
            end.to = time;
            Track joined = new Track(
                    start.before, end.after, false, time, new Shares(start.at(time).before, end.at(time).after));
            tracks.add(joined);
            front.set(event.getKey(), joined);
            front.remove(end);
        });
        return first.isPresent();
    }

    private Track next(int joint) {
        return front.get((joint + 1) % front.size());
    }

    /** Whether nothing is left of the stretch after a joint. */
    private boolean isSwallowed(int joint, double time) {
        return front.get(joint).at(time).after > next(joint).at(time).before;
    }

    private double timeSwallowed(int joint, double from, double to) {
        double early = Math.max(from, Math.max(front.get(joint).from, next(joint).from));
        double late = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (early + late) / 2;
            if (isSwallowed(joint, middle)) {
                late = middle;
            } else {
                early = middle;
            }
        }
        return early;
    }
}
