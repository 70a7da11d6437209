package amalgam.internal.format.writing;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.support.Switches;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a picture's options as users give them: alike in flags, in amalgam.toml and in scripts. */
public final class PictureSettings {
    public static final List<String> KEYS = List.of("view", "size", "section", "explode");

    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,2})?";

    private static final Map<String, Vector> VIEWS = Map.of(
            "iso", new Vector(1, -1, 1),
            "front", new Vector(0, -1, 0),
            "back", new Vector(0, 1, 0),
            "left", new Vector(-1, 0, 0),
            "right", new Vector(1, 0, 0),
            "top", new Vector(0, 0, 1),
            "bottom", new Vector(0, 0, -1));

    private static final List<Axis> AXES = List.of(Axis.X, Axis.Y, Axis.Z);

    private PictureSettings() {}

    public static List<String> viewNames() {
        return VIEWS.keySet().stream().sorted().toList();
    }

    /** With values, by {@link #KEYS}, in place of its own. A refusal begins with the prefix and then the key. */
    public static PictureOptions applied(PictureOptions options, Map<String, ?> values, String prefix) {
        PictureOptions changed = options;
        try {
            for (String key : KEYS) {
                changed = values.get(key) == null ? changed : with(changed, key, values.get(key));
            }
        } catch (AmalgamException e) {
            throw new AmalgamException(prefix + e.getMessage(), e);
        }
        return changed;
    }

    private static PictureOptions with(PictureOptions options, String key, Object value) {
        String text = (value instanceof List<?> list
                        ? list.stream().map(String::valueOf).collect(Collectors.joining(","))
                        : value.toString())
                .strip()
                .toLowerCase(Locale.ROOT);
        return switch (key) {
            case "view" -> options.seenFrom(view(value, text));
            case "size" -> sized(options, text);
            case "section" -> options.cut(section(value, text));
            default -> options.exploded(explosion(text));
        };
    }

    private static Vector view(Object value, String text) {
        if (value instanceof Vector direction) {
            return direction;
        }
        if (value instanceof Axis axis) {
            return axis.direction();
        }
        return "auto".equals(text)
                ? null
                : Optional.ofNullable(VIEWS.get(text))
                        .or(() -> numbers(text, ",", 3).map(Vector::of))
                        .orElseThrow(() -> refuse(
                                "view",
                                text,
                                "auto, iso, front, back, left, right, top, bottom, or a direction such as 1,-1,0.5"));
    }

    private static PictureOptions sized(PictureOptions options, String text) {
        double[] sides = numbers(text, "[x×,]", 2)
                .filter(both -> Arrays.stream(both).allMatch(side -> side == Math.rint(side)))
                .orElseThrow(() -> refuse("size", text, "a width and a height in whole pixels, such as 800x600"));
        return options.sized((int) sides[0], (int) sides[1]);
    }

    private static PictureOptions.Section section(Object value, String text) {
        if (value instanceof Plane plane) {
            return new PictureOptions.Section(plane.normal(), plane.origin());
        }
        if (value instanceof Axis axis) {
            return new PictureOptions.Section(axis.direction(), null);
        }
        if (List.of("none", "false").contains(text)) {
            return null;
        }
        if (!text.matches("[xyz](\\s*=\\s*" + NUMBER + ")?")) {
            throw refuse("section", text, "x, y or z for a cut through the middle, a place such as y=12.5, or none");
        }
        Vector normal = AXES.get(text.charAt(0) - 'x').direction();
        return new PictureOptions.Section(
                normal,
                numbers(text.substring(text.indexOf('=') + 1), ",", 1)
                        .map(place -> normal.multiply(place[0]))
                        .orElse(null));
    }

    private static double explosion(String text) {
        return numbers(text, ",", 1)
                .map(share -> share[0])
                .or(() -> Switches.parse(text).map(on -> on ? 1.0 : 0.0))
                .orElseThrow(() -> refuse("explode", text, "true, false or a number"));
    }

    private static Optional<double[]> numbers(String text, String separator, int count) {
        List<String> parts =
                Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
        return parts.size() == count && parts.stream().allMatch(part -> part.matches(NUMBER))
                ? Optional.of(parts.stream().mapToDouble(Double::parseDouble).toArray())
                : Optional.empty();
    }

    private static AmalgamException refuse(String key, String text, String wanted) {
        return new AmalgamException(key + " is '" + text + "', but it must be " + wanted);
    }
}
