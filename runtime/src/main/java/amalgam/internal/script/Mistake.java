package amalgam.internal.script;

/**
 * A fault that shows in a script's text.
 *
 * @param start the offset of its first character
 * @param replacement what was probably meant in its place, or null
 */
public record Mistake(Severity severity, String message, int start, int end, String replacement) {
    public enum Severity {
        SYNTAX,
        ERROR,
        WARNING
    }

    /** Whether nothing else could be checked. */
    public boolean stopsCompiling() {
        return severity == Severity.SYNTAX;
    }
}
