package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.syntax.SyntaxException;

/** Explains why a script does not compile. */
final class SyntaxErrors {
    private static final Pattern TEXT_OR_COMMENT = Pattern.compile(
            "'''[\\s\\S]*?'''|\"\"\"[\\s\\S]*?\"\"\"|'(?:\\\\.|[^'\\\\\\n])*+'|\"(?:\\\\.|[^\"\\\\\\n])*+\"|//.*|/\\*[\\s\\S]*?\\*/");

    /** How the compiler reports Java's limits on a class file. */
    private static final Pattern TOO_LARGE =
            Pattern.compile("(Method|Class|UTF8 string) too large|String too long|max number of supported arguments");

    /** Habits from other languages and editors, and what to do instead. */
    private static final List<Map.Entry<String, String>> HABITS = List.of(
            Map.entry(
                    "\\b(part|sketch|curve|detached|assembly|workplanes|\\w*[lL]ocations)\\s*(\\(.*\\))?\\s*<(?!=)",
                    "a block goes in braces, not in angle brackets: write part { ... }"),
            Map.entry("[‘’“”„]", "these are typographic quotes; retype them as ' or \""),
            Map.entry("[\u00a0\u2009\u202f−–]", "this line has a typographic space or dash; retype it"),
            Map.entry("(?m)#(?<!\\A#)", "a comment starts with //, not with #"),
            Map.entry(
                    "(?m)^[ \\t]*(with |from \\w+ import|(def|for|if|while|else)\\b.*:[ \\t]*$)",
                    "this looks like Python, but scripts are Groovy, with blocks in braces: part { ... }"),
            Map.entry(
                    "[(,=]\\s*\\(\\s*-?[\\w.]+\\s*,[^()>]*\\)",
                    "a point goes in square brackets: write [1, 2], not (1, 2)"),
            Map.entry("(?<![\\w.])\\d+(\\.\\d+)? ?(mm|cm|inch)\\b", "a unit follows a dot: write 5.mm"),
            Map.entry("['\"]", "this quote is never closed"));

    /** Lines of OpenSCAD, which the parser refuses for reasons of every kind. */
    private static final List<Map.Entry<String, String>> OPENSCAD = List.of(
            Map.entry("(?m)^[ \\t]*(module|function) +\\w+ *\\(", OpenScadLints.MODULE),
            Map.entry(
                    "(?m)^[ \\t]*(use|include) *<",
                    "this looks like OpenSCAD; include('file.groovy') gives another script's methods"),
            Map.entry(
                    "\\bimport *\\(", "this looks like OpenSCAD; write importStl, importSvg, importDxf or importStep"),
            Map.entry(
                    "\\bfor *\\( *\\w+ *= *\\[",
                    "this looks like OpenSCAD; write a loop as for (i in 0..3), or for (x in [5, 20])"));

    private SyntaxErrors() {}

    static boolean isTooLarge(Throwable failure) {
        return TOO_LARGE.matcher(String.valueOf(failure.getMessage())).find();
    }

    static AmalgamException explain(Throwable failure, String file, String text) {
        if (isTooLarge(failure)) {
            return new AmalgamException(
                            "the script is too long to compile, since Java allows a method or a block 64 kB of code and a"
                                    + " text 65,535 bytes; put its data into a file for readTable, or split it into methods",
                            failure)
                    .at(new SourceLine(file, 0));
        }
        if (!(failure instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage first)) {
            return new AmalgamException(
                            failure instanceof StackOverflowError
                                    ? "the script is nested too deeply to compile; split its longest expression"
                                    : "the script does not compile: "
                                            + failure.getMessage()
                                                    .replaceFirst("(?s)^startup failed:\\s*", "")
                                                    .lines()
                                                    .findFirst()
                                                    .orElse(""),
                            failure)
                    .at(new SourceLine(file, 0));
        }
        SyntaxException cause = first.getCause();
        String reason = cause.getOriginalMessage()
                .replaceAll("\\s+", " ")
                .replaceAll(" @ line \\d+, column \\d+\\.?", "")
                .strip();
        String code = codeOf(text);
        Optional<AmalgamException> better = habit(OPENSCAD, code, file);
        if (reason.matches("(Unexpected|Missing|Mismatched|Extraneous).*")) {
            // The parser often blames the start of the block that holds the fault.
            better = better.or(() -> habit(HABITS, code, file)).or(() -> unbalanced(code, file));
        }
        if (better.isPresent()) {
            return better.get();
        }
        return new AmalgamException(
                        "syntax: " + (reason.length() > 200 ? reason.substring(0, 200) + "…" : reason)
                                + "; check column " + cause.getStartColumn(),
                        failure)
                .at(new SourceLine(file, Math.max(0, cause.getLine())));
    }

    /** With each comment and each text in quotes blanked out, and all else in its place. */
    static String codeOf(String text) {
        return TEXT_OR_COMMENT
                .matcher(text)
                .replaceAll(match ->
                        "0" + match.group().substring(1).replaceAll(".", " ").replace("0", " "));
    }

    private static Optional<AmalgamException> habit(List<Map.Entry<String, String>> habits, String code, String file) {
        for (Map.Entry<String, String> habit : habits) {
            Matcher match = Pattern.compile(habit.getKey()).matcher(code);
            if (match.find()) {
                return Optional.of(at(habit.getValue(), code, match.start(), file));
            }
        }
        return Optional.empty();
    }

    private static Optional<AmalgamException> unbalanced(String code, String file) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < code.length(); i++) {
            int closing = ")]}".indexOf(code.charAt(i));
            if ("([{".indexOf(code.charAt(i)) >= 0) {
                open.push(i);
            } else if (closing >= 0 && (open.isEmpty() || code.charAt(open.peek()) == '{' && closing != 2)) {
                return Optional.of(at(
                        "this " + code.charAt(i) + " closes nothing; remove it, or add its opening bracket",
                        code,
                        i,
                        file));
            } else if (closing >= 0 && code.charAt(open.peek()) != "([{".charAt(closing)) {
                break;
            } else if (closing >= 0) {
                open.pop();
            }
        }
        return Optional.ofNullable(open.peek())
                .map(place -> at(
                        "this " + code.charAt(place) + " is never closed; add the missing "
                                + ")]}".charAt("([{".indexOf(code.charAt(place))),
                        code,
                        place,
                        file));
    }

    private static AmalgamException at(String message, String code, int place, String file) {
        return new AmalgamException("syntax: " + message).at(new SourceLine(file, (int)
                code.substring(0, place + 1).lines().count()));
    }
}
