package amalgam.internal.format.svg;

import amalgam.error.AmalgamException;
import amalgam.internal.curve2d.FillLayer;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree;
import amalgam.material.Color;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the colours of fills and strokes. A gradient has the mean of its stops, and anything unknown is black. */
record Paints(Map<String, XmlTree.Element> byId, Styles styles) {
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(([^)]*)\\).*");
    private static final Pattern SERVER = Pattern.compile("(?i)url\\(\\s*['\"]?([^'\")\\s]*)['\"]?\\s*\\)(.*)");
    private static final int MAX_LINKS = 16;

    /** Of "fill" or "stroke", under the opacity of the groups round it; null if it paints nothing. */
    Color of(Map<String, String> style, String property, double opacity) {
        String paint = style.getOrDefault(property, "fill".equals(property) ? "black" : "none");
        Matcher server = SERVER.matcher(paint);
        Color color = server.matches()
                ? gradient(server.group(1)).orElseGet(() -> plain(server.group(2), style))
                : plain(paint, style);
        Color seen = faded(color, opacity * share(style.get(property + "-opacity")));
        return seen.alpha() == 0 ? null : seen;
    }

    /** A number from 0 to 1, or a percentage; 1 if it is neither. */
    static double share(String text) {
        double share = text == null ? 1 : amount(text, 1);
        return Double.isNaN(share) ? 1 : Math.max(0, Math.min(1, share));
    }

    private static double amount(String text, double whole) {
        return SourceFile.number(text.replace("%", "").replace("deg", "")) / (text.endsWith("%") ? 100 : whole);
    }

    private static Color faded(Color color, double opacity) {
        return new Color(color.red(), color.green(), color.blue(), (int) Math.ceil(color.alpha() * opacity));
    }

    private Optional<Color> gradient(String link) {
        XmlTree.Element gradient = byId.get(link);
        for (int i = 0; gradient != null && i < MAX_LINKS; i++) {
            List<Color> stops = gradient.children().stream()
                    .filter(child -> "stop".equals(child.name()))
                    .map(stop -> styles.of(new ArrayDeque<>(List.of(stop)), Map.of()))
                    .map(style -> faded(
                            plain(style.getOrDefault("stop-color", "black"), style), share(style.get("stop-opacity"))))
                    .toList();
            if (!stops.isEmpty()) {
                return Optional.of(new Color(
                        mean(stops, Color::red),
                        mean(stops, Color::green),
                        mean(stops, Color::blue),
                        mean(stops, Color::alpha)));
            }
            gradient = byId.get(SvgReader.link(gradient));
        }
        return Optional.empty();
    }

    private static int mean(List<Color> colors, ToIntFunction<Color> channel) {
        return colors.stream().mapToInt(channel).sum() / colors.size();
    }

    private static Color plain(String paint, Map<String, String> style) {
        String text = ("currentColor".equalsIgnoreCase(paint.strip()) ? style.getOrDefault("color", "black") : paint)
                .strip()
                .toLowerCase(Locale.ROOT);
        if ("none".equals(text) || "transparent".equals(text)) {
            return faded(FillLayer.INK, 0);
        }
        Matcher function = FUNCTION.matcher(text);
        try {
            return function.matches()
                    ? computed(
                            "hsl".equals(function.group(1)),
                            function.group(2).strip().split("[\\s,/]+"))
                    : Color.of(text.split("\\s")[0]);
        } catch (AmalgamException e) {
            return FillLayer.INK;
        }
    }

    private static Color computed(boolean hsl, String... words) {
        if (words.length < 3) {
            return FillLayer.INK;
        }
        int[] channels = new int[3];
        for (int i = 0; i < 3; i++) {
            double value = hsl
                    ? channel(amount(words[0], 360) - i / 3.0, amount(words[1], 100), amount(words[2], 100))
                    : amount(words[i], 255);
            channels[i] = (int) Math.round(255 * Math.max(0, Math.min(1, value)));
        }
        return faded(new Color(channels[0], channels[1], channels[2], 255), share(words.length > 3 ? words[3] : null));
    }

    /** A channel is full within a sixth of a turn of its own hue, and empty beyond a third. */
    private static double channel(double turnsFromItsHue, double saturation, double lightness) {
        double away = Math.abs(turnsFromItsHue - Math.rint(turnsFromItsHue));
        return lightness + saturation * Math.min(lightness, 1 - lightness) * Math.max(-1, Math.min(1, 3 - 12 * away));
    }
}
