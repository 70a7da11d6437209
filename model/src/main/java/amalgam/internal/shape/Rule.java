package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The rules of {@code amalgam check}, which a shape can waive. */
public enum Rule {
    BED,
    THIN_WALL,
    OVERHANG,
    FLOATING,
    INTERFERENCE,
    ENGAGEMENT,
    PARAMETERS;

    static Rule named(String operation, String name) {
        List<String> names = Stream.of(values()).map(Rule::toString).toList();
        if (!names.contains(name)) {
            throw new AmalgamException(
                    operation + ": there is no rule '" + name + "'" + Suggestions.hint(String.valueOf(name), names));
        }
        return values()[names.indexOf(name)];
    }

    /** As users write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
