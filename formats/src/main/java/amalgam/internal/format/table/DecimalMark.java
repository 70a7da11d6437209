package amalgam.internal.format.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways in which spreadsheets write numbers: 1,234.5 and 1.234,5. Spaces and apostrophes group digits in both. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int MAX_LENGTH = 100;

    private final Pattern number;

    DecimalMark(char sign, char grouping) {
        // A whole part such as 007 is a code, and stays text.
        String whole = "0|[1-9]\\d*|[1-9]\\d{0,2}(?:[" + grouping + "'’\\h]\\d{3})+";
        this.number = Pattern.compile(
                "([-+−–]?)(?=[" + sign + "]?\\d)(" + whole + ")?(?:[" + sign + "](\\d*))?([eE][-+]?\\d{1,3})?");
    }

    static boolean isNumber(String cell) {
        return POINT.parse(cell).isPresent() || COMMA.parse(cell).isPresent();
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** Of the type that the same number has in a script: an Integer if it is written whole and fits, else a BigDecimal. */
    Optional<Number> parse(String cell) {
        Matcher match = number.matcher(narrow(cell));
        if (cell.length() > MAX_LENGTH || !match.matches()) {
            return Optional.empty();
        }
        String digits = (match.group(1).isEmpty() || "+".equals(match.group(1)) ? "" : "-")
                + (match.group(2) == null ? "0" : match.group(2).replaceAll("\\D", ""));
        String rest =
                (match.group(3) == null ? "" : "." + match.group(3)) + (match.group(4) == null ? "" : match.group(4));
        BigDecimal value = new BigDecimal(digits + rest);
        boolean isInteger = rest.isEmpty() && value.unscaledValue().bitLength() < Integer.SIZE;
        return Optional.of(isInteger ? (Number) value.intValue() : value);
    }

    /** East Asian keyboards type digits and signs in their full-width forms. */
    private static String narrow(String cell) {
        char[] letters = cell.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= '！' && letters[i] <= '～') {
                letters[i] = (char) (letters[i] - '！' + '!');
            }
        }
        return new String(letters);
    }
}
