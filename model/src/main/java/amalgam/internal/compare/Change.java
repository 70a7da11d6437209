package amalgam.internal.compare;

import java.util.Locale;

/** What became of a shape between two versions. */
public enum Change {
    CHANGED,
    ADDED,
    REMOVED,
    MOVED,
    SAME;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
