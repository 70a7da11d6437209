package amalgam.internal.curve2d;

import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Finds the parameters at which curves must be cut so that they meet only at their ends. */
final class Noding {
    /** Curves that meet at a smaller sine than this run together, and do not cross. */
    private static final double GRAZING = 1e-5;

    private final Map<Curve, List<Double>> cuts = new IdentityHashMap<>();
    private final double snap;

    /** A curve that passes within {@code snap} of an end or a crossing is cut there too. */
    Noding(List<Contour> contours, double snap) {
        this.snap = snap;
        List<Curve> curves =
                contours.stream().flatMap(contour -> contour.curves().stream()).toList();
        curves.forEach(curve -> cuts.put(curve, new ArrayList<>(List.of(0.0, 1.0))));
        List<Chord> chords =
                contours.stream().flatMap(contour -> contour.chords().stream()).toList();
        List<Box> boxes = chords.stream().map(Chord::box).toList();
        BoxTree.anyPair(boxes, (one, other) -> {
            if (chords.get(one).curve() != chords.get(other).curve() || other > one + 1) {
                cross(chords.get(one), chords.get(other));
            }
            return false;
        });
        List<Point> nodes = curves.stream()
                .flatMap(curve -> cuts.get(curve).stream().map(curve::at))
                .distinct()
                .toList();
        BoxTree tree = new BoxTree(boxes);
        for (Point node : nodes) {
            for (int near : tree.meeting(Box.around(node).grown(snap))) {
                chords.get(near)
                        .addPassage(node, snap, cuts.get(chords.get(near).curve()));
            }
        }
    }

    /** Rising from 0 to 1. Neighbours may be all but equal. */
    List<Double> cutsOf(Curve curve) {
        return cuts.get(curve).stream().sorted().distinct().toList();
    }

    /** Chords that are nearly parallel may hide several crossings, and are halved. */
    private void cross(Chord one, Chord other) {
        if (one.distanceTo(other) > one.sag() + other.sag() + Tolerance.ROUNDING) {
            return;
        }
        Point run = one.end().minus(one.start());
        Point otherRun = other.end().minus(other.start());
        double skew = run.cross(otherRun);
        double bend = 6 * (one.sag() * otherRun.length() + other.sag() * run.length());
        if (Math.abs(skew) <= bend && Math.max(one.sag(), other.sag()) > snap / 4) {
            boolean first = one.sag() > other.sag();
            for (int which = 0; which < 2; which++) {
                cross(first ? one.half(which) : one, first ? other : other.half(which));
            }
            return;
        }
        double share = skew == 0 ? 0.5 : other.start().minus(one.start()).cross(otherRun) / skew;
        share = Math.max(0, Math.min(1, share));
        double otherShare = one.start().towards(one.end(), share).shareOf(other.start(), other.end());
        double[] crossing = Crossings.refined(
                one.curve(), one.parameter(share), other.curve(), other.parameter(otherShare), GRAZING);
        if (crossing.length > 0) {
            cuts.get(one.curve()).add(crossing[0]);
            cuts.get(other.curve()).add(crossing[1]);
        }
    }
}
