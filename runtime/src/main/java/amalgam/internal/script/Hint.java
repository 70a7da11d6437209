package amalgam.internal.script;

import amalgam.internal.binding.FamiliarNames;
import amalgam.internal.support.Suggestions;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is said of a name that does not exist.
 *
 * @param replacement the name to write in its place; null if the remedy is more than that
 */
record Hint(String message, String replacement) {
    Hint(String message) {
        this(message, null);
    }

    /** A fault, followed by our name for another language's, or else by the nearest of the known names. */
    static Hint of(String fault, String name, Stream<String> known) {
        Optional<String> familiar = FamiliarNames.ofWord(name);
        if (familiar.isPresent()) {
            return new Hint(fault + familiar.get(), FamiliarNames.synonym(name).orElse(null));
        }
        return Suggestions.nearest(name, known.toList())
                .map(match -> new Hint(fault + "; did you mean '" + match + "'?", match))
                .orElseGet(() -> new Hint(fault + "; check its spelling in the reference"));
    }
}
