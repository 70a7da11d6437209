package amalgam.internal.ops.checking;

import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.support.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/**
 * Searches for the largest size at which an operation works, for its error to offer. The search counts attempts, not
 * seconds, so a busy machine gives the same answer.
 */
public final class LargestSize {
    /** Smaller lengths in millimetres are of no use to someone who asked for ten times as much. */
    public static final double USEFUL_LENGTH = 0.1;

    /** Likewise for angles in degrees. */
    public static final double USEFUL_ANGLE = 0.5;

    private static final int DIGITS = 3;
    private static final int MIN_ATTEMPTS = 4;
    private static final int MAX_ATTEMPTS = 14;

    /** An attempt takes longer on a shape with more faces, so attempts times faces is kept below this. */
    private static final int EFFORT = 400;

    /** Some attempts take many steps, each with strategies of its own. Those times faces are kept below this. */
    private static final int STEP_EFFORT = 20_000;

    /** A free-form face counts as so many others. */
    private static final int FREE_FORM = 12;

    private LargestSize() {}

    /** A size of at most three digits, below one that failed on the shape, that was seen to work and is of use. */
    public static OptionalDouble below(double failed, double useful, Topo shape, DoublePredicate works) {
        int faces = shape.subShapes(TopoType.FACE).stream()
                .mapToInt(face -> Geometry.type(face).compareTo(Geometry.Type.TORUS) > 0 ? FREE_FORM : 1)
                .reduce(1, Integer::sum);
        int attempts = Math.max(MIN_ATTEMPTS, Math.min(MAX_ATTEMPTS, EFFORT / faces));
        double least = roundestBetween(Math.min(useful, failed / 10) / 2, Math.min(useful, failed / 10));
        long lastStep = Strategies.attempts() + STEP_EFFORT / faces;
        AtomicBoolean hung = new AtomicBoolean();
        return bisect(
                least,
                failed,
                attempt -> attempt < attempts && Strategies.attempts() < lastStep && !hung.get(),
                size -> {
                    Optional<Boolean> outcome = Strategies.trial(() -> works.test(size));
                    hung.compareAndSet(false, outcome.isEmpty());
                    return outcome.orElse(false);
                });
    }

    /** The next smaller size that has no more digits than those offered. */
    public static double justBelow(double size) {
        return BigDecimal.valueOf(size * (1 - Tolerance.MEASURE))
                .round(new MathContext(DIGITS, RoundingMode.DOWN))
                .doubleValue();
    }

    private static OptionalDouble bisect(double least, double failed, IntPredicate affordable, DoublePredicate works) {
        double low = roundestBetween(failed * 0.4, failed * 0.6);
        double high = failed;
        if (!works.test(low)) {
            high = low;
            low = least;
            if (!works.test(low)) {
                return OptionalDouble.empty();
            }
        }
        for (int attempt = 2; affordable.test(attempt); attempt++) {
            double third = Math.cbrt(high / low);
            double middle = roundestBetween(low * third, high / third);
            if (middle <= low || middle >= high) {
                break;
            }
            if (works.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return OptionalDouble.of(low);
    }

    /** The true limit is often a round number, such as half a thickness, so those are tried first. */
    private static double roundestBetween(double low, double high) {
        double rounded = 0;
        for (int digits = 1; digits <= DIGITS && (rounded < low || rounded > high); digits++) {
            rounded = BigDecimal.valueOf((low + high) / 2)
                    .round(new MathContext(digits))
                    .doubleValue();
        }
        return rounded;
    }
}
