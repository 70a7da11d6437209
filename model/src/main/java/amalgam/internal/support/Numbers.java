package amalgam.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale, with no exponent and no trailing zeros. */
public final class Numbers {
    private Numbers() {}

    /** For messages: six significant digits. */
    public static String text(double value) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).round(new MathContext(6)))
                : String.valueOf(value);
    }

    /** At most the given number of decimals. */
    public static String text(double value, int decimals) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
                : String.valueOf(value);
    }

    /** "1 face", "2 faces". */
    public static String count(long count, String noun) {
        return count + " " + (count == 1 ? noun : plural(noun));
    }

    public static String plural(String noun) {
        return "vertex".equals(noun) ? "vertices" : noun + "s";
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
