package amalgam.internal.hlr;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.BoxTree;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Point;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;

/** The triangles of one body, which may stand between a point and the viewer. */
final class Occluders {
    private static final double CONTACT = 2 * Curve.TOLERANCE;

    private final List<Facet> facets = new ArrayList<>();
    private final BoxTree tree;
    private double top = -Double.MAX_VALUE;

    /**
     * @param tilt the cosine between its normal and the view
     * @param slack how far behind it a point may be and yet lie on the face that it stands for
     */
    private record Facet(Point a, Point b, Point c, double tilt, double slack) {
        /** How much farther than the slack a point lies behind it; not positive unless it hides the point. */
        double lead(Point point) {
            double area = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
            double u = ((point.x() - a.x()) * (c.y() - a.y()) - (point.y() - a.y()) * (c.x() - a.x())) / area;
            double v = ((b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x())) / area;
            if (u < -Tolerance.ROUNDING || v < -Tolerance.ROUNDING || u + v > 1 + Tolerance.ROUNDING) {
                return -1;
            }
            double height = a.height() + u * (b.height() - a.height()) + v * (c.height() - a.height());
            return (height - point.height()) * tilt - slack;
        }
    }

    Occluders(Body body, Camera camera) {
        double[] numbers = body.facets();
        for (int i = 0; i < numbers.length; i += 10) {
            add(camera.point(numbers, i), camera.point(numbers, i + 3), camera.point(numbers, i + 6), numbers[i + 9]);
        }
        tree = new BoxTree(facets.stream()
                .map(facet -> Box.around(facet.a, facet.b, facet.c).grown(Tolerance.ROUNDING))
                .toList());
    }

    private void add(Point a, Point b, Point c, double stray) {
        Point u = b.minus(a);
        Point v = c.minus(a);
        double upright = u.times(v.height()).minus(v.times(u.height())).length();
        double tilt = Math.abs(u.cross(v)) / Math.sqrt(upright * upright + u.cross(v) * u.cross(v));
        if (tilt > Body.ALIGNED) {
            top = Math.max(top, Math.max(a.height(), Math.max(b.height(), c.height())));
            facets.add(new Facet(a, b, c, tilt, 2 * stray + CONTACT));
        }
    }

    /** The height of the nearest corner. */
    double top() {
        return top;
    }

    /** By how much some triangle is in front of the point; not positive if none is. */
    double lead(Point point) {
        int index = tree.first(Box.around(point), i -> facets.get(i).lead(point) > 0);
        return index < 0 ? -1 : facets.get(index).lead(point);
    }
}
