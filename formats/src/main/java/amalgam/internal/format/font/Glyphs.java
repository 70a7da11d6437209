package amalgam.internal.format.font;

import amalgam.geometry.Vector;
import amalgam.internal.outline.Line;
import amalgam.internal.outline.Pen;
import amalgam.internal.outline.Segment;
import amalgam.internal.outline.Spline;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.GlyfDescript;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.OpenTypeFont;

/** The outlines of glyphs, in a font's own units. */
final class Glyphs {
    private Glyphs() {}

    static List<List<Segment>> outlines(Font font, int glyph) {
        return font.ask(program -> font.isTrueType()
                ? quadratic(program.getGlyph().getGlyph(glyph))
                : cubic(((OpenTypeFont) program)
                        .getCFF()
                        .getFont()
                        .getType2CharString(glyph)
                        .getPath()
                        .getPathIterator(null)));
    }

    /** FontBox's own paths round the points that TrueType implies between two control points. */
    private static List<List<Segment>> quadratic(GlyphData glyph) {
        List<List<Segment>> outlines = new ArrayList<>();
        GlyphDescription points = glyph.getDescription();
        int first = 0;
        for (int contour = 0; contour < points.getContourCount(); contour++) {
            int last = points.getEndPtOfContours(contour);
            List<Segment> outline = new ArrayList<>();
            for (int i = first; i <= last; i++) {
                int next = i == last ? first : i + 1;
                if (!isOnCurve(points, i)) {
                    outline.add(Spline.bezier(
                            anchor(points, i, i == first ? last : i - 1), point(points, i), anchor(points, i, next)));
                } else if (isOnCurve(points, next)) {
                    outline.add(new Line(point(points, i), point(points, next)));
                }
            }
            outlines.add(outline);
            first = last + 1;
        }
        return outlines;
    }

    /** Where the curve is, between a control point and its neighbour. */
    private static Vector anchor(GlyphDescription points, int control, int neighbour) {
        Vector point = point(points, neighbour);
        return isOnCurve(points, neighbour)
                ? point
                : point.plus(point(points, control)).div(2);
    }

    private static boolean isOnCurve(GlyphDescription points, int index) {
        return (points.getFlags(index) & GlyfDescript.ON_CURVE) != 0;
    }

    private static Vector point(GlyphDescription points, int index) {
        return Vector.of(points.getXCoordinate(index), points.getYCoordinate(index));
    }

    private static List<List<Segment>> cubic(PathIterator path) {
        Pen pen = new Pen();
        for (double[] at = new double[6]; !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> pen.moveTo(Vector.of(at[0], at[1]));
                case PathIterator.SEG_LINETO -> pen.lineTo(Vector.of(at[0], at[1]));
                case PathIterator.SEG_CUBICTO ->
                    pen.curveTo(Vector.of(at[0], at[1]), Vector.of(at[2], at[3]), Vector.of(at[4], at[5]));
                default -> pen.close();
            }
        }
        return pen.strokes();
    }
}
