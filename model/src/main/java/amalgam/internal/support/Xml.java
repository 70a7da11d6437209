package amalgam.internal.support;

/** Puts users' text into XML. */
public final class Xml {
    private Xml() {}

    /** For an element or an attribute in double quotes. A character that XML cannot hold becomes U+FFFD. */
    public static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        for (int letter : text.codePoints().toArray()) {
            switch (letter) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(letter).append(';');
                default -> out.appendCodePoint(isAllowed(letter) ? letter : 0xFFFD);
            }
        }
        return out.toString();
    }

    private static boolean isAllowed(int letter) {
        return letter >= ' '
                && letter != 0xFFFE
                && letter != 0xFFFF
                && Character.getType(letter) != Character.SURROGATE;
    }
}
