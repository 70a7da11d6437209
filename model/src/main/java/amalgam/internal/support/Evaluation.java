package amalgam.internal.support;

import amalgam.error.SourceLine;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The context of one run of a script: its current line, its warnings and its inputs. Shapes are plain values that Java
 * programs use with no such run, so this is a thread-local, and the only one. This base class serves those programs.
 */
public class Evaluation {
    /** Starts the name of an operation that reads a file. A crash in it is blamed on that file, which follows. */
    public static final String READING = "the reading of ";

    private static final ThreadLocal<Evaluation> CURRENT = ThreadLocal.withInitial(Evaluation::new);

    private final Map<Class<?>, Object> state = new HashMap<>();

    public static Evaluation current() {
        return CURRENT.get();
    }

    /** Does some work on this thread with this as the current evaluation. */
    public final <T> T run(Supplier<T> work) {
        Evaluation outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** The one object of a type that lives as long as this evaluation, created on first use. */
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

    /** Whether steps hold on to their inputs and builders to their earlier shapes, for a viewer to look back at. */
    public boolean keepsHistory() {
        return false;
    }

    /** Called when the kernel starts an operation. {@code line} asked for it, and may be null. */
    public void started(String operation, SourceLine line) {
        // Only a script host follows progress.
    }

    /** Called when the operation last started has returned or thrown. */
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

    /** Resolves a path that a script wrote, against that script's folder. */
    public Path resolve(String path) {
        return PortablePaths.find(Path.of(""), path);
    }

    /** Records that the result depends on a file, or on its absence. Call it before reading the file. */
    public void dependsOn(Path file) {
        // Only a script host tracks inputs.
    }

    /** How far a mesh may stray from a curved surface. */
    public MeshTolerance meshTolerance() {
        return MeshTolerance.DEFAULT;
    }

    /** The project's printer. A script's result depends on it once this is called. */
    public Printer printer() {
        return Printer.DEFAULT;
    }

    /** The folder that holds amalgam.toml and what belongs to it. */
    public Path projectRoot() {
        return Path.of("").toAbsolutePath();
    }
}
