package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Conversions;
import amalgam.internal.support.Suggestions;
import java.util.List;
import java.util.Map;

/** The named options that a script gave to a method of a value. Those of words are bound by their declarations. */
final class NamedOptions {
    private final String method;
    private final Map<?, ?> given;

    NamedOptions(String method, Map<?, ?> given, String... known) {
        this.method = method;
        this.given = given;
        for (Object key : given.keySet()) {
            String name = String.valueOf(key);
            if (!List.of(known).contains(name)) {
                throw new AmalgamException(
                        method + " has no option '" + name + "'" + Suggestions.hint(name, List.of(known)));
            }
        }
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
