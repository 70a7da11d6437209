package amalgam.internal.script;

import amalgam.error.SourceLine;
import amalgam.internal.support.Numbers;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Problem;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Passes on each distinct warning of a run. Past the first hundred, it only counts them. */
final class Warnings {
    private static final int MAX_SHOWN = 100;

    private final Set<String> seen = new HashSet<>();
    private final Consumer<Event> listener;
    private SourceLine firstHidden;
    private int hidden;

    Warnings(Consumer<Event> listener) {
        this.listener = listener;
    }

    void add(String message, SourceLine line) {
        if (!seen.add(line + message)) {
            return;
        }
        if (seen.size() <= MAX_SHOWN) {
            listener.accept(new Event.Warning(new Problem(message, line)));
        } else if (hidden++ == 0) {
            firstHidden = line;
        }
    }

    /** Says how many have been held back since the last call, at the line of the first of them. */
    void reportHidden() {
        if (hidden > 0) {
            listener.accept(new Event.Warning(new Problem(
                    Numbers.count(hidden, "more warning") + " not shown, starting here; only the first " + MAX_SHOWN
                            + " are listed, so mend those to see the rest",
                    firstHidden)));
            hidden = 0;
        }
    }
}
