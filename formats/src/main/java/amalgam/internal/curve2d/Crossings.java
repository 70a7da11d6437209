package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.List;

/** Finds where curves cross, or are touched by the ends of, a fixed set of others. */
public final class Crossings {
    private static final double TOUCHING = 5 * Curve.TOLERANCE;

    /** Curves that meet at a smaller sine than this run together. */
    private static final double GRAZING = 1e-3;

    /** How near, in millimetres, a crossing is found. */
    private static final double CONVERGED = 1e-8;

    /** A step of the parameters that gets no further. */
    private static final double STALLED = 1e-13;

    private final List<Chord> chords = new ArrayList<>();
    private final BoxTree tree;

    public Crossings(List<Curve> others) {
        others.forEach(other -> chords.addAll(other.chords()));
        tree = new BoxTree(
                chords.stream().map(chord -> chord.box().grown(TOUCHING)).toList());
    }

    /** Parameters of the curve, in no order and with repeats. */
    public List<Double> along(Curve curve) {
        List<Double> found = new ArrayList<>();
        for (Chord chord : curve.chords()) {
            tree.first(chord.box(), index -> {
                meet(chord, chords.get(index), found);
                return false;
            });
        }
        return found;
    }

    private static void meet(Chord own, Chord other, List<Double> found) {
        if (other.from() == 0) {
            own.addPassage(other.start(), TOUCHING, found);
        }
        if (other.to() == 1) {
            own.addPassage(other.end(), TOUCHING, found);
        }
        Point run = own.end().minus(own.start());
        Point otherRun = other.end().minus(other.start());
        Point gap = other.start().minus(own.start());
        double share = gap.cross(otherRun) / run.cross(otherRun);
        double otherShare = gap.cross(run) / run.cross(otherRun);
        // The curves may cross where their chords just miss.
        if (Math.abs(share - 0.5) < 1 && Math.abs(otherShare - 0.5) < 1) {
            double[] crossing =
                    refined(own.curve(), own.parameter(share), other.curve(), other.parameter(otherShare), GRAZING);
            if (crossing.length > 0) {
                found.add(crossing[0]);
            }
        }
    }

    /**
     * The parameters of a crossing on both curves, by Newton's method. Empty if it finds none, or if the curves run
     * together at a smaller sine than {@code grazing}.
     */
    static double[] refined(Curve curve, double guess, Curve other, double otherGuess, double grazing) {
        double t = clamped(guess);
        double u = clamped(otherGuess);
        for (int i = 0; i < 8; i++) {
            Point gap = other.at(u).minus(curve.at(t));
            Point velocity = curve.velocity(t);
            Point otherVelocity = other.velocity(u);
            double skew = velocity.cross(otherVelocity);
            if (Math.abs(skew) <= grazing * velocity.length() * otherVelocity.length()) {
                break;
            }
            if (gap.length() < CONVERGED) {
                return new double[] {t, u};
            }
            double next = clamped(t + gap.cross(otherVelocity) / skew);
            double otherNext = clamped(u + gap.cross(velocity) / skew);
            if (Math.abs(next - t) + Math.abs(otherNext - u) < STALLED) {
                break;
            }
            t = next;
            u = otherNext;
        }
        return new double[0];
    }

    private static double clamped(double t) {
        return Math.max(0, Math.min(1, t));
    }
}
