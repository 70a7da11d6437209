package amalgam.internal.format.svg;

import amalgam.error.AmalgamException;
import amalgam.internal.curve2d.Dashes;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Stroke;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the properties of a stroke, in user units. */
final class StrokeStyle {
    private static final double USUAL_MITER_LIMIT = 4;

    private StrokeStyle() {}

    /** Percentages are of the viewport's mean size. */
    static Stroke of(XmlTree.Element element, Map<String, String> style, Point viewport) {
        double whole = viewport.length() / Math.sqrt(2);
        double limit = SourceFile.number(style.get("stroke-miterlimit"));
        List<Double> dashes = Stream.of(
                        style.getOrDefault("stroke-dasharray", "none").split("[\\s,]+"))
                .map(word -> length(element, word, whole, -1))
                .toList();
        return new Stroke(
                length(element, style.getOrDefault("stroke-width", ""), whole, 1),
                switch (style.getOrDefault("stroke-linecap", "")) {
                    case "round" -> Stroke.Cap.ROUND;
                    case "square" -> Stroke.Cap.SQUARE;
                    default -> Stroke.Cap.BUTT;
                },
                switch (style.getOrDefault("stroke-linejoin", "")) {
                    case "round" -> Stroke.Join.ROUND;
                    case "bevel" -> Stroke.Join.BEVEL;
                    default -> Stroke.Join.MITER;
                },
                limit >= 1 ? limit : USUAL_MITER_LIMIT,
                dashes.stream().anyMatch(length -> length < 0)
                        ? Dashes.NONE
                        : new Dashes(dashes, length(element, style.getOrDefault("stroke-dashoffset", ""), whole, 0)));
    }

    /** Viewers pass over a value that is no length. */
    private static double length(XmlTree.Element element, String text, double whole, double fallback) {
        try {
            return Cursor.lengthOf(element, text, whole, fallback);
        } catch (AmalgamException e) {
            return fallback;
        }
    }
}
