package amalgam.internal.ops.checking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoublePredicate;

/** Searches, for a few seconds at most, for the largest size at which an operation works. */
public final class LargestSize {
    private static final Duration LIMIT = Duration.ofSeconds(8);
    private static final int DIGITS = 3;
    private static final int MAX_HALVINGS = 10;

    private LargestSize() {}

    /** A size of three digits, below one that failed, that was seen to work. */
    public static OptionalDouble below(double failed, DoublePredicate works) {
        AtomicReference<OptionalDouble> best = new AtomicReference<>(OptionalDouble.empty());
        withinLimit(() -> {
            double low = 0;
            double high = failed;
            while (!Thread.currentThread().isInterrupted() && high > failed / (1 << MAX_HALVINGS)) {
                double middle = BigDecimal.valueOf((low + high) / 2)
                        .round(new MathContext(DIGITS))
                        .doubleValue();
                if (middle <= low || middle >= high) {
                    return;
                }
                if (works.test(middle)) {
                    low = middle;
                    best.set(OptionalDouble.of(low));
                } else {
                    high = middle;
                }
            }
        });
        return best.get();
    }

    /** The kernel cannot be interrupted, so a search that is stuck in it is left behind on its own thread. */
    public static void withinLimit(Runnable search) {
        Thread thread = new Thread(null, search, "size search", 64L << 20);
        thread.setDaemon(true);
        thread.start();
        try {
            thread.join(LIMIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        thread.interrupt();
    }
}
