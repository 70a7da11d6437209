package amalgam.internal.worker;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.UserFiles;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An error or a warning, in the user's terms.
 *
 * @param line null where no file is at fault
 * @param callers the script lines that led to that line, innermost first
 * @param trace the Java frames, for --debug; may be empty
 * @param source the text that the line is in; null where that is a file
 */
public record Problem(String message, SourceLine line, List<SourceLine> callers, String trace, String source)
        implements Serializable {
    public Problem(String message, SourceLine line, List<SourceLine> callers, String trace) {
        this(message, line, callers, trace, null);
    }

    public Problem(String message, SourceLine line) {
        this(message, line, List.of(), "");
    }

    /** For whatever was thrown outside a script. */
    public static Problem of(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure.problem();
        }
        if (thrown instanceof InvalidPathException invalid) {
            return of(PortablePaths.refusal(invalid));
        }
        return thrown instanceof AmalgamException known
                ? new Problem(known.getMessage(), known.sourceLine().orElse(null), List.of(), traceOf(thrown))
                : new Problem(
                        "Amalgam itself failed (" + thrown + "); please report this, with the output of --debug",
                        null,
                        List.of(),
                        traceOf(thrown));
    }

    public static String traceOf(Throwable thrown) {
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        return text.toString();
    }

    public Problem quoting(String text) {
        return new Problem(message, line, callers, trace, text);
    }

    /** Blames a file as a whole, unless something is blamed already. */
    public Problem orAt(Path file) {
        return line == null ? new Problem(message, new SourceLine(file.toString(), 0), callers, trace) : this;
    }

    /** {@code path:line: severity: message}, then the source line and its callers. Ends with a line feed. */
    public String text(String severity) {
        StringBuilder text = new StringBuilder(line == null ? "amalgam" : shown(line))
                .append(": ")
                .append(severity)
                .append(": ")
                .append(message)
                .append('\n');
        excerpt()
                .ifPresent(quoted -> text.append("  ")
                        .append(line.line())
                        .append(" | ")
                        .append(quoted)
                        .append('\n'));
        callers.forEach(
                caller -> text.append("  called from ").append(shown(caller)).append('\n'));
        return text.toString();
    }

    public Map<String, Object> toJson() {
        return Json.object(
                "message",
                message,
                "file",
                line == null ? null : shown(new SourceLine(line.file(), 0)),
                "line",
                line == null || line.line() == 0 ? null : line.line());
    }

    /** The line's text, as the file now has it. */
    public Optional<String> excerpt() {
        try {
            return line == null
                            || line.line() == 0
                            || source == null
                                    && PortablePaths.parse(line.file())
                                            .filter(Files::isRegularFile)
                                            .isEmpty()
                    ? Optional.empty()
                    : (source == null ? UserFiles.text(Path.of(line.file())) : source)
                            .lines()
                            .skip(line.line() - 1L)
                            .findFirst()
                            .map(text -> text.substring(0, Math.min(200, text.length()))
                                    .replaceAll("[\\p{Cc}&&[^\t]]", "?"));
        } catch (AmalgamException e) {
            return Optional.empty();
        }
    }

    public static String shown(SourceLine line) {
        return new SourceLine(
                        PortablePaths.parse(line.file())
                                .filter(Path::isAbsolute)
                                .map(FileErrors::shown)
                                .orElse(line.file()),
                        line.line())
                .toString();
    }
}
