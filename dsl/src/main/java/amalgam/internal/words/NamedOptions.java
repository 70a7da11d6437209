package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Conversions;
import amalgam.internal.support.Suggestions;
import java.util.List;
import java.util.Map;

/** The named options that a script gave to a method of a value. Those of words are bound by their declarations. */
public final class NamedOptions {
    private static final Map<String, List<String>> BY_METHOD = Map.of(
            "bought", List.of("price", "url"),
            "filterBy", List.of("reverse", "tolerance"),
            "groupBy", List.of("reverse", "tolerance"),
            "highest", List.of("tolerance"),
            "locationAt", List.of("twist"),
            "lowest", List.of("tolerance"),
            "printed", List.of("on", "infill", "perimeters", "supports"),
            "sortBy", List.of("reverse"),
            "sortByDistance", List.of("reverse"));

    private final String method;
    private final Map<?, ?> given;

    NamedOptions(String method, Map<?, ?> given) {
        this.method = method;
        this.given = given;
        for (Object key : given.keySet()) {
            String name = String.valueOf(key);
            if (!of(method).contains(name)) {
                throw new AmalgamException(refusal(method, name));
            }
        }
    }

    /** Those that the methods of a name take; for most, none. */
    public static List<String> of(String method) {
        return BY_METHOD.getOrDefault(method, List.of());
    }

    /** What is said of an option that a method does not take. */
    public static String refusal(String method, String option) {
        return method + " has no option '" + option + "'" + Suggestions.hint(option, of(method));
    }

    double number(String name, double otherwise) {
        return given.containsKey(name) ? Conversions.to(Double.class, method, name, given.get(name)) : otherwise;
    }

    /** Null if it was not given. */
    <T> T value(String name, Class<T> type) {
        return given.containsKey(name) ? Conversions.to(type, method, name, given.get(name)) : null;
    }

    boolean flag(String name, boolean otherwise) {
        return given.containsKey(name) ? Conversions.to(Boolean.class, method, name, given.get(name)) : otherwise;
    }
}
