package amalgam.internal.format.svg;

import amalgam.error.AmalgamException;
import amalgam.internal.curve2d.Point;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers, flags and words of an attribute, in full precision. */
final class Cursor {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    /** In pixels. */
    private static final Map<String, Double> UNITS = Map.of(
            "",
            1.0,
            "px",
            1.0,
            "in",
            96.0,
            "cm",
            96 / 2.54,
            "mm",
            96 / 25.4,
            "q",
            96 / 101.6,
            "pt",
            96.0 / 72,
            "pc",
            16.0,
            "em",
            16.0,
            "ex",
            8.0);

    private final XmlTree.Element element;
    private final String text;
    private final Matcher number;
    private int position;

    Cursor(XmlTree.Element element, String text) {
        this.element = element;
        this.text = text;
        number = NUMBER.matcher(text);
    }

    /** An attribute in user units. {@code whole} is what a percentage is taken of. */
    static double length(XmlTree.Element element, String attribute, double whole, double fallback) {
        return lengthOf(element, element.get(attribute, ""), whole, fallback);
    }

    /** Like {@link #length}, for the value of a style. */
    static double lengthOf(XmlTree.Element element, String text, double whole, double fallback) {
        String value = text.strip();
        if (value.isEmpty() || "auto".equals(value)) {
            return fallback;
        }
        Cursor cursor = new Cursor(element, value);
        double amount = cursor.number();
        String unit = value.substring(cursor.position).strip().toLowerCase(Locale.ROOT);
        if (!"%".equals(unit) && !UNITS.containsKey(unit)) {
            throw cursor.expected("a unit such as mm");
        }
        return amount * UNITS.getOrDefault(unit, whole / 100);
    }

    boolean hasMore() {
        while (position < text.length() && (text.charAt(position) <= ' ' || text.charAt(position) == ',')) {
            position++;
        }
        return position < text.length();
    }

    boolean hasNumber() {
        return hasMore() && number.region(position, text.length()).lookingAt();
    }

    double number() {
        if (!hasNumber() || Double.isNaN(SourceFile.number(number.group()))) {
            throw expected("a number");
        }
        position = number.end();
        return Double.parseDouble(number.group());
    }

    Point point() {
        return new Point(number(), number());
    }

    /** One digit, which may touch the next number. */
    boolean flag() {
        return oneOf("01", "0 or 1") == '1';
    }

    char oneOf(String characters, String description) {
        if (!hasMore() || characters.indexOf(text.charAt(position)) < 0) {
            throw expected(description);
        }
        position++;
        return text.charAt(position - 1);
    }

    /** The letters that come next; perhaps none. */
    String word() {
        int start = hasMore() ? position : text.length();
        while (position < text.length() && Character.isLetter(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    AmalgamException expected(String what) {
        return SourceFile.damaged("the <" + element.name() + "> at line " + element.line() + " has "
                + (hasMore() ? SourceFile.quoted(text.substring(position)) : "nothing more") + " where " + what
                + " belongs");
    }
}
