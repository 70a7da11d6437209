package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.builder.Scope;
import amalgam.internal.builder.Session;
import amalgam.internal.graph.Node;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.UserFiles;
import amalgam.internal.worker.Event;
import groovy.lang.Binding;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Compiles and runs the script files of one run. An included script runs once, however often it is included. */
final class ScriptLoader {
    private final Tracker tracker;
    private final Session session;
    private final Map<Path, Object> included = new HashMap<>();
    private final Deque<Path> running = new ArrayDeque<>();
    private int includeDepth;

    ScriptLoader(Tracker tracker, Session session) {
        this.tracker = tracker;
        this.session = session;
    }

    /** Runs a script, and gives its last value. {@code compiled} is called just before its first line. */
    Object run(Path file, Runnable compiled) {
        PartScript script = load(file);
        compiled.run();
        return run(file, script);
    }

    /** Gives the script object, with its methods and variables; null if the file holds only classes. */
    Object include(Path file) {
        if (running.contains(file)) {
            throw new AmalgamException("include: " + FileErrors.shown(file)
                    + " includes itself, directly or through others; move what they share into a third script");
        }
        if (!included.containsKey(file)) {
            PartScript script = load(file);
            includeDepth++;
            try {
                session.within(new Scope(), () -> run(file, script));
            } finally {
                includeDepth--;
            }
            included.put(file, script);
        }
        return included.get(file);
    }

    Path innermost() {
        return running.element();
    }

    boolean isIncluding() {
        return includeDepth > 0;
    }

    private PartScript load(Path file) {
        String text = UserFiles.input(file);
        if (text.indexOf('\0') >= 0) {
            throw new AmalgamException(
                    FileErrors.shown(file)
                            + " is not a text file, so it cannot be a script; for a model file, use an import word or 'amalgam convert'");
        }
        SourceLine wholeFile = new SourceLine(file.toString(), 0);
        CompiledScript source = Node.attempt("compiling", wholeFile, () -> ScriptCache.compile(file.toString(), text));
        tracker.add(source);
        tracker.tell(new Event.Running("", wholeFile));
        return source.instantiate(new Binding());
    }

    private Object run(Path file, PartScript script) {
        running.push(file);
        try {
            return script == null ? null : script.run();
        } finally {
            running.pop();
        }
    }
}
