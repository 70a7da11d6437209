package amalgam.internal.support;

import amalgam.error.SourceLine;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The surroundings of one run of a script: where it is, and who hears its warnings. Shapes are plain values that Java
 * programs use with no such run, so this is the one thing that is found by thread rather than passed along.
 */
public class Evaluation {
    /** With a file's name after it, an operation whose crash is that file's fault: the kernel trusts what it reads. */
    public static final String READING = "the reading of ";

    private static final ThreadLocal<Evaluation> CURRENT = ThreadLocal.withInitial(Evaluation::new);

    private final Map<Class<?>, Object> state = new HashMap<>();

    public static Evaluation current() {
        return CURRENT.get();
    }

    /** Does some work on this thread as part of this evaluation. */
    public final <T> T run(Supplier<T> work) {
        Evaluation outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Something that lives as long as this evaluation, made when it is first asked for. */
    public final <T> T state(Class<T> type, Supplier<T> initial) {
        if (!state.containsKey(type)) {
            state.put(type, initial.get());
        }
        return type.cast(state.get(type));
    }

    /** The script line that is running, or null. */
    public SourceLine line() {
        return null;
    }

    /** Hears that the kernel starts on an operation that a line, perhaps null, asked for. */
    public void started(String operation, SourceLine line) {
        // Only a script host follows progress.
    }

    /** Hears that the operation last started has ended, well or badly. */
    public void finished() {
        // Only a script host follows progress.
    }

    /** Hears how an operation was done, for {@code --debug}. */
    public void trace(String message) {
        // Only a script host shows these.
    }

    public final void warn(String message) {
        warn(message, line());
    }

    public void warn(String message, SourceLine line) {
        System.getLogger("amalgam").log(System.Logger.Level.WARNING, message);
    }

    /** Where a path that a script wrote leads: from that script's folder. */
    public Path resolve(String path) {
        return Path.of(path).toAbsolutePath().normalize();
    }

    /** Records that the result depends on a file, or on its absence. Call it before reading the file. */
    public void dependsOn(Path file) {
        // Only a script host tracks inputs.
    }

    /** The folder that holds amalgam.toml and what belongs to it. */
    public Path projectRoot() {
        return Path.of("").toAbsolutePath();
    }
}
