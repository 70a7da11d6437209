package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes out every stretch that is drawn twice. */
public final class Overlaps {
    private static final double[] PROBES = {0.5, 0.07, 0.31, 0.73, 0.95};

    private Overlaps() {}

    /** Each group of curves without what earlier groups, and its own longer curves, cover. */
    public static List<List<Curve>> removed(List<List<Curve>> groups) {
        List<Curve> all = new ArrayList<>();
        for (List<Curve> group : groups) {
            // Rounding keeps curves of one length in their order.
            group.stream()
                    .sorted(Comparator.comparingLong(curve -> -Math.round(curve.length() * 100)))
                    .forEach(all::add);
        }
        BoxTree tree = new BoxTree(all.stream().map(Curve::box).toList());
        boolean[] drawn = new boolean[all.size()];
        List<List<Curve>> result = new ArrayList<>();
        int next = 0;
        for (List<Curve> group : groups) {
            List<Curve> kept = new ArrayList<>();
            for (int end = next + group.size(); next < end; next++) {
                List<Curve> near = new ArrayList<>();
                tree.first(all.get(next).box(), index -> drawn[index] && !near.add(all.get(index)));
                drawn[next] = kept.addAll(uncovered(all.get(next), near));
            }
            result.add(kept);
        }
        return result;
    }

    private static List<Curve> uncovered(Curve curve, List<Curve> others) {
        List<Double> ends = new ArrayList<>();
        for (Curve other : others) {
            ends.addAll(curve.passages(other.start(), Curve.TOLERANCE));
            ends.addAll(curve.passages(other.end(), Curve.TOLERANCE));
        }
        return curve.stretches(curve.cutAt(ends), (from, to) -> {
            for (Curve other : others) {
                if (covers(other, curve, from, to)) {
                    return false;
                }
            }
            return true;
        });
    }

    private static boolean covers(Curve other, Curve curve, double from, double to) {
        for (double share : PROBES) {
            if (other.passages(curve.at(from + (to - from) * share), Curve.TOLERANCE)
                    .isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
