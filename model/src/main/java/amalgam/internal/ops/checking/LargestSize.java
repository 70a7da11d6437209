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
import java.util.function.DoublePredicate;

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

    private final DoublePredicate operation;
    private final int allowedAttempts;
    private final long lastStep;
    private boolean hung;

    private LargestSize(Topo shape, DoublePredicate operation) {
        int faces = shape.subShapes(TopoType.FACE).stream()
                .mapToInt(face -> Geometry.type(face).isFreeFormSurface() ? FREE_FORM : 1)
                .reduce(1, Integer::sum);
        this.operation = operation;
        this.allowedAttempts = Math.max(MIN_ATTEMPTS, Math.min(MAX_ATTEMPTS, EFFORT / faces));
        this.lastStep = Strategies.attempts() + STEP_EFFORT / faces;
    }

    /** A size of at most three digits, below one that failed on the shape, that was seen to work and is of use. */
    public static OptionalDouble below(double failed, double useful, Topo shape, DoublePredicate works) {
        double least = Math.min(useful, failed / 10);
        return new LargestSize(shape, works).between(roundestBetween(least / 2, least), failed);
    }

    /** The next smaller size that has no more digits than those offered. */
    public static double justBelow(double size) {
        return BigDecimal.valueOf(size * (1 - Tolerance.MEASURE))
                .round(new MathContext(DIGITS, RoundingMode.DOWN))
                .doubleValue();
    }

    private OptionalDouble between(double least, double failed) {
        double low = roundestBetween(failed * 0.4, failed * 0.6);
        double high = failed;
        if (!works(low)) {
            high = low;
            low = least;
            if (!works(low)) {
                return OptionalDouble.empty();
            }
        }
        for (int attempt = 2; attempt < allowedAttempts && !hung && Strategies.attempts() < lastStep; attempt++) {
            double third = Math.cbrt(high / low);
            double middle = roundestBetween(low * third, high / third);
            if (middle <= low || middle >= high) {
                break;
            }
            if (works(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return OptionalDouble.of(low);
    }

    private boolean works(double size) {
        Optional<Boolean> outcome = Strategies.trial(() -> operation.test(size));
        hung |= outcome.isEmpty();
        return outcome.orElse(false);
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
