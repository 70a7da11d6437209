package amalgam.internal.format.font;

import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Pen;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Spline;
import amalgam.internal.curve2d.Subpath;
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

    static List<List<Curve>> outlines(Font font, int glyph) {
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
    private static List<List<Curve>> quadratic(GlyphData glyph) {
        List<List<Curve>> outlines = new ArrayList<>();
        GlyphDescription points = glyph.getDescription();
        int first = 0;
        for (int contour = 0; contour < points.getContourCount(); contour++) {
            int last = points.getEndPtOfContours(contour);
            List<Curve> outline = new ArrayList<>();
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
    private static Point anchor(GlyphDescription points, int control, int neighbour) {
        Point point = point(points, neighbour);
        return isOnCurve(points, neighbour)
                ? point
                : point.plus(point(points, control)).times(0.5);
    }

    private static boolean isOnCurve(GlyphDescription points, int index) {
        return (points.getFlags(index) & GlyfDescript.ON_CURVE) != 0;
    }

    private static Point point(GlyphDescription points, int index) {
        return new Point(points.getXCoordinate(index), points.getYCoordinate(index));
    }

    private static List<List<Curve>> cubic(PathIterator path) {
        Pen pen = new Pen();
        for (double[] at = new double[6]; !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> pen.moveTo(new Point(at[0], at[1]));
                case PathIterator.SEG_LINETO -> pen.lineTo(new Point(at[0], at[1]));
                case PathIterator.SEG_CUBICTO ->
                    pen.curveTo(new Point(at[0], at[1]), new Point(at[2], at[3]), new Point(at[4], at[5]));
                default -> pen.close();
            }
        }
        return pen.subpaths().stream().map(Subpath::curves).toList();
    }
}
