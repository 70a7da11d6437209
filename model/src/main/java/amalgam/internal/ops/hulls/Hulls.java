package amalgam.internal.ops.hulls;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.surfaces.Samples;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The convex hull of any shapes: exact where a strategy can make it so, and otherwise faceted. */
public final class Hulls {
    /** The share of the tolerance by which sample points may miss a curved surface. */
    private static final double SAMPLING = 0.75;
    /** The size of a face that curves both ways, over the tolerance. At this, a ball takes some 100,000 facets. */
    private static final double MAX_FINENESS = 30_000;

    private static final Set<Geometry.Type> STRAIGHT_ONE_WAY =
            Set.of(Geometry.Type.PLANE, Geometry.Type.CYLINDER, Geometry.Type.CONE, Geometry.Type.EXTRUSION);

    private Hulls() {}

    /** The plane of shapes that all lie in one. They must not lie on one line. */
    public static Optional<Plane> planeOf(Topo shape) {
        if (shape.count(TopoType.SOLID) > 0) {
            return Optional.empty();
        }
        List<Vector> points = samples(
                shape, Math.max(Tolerance.GAP, ShapeQueries.roughBox(shape).getDiagonal() * Samples.COARSE));
        List<Vector> corners =
                IntStream.of(Quickhull.simplex(points)).mapToObj(points::get).toList();
        Vector first = corners.get(0);
        if (corners.size() < 3) {
            throw new AmalgamException("hull: all of it lies "
                    + (corners.size() == 1 ? "at " + first : "on the line through " + first + " and " + corners.get(1))
                    + ", which encloses nothing; add a shape or a point off it");
        }
        return corners.size() > 3
                ? Optional.empty()
                : Optional.of(new Plane(
                        first, corners.get(1).minus(first).cross(corners.get(2).minus(first))));
    }

    /** A solid, or a face for shapes in one plane. {@code tolerance} is how far facets may lie within a curved hull. */
    public static Topo of(Topo shape, double tolerance) {
        return planeOf(shape).map(plane -> FlatHulls.within(shape, plane)).orElseGet(() -> solid(shape, tolerance));
    }

    static Definition definition(Topo shape, double tolerance) {
        List<Ball> balls = new ArrayList<>();
        double allowed = Tolerance.GAP;
        for (Topo piece : shape.pieces()) {
            Optional<Ball> whole = Ball.filling(piece);
            double own = whole.isPresent() ? tolerance : Math.max(tolerance, finest(piece));
            whole.ifPresentOrElse(
                    balls::add, () -> samples(piece, own).forEach(point -> balls.add(new Ball(point, 0))));
            allowed = Samples.isPolyhedral(piece) ? allowed : Math.max(allowed, own);
        }
        return new HullCheck(balls, allowed);
    }

    private static Topo solid(Topo shape, double tolerance) {
        Strategies strategies = Strategies.of("hull", definition(shape, tolerance));
        if (!Samples.isPolyhedral(shape)) {
            strategies.then("balls", () -> BallHull.of(shape));
            List<Vector> directions = FlatHulls.directions(shape);
            for (int i = 0; i < directions.size(); i++) {
                Vector up = directions.get(i);
                strategies.then("prism " + (i + 1), () -> FlatHulls.prism(shape, up));
            }
            strategies.then("solid of revolution", () -> FlatHulls.turned(shape));
        }
        double finest = finest(shape);
        if (tolerance < finest) {
            String remedy = "facets so fine would be too many on shapes so large; give tolerance: "
                    + Numbers.text(Math.ceil(finest / Tolerance.MESH) * Tolerance.MESH) + " or more";
            return strategies.orElseThrow(cause -> Checks.refuse("hull", "tolerance", tolerance, remedy));
        }
        return strategies
                .then("facets", () -> PointHull.of(samples(shape, tolerance), Tolerance.CONFUSION))
                .then("facets, with near planes merged", () -> PointHull.of(samples(shape, tolerance), Tolerance.ON))
                .orElseThrow(cause -> new AmalgamException("hull: no sound solid was found: " + cause
                        + ". Corners that almost coincide cause that; move them together or apart"));
    }

    /** The least tolerance to which a shape is sampled. */
    private static double finest(Topo shape) {
        return Samples.isPolyhedral(shape)
                ? 0
                : shape.subShapes(TopoType.FACE).stream()
                        .filter(face -> !STRAIGHT_ONE_WAY.contains(Geometry.type(face)))
                        .mapToDouble(face -> ShapeQueries.box(face).getDiagonal() / MAX_FINENESS)
                        .max()
                        .orElse(0);
    }

    private static List<Vector> samples(Topo shape, double tolerance) {
        return shape.pieces().stream()
                .flatMap(piece -> Samples.points(piece, SAMPLING * tolerance).stream())
                .toList();
    }
}
