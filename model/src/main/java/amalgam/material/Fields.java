package amalgam.material;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A material's properties as a script or a file gave them, with typed access and errors. None is null.
 *
 * @param subject starts each error
 * @param files where a path among the values leads
 */
record Fields(String subject, Map<String, Object> values, Function<String, Path> files) {
    private static final int MAX_SHOWN_LENGTH = 60;

    /** A key may be written as youngs_modulus or as youngsModulus. */
    static Fields of(String subject, Map<?, ?> given, Function<String, Path> files) {
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((key, value) -> {
            if (value != null) {
                values.put(camelCase(String.valueOf(key)), value instanceof CharSequence ? value.toString() : value);
            }
        });
        return new Fields(subject, values, files);
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    double number(String key, double least, double most) {
        if (values.get(key) instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most) {
            return number.doubleValue();
        }
        String from = Double.isFinite(least) ? " from " + Numbers.text(least) : "";
        throw refuse(key, "a number" + from + (most < Double.MAX_VALUE ? " to " + Numbers.text(most) : ""));
    }

    String text(String key) {
        if (values.get(key) instanceof String text && !text.isBlank()) {
            return text;
        }
        throw refuse(key, "text in quotes");
    }

    /** The file that a value names, noted as an input. */
    Path file(String key) {
        Object value = values.get(key);
        try {
            Path file = files.apply(value instanceof Path || value instanceof File ? value.toString() : text(key));
            Evaluation.current().dependsOn(file);
            return file;
        } catch (InvalidPathException e) {
            throw new AmalgamException(subject + ": " + key + " is not a path: " + e.getReason(), e);
        }
    }

    AmalgamException refuse(String key, String wanted) {
        Object value = values.get(key);
        String shown = value instanceof Number number
                ? Numbers.text(number.doubleValue())
                : value instanceof String ? "'" + value + "'" : String.valueOf(value);
        return new AmalgamException(subject + ": " + key + " is "
                + (shown.length() > MAX_SHOWN_LENGTH ? shown.substring(0, MAX_SHOWN_LENGTH) + "…" : shown)
                + ", but it must be " + wanted);
    }

    private static String camelCase(String key) {
        StringBuilder camel = new StringBuilder();
        for (String word : key.split("_")) {
            camel.append(
                    camel.isEmpty() || word.isEmpty()
                            ? word
                            : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return camel.toString();
    }
}
