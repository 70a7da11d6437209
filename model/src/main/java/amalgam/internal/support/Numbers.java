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

    /** So many significant digits, but all of those before the point. */
    public static String rough(double value, int digits) {
        return text(value, (int) Math.max(0, Math.min(9, digits - 1 - Math.floor(Math.log10(Math.abs(value))))));
    }

    /** The size of a file. */
    public static String bytes(long count) {
        return count < 1_000_000 ? text(count / 1e3, 1) + " kB" : text(count / 1e6, 1) + " MB";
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
