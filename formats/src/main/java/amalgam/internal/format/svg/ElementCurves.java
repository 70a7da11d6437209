package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Pen;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Subpath;
import amalgam.internal.format.reading.XmlTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The subpaths that each kind of element draws, in its own user units. */
final class ElementCurves {
    private final XmlTree.Element element;
    private final Point viewport;

    private ElementCurves(XmlTree.Element element, Point viewport) {
        this.element = element;
        this.viewport = viewport;
    }

    /** None for an element that draws nothing itself. Percentages are of the viewport's size. */
    static List<Subpath> of(XmlTree.Element element, Point viewport) {
        ElementCurves figure = new ElementCurves(element, viewport);
        return switch (element.name()) {
            case "path" -> PathData.subpaths(element);
            case "line" ->
                List.of(new Subpath(List.of(new Line(figure.pair("x1", "y1"), figure.pair("x2", "y2"))), false));
            case "polyline", "polygon" -> figure.polyline();
            case "rect" -> figure.rectangle();
            case "ellipse" -> figure.ellipse(figure.radii());
            case "circle" ->
                figure.ellipse(new Point(1, 1).times(Cursor.length(element, "r", viewport.length() / Math.sqrt(2), 0)));
            default -> List.of();
        };
    }

    /** Begun where its dashes begin: that of a rectangle starts on its top side. */
    static Subpath fromFirstDash(XmlTree.Element element, Subpath path) {
        List<Curve> curves = new ArrayList<>(path.curves());
        Collections.rotate(curves, "rect".equals(element.name()) ? 3 : 0);
        return new Subpath(curves, path.closed());
    }

    /** Two attributes that are lengths across and down, and 0 where they are missing. */
    static Point pair(XmlTree.Element element, Point viewport, String x, String y) {
        return new Point(Cursor.length(element, x, viewport.x(), 0), Cursor.length(element, y, viewport.y(), 0));
    }

    private Point pair(String x, String y) {
        return pair(element, viewport, x, y);
    }

    private List<Subpath> polyline() {
        Pen pen = new Pen();
        Cursor points = new Cursor(element, element.get("points", ""));
        if (points.hasMore()) {
            pen.moveTo(points.point());
        }
        while (points.hasMore()) {
            pen.lineTo(points.point());
        }
        if ("polygon".equals(element.name()) && !pen.subpaths().isEmpty()) {
            pen.close();
        }
        return pen.subpaths();
    }

    private List<Subpath> ellipse(Point radii) {
        return isArea(radii)
                ? List.of(new Subpath(
                        List.of(Conic.upright(pair("cx", "cy"), radii.x(), radii.y(), 0, Conic.TURN)), true))
                : List.of();
    }

    private List<Subpath> rectangle() {
        Point half = pair("width", "height").times(0.5);
        Point center = pair("x", "y").plus(half);
        Point radii = isArea(radii())
                ? new Point(Math.min(radii().x(), half.x()), Math.min(radii().y(), half.y()))
                : Point.ZERO;
        Point inner = half.minus(radii);
        List<Conic> corners = IntStream.range(0, 4)
                .mapToObj(i -> Conic.upright(
                        center.plus(new Point(i % 3 == 0 ? inner.x() : -inner.x(), i < 2 ? inner.y() : -inner.y())),
                        radii.x(),
                        radii.y(),
                        i * Math.PI / 2,
                        Math.PI / 2))
                .toList();
        List<Curve> outline = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            outline.add(corners.get(i));
            outline.add(new Line(corners.get(i).end(), corners.get((i + 1) % 4).start()));
        }
        return isArea(half) ? List.of(new Subpath(outline, true)) : List.of();
    }

    /** One radius stands in for the other. */
    private Point radii() {
        double x = Cursor.length(element, "rx", viewport.x(), Cursor.length(element, "ry", viewport.y(), 0));
        return new Point(x, Cursor.length(element, "ry", viewport.y(), x));
    }

    private static boolean isArea(Point size) {
        return size.x() > 0 && size.y() > 0;
    }
}
