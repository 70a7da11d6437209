package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Contour;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.FillLayer;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Stroke;
import amalgam.internal.curve2d.Subpath;
import amalgam.internal.format.reading.DrawingOptions;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.VectorDrawing;
import amalgam.internal.format.reading.XmlTree;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Numbers;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects what the elements of a document paint, in order. */
final class Marks {
    /** A stroke is wide, and no mere line to cut along, above this many millimetres. */
    private static final double WIDE = 0.5;

    /** So is one above this share of the size of the drawing, unless it is a hairline. */
    private static final double WIDE_SHARE = 0.02;

    private static final double HAIRLINE = 0.11;

    private final VectorDrawing drawing;
    private final DrawingOptions options;
    private final Paints paints;
    private final List<Mark> marks = new ArrayList<>();
    private double widest;

    Marks(VectorDrawing drawing, DrawingOptions options, Paints paints) {
        this.drawing = drawing;
        this.options = options;
        this.paints = paints;
    }

    void add(XmlTree.Element element, Frame frame, Map<String, String> style, double opacity) {
        List<Subpath> paths = ElementCurves.of(element, frame.viewport());
        if (paths.isEmpty()) {
            return;
        }
        List<List<Curve>> courses = paths.stream()
                .map(path -> drawing.placed(path.curves(), frame.map()))
                .toList();
        Color fill = "line".equals(element.name()) ? null : paints.of(style, "fill", opacity);
        Color stroke = paints.of(style, "stroke", opacity);
        boolean asLine = stroke != null && !options.widensStrokes();
        // Round white, as round nothing, a line is the outline.
        boolean filled = fill != null && !(asLine && Mark.isWhite(fill) && !options.separatesColors());
        int first = marks.size();
        if (filled) {
            marks.add(new Mark(
                    "evenodd".equals(style.get("fill-rule")) ? Mark.Kind.EVENODD : Mark.Kind.NONZERO,
                    courses.stream().map(Marks::closed).toList(),
                    fill));
        }
        if (asLine) {
            List<List<Curve>> lines = courses.stream()
                    .filter(course -> !filled || Contour.of(closed(course)).isEmpty())
                    .toList();
            if (!lines.isEmpty()) {
                marks.add(new Mark(Mark.Kind.LINE, lines, stroke));
            }
            double width = StrokeStyle.of(element, style, frame.viewport()).width();
            widest = Math.max(widest, width * (scales(style) ? frame.map().x().getLength() : Frame.PIXEL));
        } else if (stroke != null) {
            String order = style.getOrDefault("paint-order", "fill") + " fill stroke";
            marks.add(
                    order.indexOf("stroke") < order.indexOf("fill") ? first : marks.size(),
                    new Mark(Mark.Kind.NONZERO, widened(element, paths, frame, style), stroke));
        } else if (!filled) {
            marks.add(new Mark(Mark.Kind.BLANK, courses, FillLayer.INK));
        }
    }

    void draw(SourceFile source) {
        Box box = marks.stream()
                .flatMap(mark -> mark.courses().stream())
                .flatMap(List::stream)
                .map(curve -> Box.around(curve.start(), curve.at(0.25), curve.at(0.5), curve.at(0.75), curve.end()))
                .reduce(Box.NONE, Box::with);
        double size = Math.max(box.width(), box.height());
        if (options.strokes() == null && widest > Math.min(WIDE, Math.max(HAIRLINE, WIDE_SHARE * size))) {
            source.warn("strokes up to " + Numbers.text(widest, 3) + " mm wide were taken along their middles;"
                    + " give strokes: true for what they paint, or false to take their middles quietly");
        }
        Mark.draw(marks, drawing, options.separatesColors());
    }

    private List<List<Curve>> widened(
            XmlTree.Element element, List<Subpath> paths, Frame frame, Map<String, String> style) {
        Stroke stroke = StrokeStyle.of(element, style, frame.viewport());
        if (Stream.of("marker", "marker-start", "marker-mid", "marker-end")
                .anyMatch(marker -> !"none".equals(style.getOrDefault(marker, "none")))) {
            drawing.leaveOut("<marker>");
        }
        return paths.stream()
                .map(path -> ElementCurves.fromFirstDash(element, path))
                .map(path -> scales(style)
                        ? drawing.widened(path, stroke, frame.map())
                        : drawing.widened(path.mapped(frame.map()), stroke.scaled(Frame.PIXEL), Affine.IDENTITY))
                .flatMap(List::stream)
                .toList();
    }

    private static boolean scales(Map<String, String> style) {
        return !"non-scaling-stroke".equals(style.get("vector-effect"));
    }

    /** Filling closes each subpath. */
    private static List<Curve> closed(List<Curve> course) {
        List<Curve> closed = new ArrayList<>(course);
        closed.add(new Line(course.get(course.size() - 1).end(), course.get(0).start()));
        return closed;
    }
}
