package amalgam.internal.ops.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Zeros of a function of one variable. */
public final class Roots {
    private Roots() {}

    /** Where the function changes sign between evenly spread samples. */
    public static List<Double> within(DoubleUnaryOperator function, double from, double to, int steps) {
        List<Double> roots = new ArrayList<>();
        double low = from;
        double atLow = function.applyAsDouble(low);
        for (int i = 1; i <= steps; i++) {
            double high = from + (to - from) * i / steps;
            double atHigh = function.applyAsDouble(high);
            boolean rising = atLow < 0;
            if (rising != atHigh < 0) {
                roots.add(boundary(x -> function.applyAsDouble(x) < 0 == rising, low, high));
            }
            low = high;
            atLow = atHigh;
        }
        return roots;
    }

    /** The last value, going from one where a test holds to one where it does not, at which it holds. */
    public static double boundary(DoublePredicate holds, double yes, double no) {
        double good = yes;
        double bad = no;
        for (int i = 0; i < 50; i++) {
            double middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
