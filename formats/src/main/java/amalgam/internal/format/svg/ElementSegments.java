package amalgam.internal.format.svg;

import amalgam.geometry.Vector;
import amalgam.internal.format.reading.XmlTree;
import amalgam.internal.outline.Arc;
import amalgam.internal.outline.Line;
import amalgam.internal.outline.Pen;
import amalgam.internal.outline.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The strokes that each kind of element draws, in its own user units. */
final class ElementSegments {
    private final XmlTree.Element element;
    private final Vector viewport;

    private ElementSegments(XmlTree.Element element, Vector viewport) {
        this.element = element;
        this.viewport = viewport;
    }

    /** None for an element that draws nothing itself. Percentages are of the viewport's size. */
    static List<List<Segment>> of(XmlTree.Element element, Vector viewport) {
        ElementSegments figure = new ElementSegments(element, viewport);
        return switch (element.name()) {
            case "path" -> PathData.strokes(element);
            case "line" -> List.of(List.of(new Line(figure.pair("x1", "y1"), figure.pair("x2", "y2"))));
            case "polyline", "polygon" -> figure.polyline();
            case "rect" -> figure.rectangle();
            case "ellipse" -> figure.ellipse(figure.radii());
            case "circle" ->
                figure.ellipse(
                        Vector.of(1, 1).multiply(Cursor.length(element, "r", viewport.getLength() / Math.sqrt(2), 0)));
            default -> List.of();
        };
    }

    /** Two attributes that are lengths across and down, and 0 where they are missing. */
    static Vector pair(XmlTree.Element element, Vector viewport, String x, String y) {
        return Vector.of(Cursor.length(element, x, viewport.x(), 0), Cursor.length(element, y, viewport.y(), 0));
    }

    private Vector pair(String x, String y) {
        return pair(element, viewport, x, y);
    }

    private List<List<Segment>> polyline() {
        Pen pen = new Pen();
        Cursor points = new Cursor(element, element.get("points", ""));
        if (points.hasMore()) {
            pen.moveTo(points.point());
        }
        while (points.hasMore()) {
            pen.lineTo(points.point());
        }
        if ("polygon".equals(element.name())) {
            pen.close();
        }
        return pen.strokes();
    }

    private List<List<Segment>> ellipse(Vector radii) {
        return isArea(radii)
                ? List.of(List.of(Arc.of(pair("cx", "cy"), radii.x(), radii.y(), 0, Arc.TURN)))
                : List.of();
    }

    private List<List<Segment>> rectangle() {
        Vector half = pair("width", "height").div(2);
        Vector center = pair("x", "y").plus(half);
        Vector radii = isArea(radii())
                ? Vector.of(Math.min(radii().x(), half.x()), Math.min(radii().y(), half.y()))
                : Vector.ZERO;
        Vector inner = half.minus(radii);
        List<Arc> corners = IntStream.range(0, 4)
                .mapToObj(i -> Arc.of(
                        center.plus(Vector.of(i % 3 == 0 ? inner.x() : -inner.x(), i < 2 ? inner.y() : -inner.y())),
                        radii.x(),
                        radii.y(),
                        i * Math.PI / 2,
                        Math.PI / 2))
                .toList();
        List<Segment> outline = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            outline.add(corners.get(i));
            outline.add(new Line(corners.get(i).end(), corners.get((i + 1) % 4).start()));
        }
        return isArea(half) ? List.of(outline) : List.of();
    }

    /** One radius stands in for the other. */
    private Vector radii() {
        double x = Cursor.length(element, "rx", viewport.x(), Cursor.length(element, "ry", viewport.y(), 0));
        return Vector.of(x, Cursor.length(element, "ry", viewport.y(), x));
    }

    private static boolean isArea(Vector size) {
        return size.x() > 0 && size.y() > 0;
    }
}
