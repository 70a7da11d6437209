package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Contour;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.FillLayer;
import amalgam.internal.curve2d.Line;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.VectorDrawing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What one element draws, in millimetres, and with what. */
record Mark(List<List<Curve>> strokes, Ink ink, boolean evenOdd, boolean stroked) {
    private static final Pattern WHITE =
            Pattern.compile("white|#f{3,4}|#f{6}(ff)?|rgba?\\((255,?){3}1?\\)|rgb\\((100(\\.0*)?%,?){3}\\)");

    enum Ink {
        /** Any colour but white. */
        PAINT,
        /** White with no stroke: on paper, that is no material. */
        WHITE,
        /** A stroke round nothing or round white. */
        LINE,
        /** Neither fill nor stroke, as on the frames round icons. */
        NONE
    }

    static Mark of(List<List<Curve>> strokes, Map<String, String> style) {
        String fill = colour(style, "fill", "black");
        boolean filled = !isClear(fill) && SourceFile.number(style.get("fill-opacity")) != 0;
        boolean stroked = !isClear(colour(style, "stroke", "none"));
        Ink bare = stroked ? Ink.LINE : filled ? Ink.WHITE : Ink.NONE;
        return new Mark(
                strokes,
                filled && !WHITE.matcher(fill).matches() ? Ink.PAINT : bare,
                "evenodd".equals(style.get("fill-rule")),
                stroked);
    }

    /** Puts marks into a drawing. A drawing that is all white is painted, and one that shows nothing is stroked. */
    static void draw(List<Mark> marks, VectorDrawing drawing) {
        boolean dark = marks.stream().anyMatch(mark -> mark.ink == Ink.PAINT || mark.ink == Ink.LINE);
        boolean blank = marks.stream().allMatch(mark -> mark.ink == Ink.NONE);
        boolean painted = false;
        for (Mark mark : marks) {
            if (mark.ink == Ink.LINE || blank) {
                mark.strokes.forEach(drawing::stroke);
            } else if (mark.ink == Ink.PAINT || mark.ink == Ink.WHITE && (painted || !dark)) {
                mark.paint(drawing, mark.ink == Ink.PAINT || !dark);
                painted = true;
            }
        }
    }

    /** Filling closes each stroke. One that encloses nothing shows only as a line. */
    private void paint(VectorDrawing drawing, boolean fills) {
        List<Contour> contours = new ArrayList<>();
        for (List<Curve> stroke : strokes) {
            List<Curve> closed = new ArrayList<>(stroke);
            closed.add(
                    new Line(stroke.get(stroke.size() - 1).end(), stroke.get(0).start()));
            Contour.of(closed).ifPresentOrElse(contours::add, () -> drawing.stroke(stroked ? stroke : List.of()));
        }
        drawing.paint(new FillLayer(contours, evenOdd, fills));
    }

    private static String colour(Map<String, String> style, String property, String fallback) {
        String colour = style.getOrDefault(property, fallback);
        return ("currentColor".equalsIgnoreCase(colour) ? style.getOrDefault("color", "black") : colour)
                .toLowerCase(Locale.ROOT)
                .replace(" ", "");
    }

    private static boolean isClear(String colour) {
        return "none".equals(colour)
                || "transparent".equals(colour)
                || colour.startsWith("rgba(") && colour.endsWith(",0)");
    }
}
