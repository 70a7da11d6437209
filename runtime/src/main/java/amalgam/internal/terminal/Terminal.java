package amalgam.internal.terminal;

import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Problem;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Standard output and error, with progress and colour only on a terminal. Any thread may write. */
public final class Terminal {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final boolean INTERACTIVE =
            OperatingSystem.current().isTerminal(2) && !"dumb".equals(System.getenv("TERM"));
    private static final boolean COLOR =
            INTERACTIVE && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    private static final int WIDEST_PROGRESS = 78;

    private static volatile boolean debug;

    private final boolean json;
    private final Map<Path, List<Problem>> warnings = new HashMap<>();
    private long start = System.nanoTime();
    private boolean progressShown;

    /** With {@code json}, standard output is kept for the one document. */
    public Terminal(boolean json) {
        this.json = json;
    }

    public static void showJavaFrames(boolean wanted) {
        debug = wanted;
    }

    /** Starts a new piece of work, whose first second shows no progress. */
    public synchronized void restart() {
        start = System.nanoTime();
        warnings.clear();
    }

    /** Shows an event from a script's job. */
    public synchronized void hear(Path source, Event event) {
        if (event instanceof Event.Output output) {
            write(output.toStandardError() || json ? System.err : System.out, output.text());
        } else if (event instanceof Event.Warning warning) {
            warnings.computeIfAbsent(source, key -> new ArrayList<>())
                    .add(warning.problem().orAt(source));
            warning(warning.problem().orAt(source));
        } else if (event instanceof Event.Trace trace && debug) {
            write(
                    System.err,
                    (trace.line() == null ? FileErrors.shown(source) : Problem.shown(trace.line())) + ": debug: "
                            + trace.text() + "\n");
        } else if (event instanceof Event.Running running && INTERACTIVE && System.nanoTime() - start > QUIET_NANOS) {
            String text = (System.nanoTime() - start) / 1_000_000_000 + " s  "
                    + (running.line() == null ? FileErrors.shown(source) : Problem.shown(running.line())) + "  "
                    + running.operation();
            write(System.err, text.substring(0, Math.min(text.length(), WIDEST_PROGRESS)));
            progressShown = true;
        }
    }

    public synchronized List<Problem> warningsOf(Path source) {
        return List.copyOf(warnings.getOrDefault(source, List.of()));
    }

    public synchronized void error(Problem problem) {
        write(System.err, problem.text(COLOR ? "\033[1;31merror\033[0m" : "error") + (debug ? problem.trace() : ""));
    }

    public synchronized void warning(Problem problem) {
        write(System.err, problem.text(COLOR ? "\033[1;33mwarning\033[0m" : "warning"));
    }

    /** A line for people, which --json leaves out. */
    public synchronized void say(String line) {
        if (!json) {
            write(System.out, line + "\n");
        }
    }

    /** Columns that are as wide as their cells need. */
    public void table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        rows.forEach(row -> say(IntStream.range(0, row.size())
                .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                .collect(Collectors.joining("  "))
                .stripTrailing()));
    }

    /** The result for programs, which only --json shows. */
    public synchronized void document(Supplier<Object> result) {
        if (json) {
            write(System.out, Json.write(result.get()));
        }
    }

    /** Removes the line of progress, if there is one. */
    public synchronized void settle() {
        write(System.err, "");
    }

    private void write(PrintStream stream, String text) {
        if (progressShown) {
            System.err.print("\r\033[K");
            progressShown = false;
        }
        stream.print(text);
        stream.flush();
    }
}
