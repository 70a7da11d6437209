package amalgam.internal.ops.hulls;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.surfaces.Samples;
import amalgam.internal.support.Tolerance;
import java.util.List;

/** The convex hull of any shapes: exact where a strategy can make it so, and otherwise faceted. */
public final class Hulls {
    /** The share of the tolerance by which sample points may miss a curved surface. */
    private static final double SAMPLING = 0.75;

    private Hulls() {}

    /** 3, or 2 for shapes in one plane. */
    public static int dimension(Topo shape, double tolerance) {
        if (shape.count(TopoType.SOLID) > 0) {
            return 3;
        }
        List<Vector> points = samples(shape, tolerance);
        int[] corners = Quickhull.simplex(points);
        if (corners.length < 3) {
            throw new AmalgamException("hull: all of it lies "
                    + (corners.length == 1
                            ? "at " + points.get(0)
                            : "on the line through " + points.get(0) + " and " + points.get(corners[1]))
                    + ", which encloses nothing; add a shape or a point off it");
        }
        return corners.length - 1;
    }

    /** {@code tolerance} is how far facets may lie within a curved hull. */
    public static Topo of(Topo shape, double tolerance) {
        List<Vector> points = samples(shape, tolerance);
        int[] corners = Quickhull.simplex(points);
        if (corners.length == 3) {
            Vector origin = points.get(0);
            Vector normal = points.get(corners[1]).minus(origin).cross(points.get(corners[2]).minus(origin));
            return FlatHulls.within(shape, new Plane(origin, normal));
        }
        boolean curved = !Samples.isPolyhedral(shape);
        Strategies strategies = Strategies.of("hull", new HullCheck(points, curved ? tolerance : Tolerance.GAP));
        if (curved) {
            strategies.then("balls", () -> BallHull.of(shape));
            List<Vector> directions = FlatHulls.directions(shape);
            for (int i = 0; i < directions.size(); i++) {
                Vector up = directions.get(i);
                strategies.then("prism " + (i + 1), () -> FlatHulls.prism(shape, up));
            }
            strategies.then("solid of revolution", () -> FlatHulls.turned(shape));
        }
        return strategies
                .then("facets", () -> PointHull.of(points, Tolerance.CONFUSION))
                .then("facets, with near planes merged", () -> PointHull.of(points, Tolerance.ON))
                .orElseThrow(cause -> new AmalgamException("hull: no sound solid was found: " + cause
                        + ". Corners that almost coincide cause that; move them together or apart"));
    }

    private static List<Vector> samples(Topo shape, double tolerance) {
        return shape.pieces().stream()
                .flatMap(piece -> Samples.points(piece, SAMPLING * tolerance).stream())
                .toList();
    }
}
