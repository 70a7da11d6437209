package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.worker.Problem;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.InvokerInvocationException;

/** Turns whatever a script threw into a {@link Problem}: the cause in the script's terms, its line, and the callers. */
final class ScriptProblems {
    private static final int MAX_CALLERS = 4;

    private final Tracker tracker;

    ScriptProblems(Tracker tracker) {
        this.tracker = tracker;
    }

    Problem of(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof InvokerInvocationException
                        || cause instanceof UndeclaredThrowableException
                        || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        List<SourceLine> lines = tracker.lines(cause.getStackTrace());
        Optional<SourceLine> blamed = cause instanceof AmalgamException known ? known.sourceLine() : Optional.empty();
        if (lines.isEmpty() && cause instanceof RuntimeException && !(cause instanceof KernelException)) {
            return Problem.of(cause);
        }
        SourceLine line = blamed.orElse(lines.isEmpty() ? null : lines.get(0));
        String text = line == null ? "" : tracker.textOf(line.file());
        List<SourceLine> callers =
                lines.isEmpty() || !lines.get(0).equals(line) ? List.of() : callers(cause.getStackTrace(), line);
        return new Problem(Diagnostics.explain(cause, text), line, callers, Problem.traceOf(thrown));
    }

    /** The lines that called a method. Those that only opened a block round the fault say nothing. */
    private List<SourceLine> callers(StackTraceElement[] frames, SourceLine line) {
        List<StackTraceElement> own = Stream.of(frames)
                .filter(frame -> !tracker.lines(frame).isEmpty())
                .toList();
        return IntStream.range(1, own.size())
                .filter(i -> !"doCall".equals(own.get(i - 1).getMethodName()))
                .mapToObj(i -> tracker.lines(own.get(i)).get(0))
                .filter(caller -> !caller.equals(line))
                .distinct()
                .limit(MAX_CALLERS)
                .toList();
    }
}
