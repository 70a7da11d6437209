package amalgam.internal.format.reading;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Suggestions;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The layers that were asked for, by name in any case; none means all that are shown. */
public final class LayerFilter {
    private final List<String> wanted;
    private final Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    public LayerFilter(List<String> wanted) {
        this.wanted = wanted;
    }

    public boolean areAll() {
        return wanted.isEmpty();
    }

    /** Whether a layer of the file, whose name may be null, was asked for by name. */
    public boolean include(String name) {
        if (name != null) {
            seen.add(name);
        }
        return wanted.stream().anyMatch(layer -> layer.equalsIgnoreCase(name));
    }

    /** Refuses a name that {@link #include} never heard. */
    public void requireFound() {
        for (String layer : wanted) {
            if (!seen.contains(layer)) {
                throw new AmalgamException(
                        "it has no layer '" + layer + "' with anything on it" + Suggestions.hint(layer, seen));
            }
        }
    }
}
