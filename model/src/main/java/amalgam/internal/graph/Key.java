package amalgam.internal.graph;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.support.Sha256;
import java.util.Arrays;
import java.util.List;

/** Content hashes of steps. */
final class Key {
    private Key() {}

    static String of(String operation, List<Node> inputs, Object... arguments) {
        StringBuilder text = new StringBuilder(operation);
        inputs.forEach(input -> text.append(' ').append(input.key()));
        append(text, Arrays.asList(arguments));
        return Sha256.of(text.toString());
    }

    /** Only types whose every bit is written are allowed, since a lossy key would give a wrong shape. */
    private static void append(StringBuilder text, Object value) {
        if (value instanceof double[] numbers) {
            text.append('(');
            for (double number : numbers) {
                text.append(Long.toHexString(Double.doubleToLongBits(number))).append(',');
            }
            text.append(')');
        } else if (value instanceof Double number) {
            append(text, new double[] {number});
        } else if (value instanceof Vector vector) {
            append(text, vector.toArray());
        } else if (value instanceof Location location) {
            append(text, location.toMatrix());
        } else if (value instanceof Plane plane) {
            append(text, plane.getLocation());
        } else if (value instanceof Axis axis) {
            append(text, List.of(axis.origin(), axis.direction()));
        } else if (value instanceof List<?> list) {
            text.append('[');
            list.forEach(item -> append(text, item));
            text.append(']');
        } else if (value == null || value instanceof Integer || value instanceof Boolean || value instanceof Enum) {
            text.append(value).append(';');
        } else if (value instanceof String string) {
            text.append(string.length()).append(':').append(string);
        } else {
            throw new IllegalArgumentException("no content hash for " + value.getClass());
        }
    }
}
