package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Xml;
import java.util.List;
import java.util.function.Function;

/** The pieces of SVG that flat files and drawings share. */
public final class Svg {
    private Svg() {}

    /** Up to the title of a picture whose user unit is one millimetre. */
    public static String opening(double width, double height, String attributes, String title) {
        String w = Numbers.text(width, 6);
        String h = Numbers.text(height, 6);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + w
                + "mm\" height=\"" + h + "mm\" viewBox=\"0 0 " + w + " " + h + "\" " + attributes + ">\n<title>"
                + Xml.escaped(title) + "</title>\n";
    }

    /** Path data, with y turned to point down from the top left corner of the picture. The tolerance is for
     * splines that are no plain cubics. */
    public static String path(List<Outline> outlines, Point corner, double tolerance) {
        // Radii and centres that a reader works out from the points are worse than the points.
        int decimals = tolerance < Curve.TOLERANCE ? 9 : 4;
        StringBuilder data = new StringBuilder();
        Function<Point, String> text = point ->
                Numbers.text(point.x() - corner.x(), decimals) + " " + Numbers.text(corner.y() - point.y(), decimals);
        for (Outline outline : outlines) {
            data.append(data.isEmpty() ? "M" : "\nM").append(text.apply(outline.start()));
            int left = outline.curves().size();
            for (Curve curve : outline.curves()) {
                // A reader would close the least gap with a line of its own.
                Point end = --left == 0 && outline.isClosed() ? outline.start() : curve.end();
                if (curve instanceof Conic arc) {
                    appendArc(data, arc, end, text);
                } else if (curve instanceof Line) {
                    data.append(" L").append(text.apply(end));
                } else {
                    List<Point[]> cubics = curve.cubics(tolerance);
                    cubics.get(cubics.size() - 1)[3] = end;
                    cubics.forEach(cubic -> data.append(" C")
                            .append(text.apply(cubic[1]))
                            .append(' ')
                            .append(text.apply(cubic[2]))
                            .append(' ')
                            .append(text.apply(cubic[3])));
                }
            }
            data.append(outline.isClosed() ? " Z" : "");
        }
        return data.toString();
    }

    /** Readers find an arc's centre from its ends, which rounding ruins near half a turn; so none comes near that. */
    private static void appendArc(StringBuilder data, Conic arc, Point end, Function<Point, String> text) {
        int steps = Math.abs(arc.sweep()) < 2.5 ? 1 : Math.abs(arc.sweep()) < 5 ? 2 : 4;
        String shape = " A" + Numbers.text(arc.majorRadius(), 9) + " " + Numbers.text(arc.minorRadius(), 9) + " "
                + (arc.isCircular()
                        ? "0"
                        : Numbers.text(-Math.toDegrees(arc.major().angle()), 9))
                + (arc.sweep() > 0 ? " 0 0 " : " 0 1 ");
        for (int i = 1; i <= steps; i++) {
            data.append(shape).append(text.apply(i == steps ? end : arc.at((double) i / steps)));
        }
    }
}
