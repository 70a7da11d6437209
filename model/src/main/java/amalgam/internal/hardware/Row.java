package amalgam.internal.hardware;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One size in a table, with all that it takes from that table.
 *
 * @param heading such as "[screw.cap]"
 * @param line where a project has written or changed it; otherwise null
 */
public record Row(String heading, String size, Map<String, Object> values, SourceLine line) {
    public boolean has(String key) {
        return values.containsKey(key);
    }

    public double number(String key) {
        return ((Number) value(key)).doubleValue();
    }

    public double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    /** Those of the keys that it has. */
    public Map<String, Double> numbers(String... keys) {
        return Stream.of(keys).filter(this::has).collect(Collectors.toUnmodifiableMap(key -> key, this::number));
    }

    /** Ascending; empty if the key is missing. */
    public List<Double> list(String key) {
        return Json.asArray(values.get(key)).stream()
                .map(number -> ((Number) number).doubleValue())
                .sorted()
                .toList();
    }

    public String text(String key) {
        return (String) value(key);
    }

    public boolean flag(String key) {
        return Boolean.TRUE.equals(values.get(key));
    }

    /** The table's name and the size. */
    public String designation() {
        return text("name") + " " + size;
    }

    /** Each figure must be less than the next, or the body would be wrong. */
    public void requireLess(String... keys) {
        for (int i = 1; i < keys.length; i++) {
            requireLess(keys[i - 1], number(keys[i - 1]), keys[i], number(keys[i]));
        }
    }

    public void requireLess(String name, double value, String otherName, double other) {
        if (value >= other) {
            throw fault(name + " is " + Numbers.text(value) + ", but it must be less than " + otherName + ", "
                    + Numbers.text(other));
        }
    }

    public AmalgamException fault(String message) {
        return new AmalgamException(heading + " " + size + ": " + message).at(line);
    }

    private Object value(String key) {
        if (!has(key)) {
            throw fault(key + " is missing; add it to the row, or to its table");
        }
        return values.get(key);
    }
}
