package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.Helices;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lines, splines and helices. {@link ArcCurves} has the arcs. */
public final class Curves {
    private static final int MAX_TURNS = 2000;
    private static final int HIGHEST_DEGREE = 25;

    private Curves() {}

    /**
     * A straight line between two points.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if they coincide
     */
    public static Shape line(Vector from, Vector to) {
        Checks.size("line", "the distance between its ends", from.distanceTo(to));
        return Shapes.lazy("line", 1, () -> ShapeQueries.line(from, to), from, to);
    }

    /**
     * Straight lines through points.
     *
     * <p>Lengths are in mm. With {@code close}, it returns to the first.
     *
     * @throws AmalgamException if there are fewer than 2 different points
     */
    public static Shape polyline(List<Vector> points, boolean close) {
        requirePoints("polyline", points);
        return Shapes.lazy("polyline", 1, () -> Chain.through(points, close).wire(), points, close);
    }

    /**
     * Straight lines through points, with round corners.
     *
     * <p>Lengths are in mm. With {@code close}, it returns to the first.
     *
     * @throws AmalgamException if the radius does not fit between two corners
     */
    public static Shape filletPolyline(List<Vector> points, double radius, boolean close) {
        requirePoints("filletPolyline", points);
        Checks.size("filletPolyline", "radius", radius);
        return Shapes.now(
                "filletPolyline",
                1,
                () -> {
                    Topo wire = Chain.through(points, close).wire();
                    return CornerBlends.apply(
                            "filletPolyline",
                            "radius",
                            wire,
                            wire.subShapes(TopoType.VERTEX).stream()
                                    .map(ShapeQueries::center)
                                    .toList(),
                            radius,
                            Corner::fillet);
                },
                points,
                radius,
                close);
    }

    /**
     * A line from a point along a direction, to where it first meets another curve or a face.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if it misses
     */
    public static Shape intersectingLine(Vector start, Vector direction, Shape other) {
        Kinds.require("intersectingLine", "other", other, 1, 2);
        return Shapes.from(
                "intersectingLine",
                1,
                List.of(other),
                in -> {
                    Vector far = start.plus(direction
                            .normalized()
                            .multiply(ShapeQueries.reach(start, ShapeQueries.roughBox(in.get(0)))));
                    return Booleans.divided(
                                    List.of(ShapeQueries.line(start, far)),
                                    in.get(0).pieces())
                            .subShapes(TopoType.VERTEX)
                            .stream()
                            .map(ShapeQueries::center)
                            .filter(point -> Math.min(point.distanceTo(start), point.distanceTo(far)) > Tolerance.GAP)
                            .min(Comparator.comparingDouble(start::distanceTo))
                            .map(end -> ShapeQueries.line(start, end))
                            .orElseThrow(() -> new AmalgamException(
                                    "intersectingLine: the ray from " + start + " along " + direction
                                            + " misses the other shape; aim it, or make that shape longer"));
                },
                start,
                direction);
    }

    /**
     * A smooth curve through points.
     *
     * <p>Lengths are in mm. It takes no tangents, one for each end, or one for each point. If {@code periodic}, it
     * closes smoothly.
     *
     * @throws AmalgamException if neighbouring points coincide, or the number of tangents is wrong
     */
    public static Shape spline(List<Vector> points, List<Vector> tangents, boolean periodic) {
        return spline(points, tangents, List.of(), periodic);
    }

    /**
     * As {@link #spline(List, List, boolean)}, with no scalars or one for each tangent. A tangent times its scalar is the
     * curve's pace there, where 1 is that of straight lines between the points; a larger one holds its direction longer.
     *
     * @throws AmalgamException also if the number of scalars is wrong, or one is not positive
     */
    public static Shape spline(List<Vector> points, List<Vector> tangents, List<Double> scalars, boolean periodic) {
        requirePoints("spline", points);
        boolean repeatsStart = periodic && points.get(0).distanceTo(points.get(points.size() - 1)) < Tolerance.GAP;
        List<Vector> distinct = repeatsStart ? points.subList(0, points.size() - 1) : points;
        for (int i = 1; i < distinct.size(); i++) {
            Checks.size(
                    "spline",
                    "the distance from point " + i + " to the next",
                    distinct.get(i - 1).distanceTo(distinct.get(i)));
        }
        if (!List.of(0, 2, distinct.size()).contains(tangents.size())) {
            throw new AmalgamException("spline: it has " + Numbers.count(tangents.size(), "tangent")
                    + "; give 2, for its ends, or " + distinct.size() + ", one for each point");
        }
        double[] through = ShapeQueries.numbers(distinct);
        double[] paces = ShapeQueries.numbers(paces(tangents, scalars));
        return Shapes.now(
                "spline",
                1,
                () -> scalars.isEmpty()
                        ? Edges.interpolated(through, paces, periodic)
                        : Edges.interpolatedWithMagnitudes(through, paces, periodic),
                through,
                paces,
                scalars.isEmpty(),
                periodic);
    }

    private static List<Vector> paces(List<Vector> tangents, List<Double> scalars) {
        List<Vector> directions = tangents.stream().map(Vector::normalized).toList();
        if (scalars.isEmpty()) {
            return directions;
        }
        if (scalars.size() != tangents.size()) {
            throw new AmalgamException("spline: it has " + Numbers.count(tangents.size(), "tangent") + " but "
                    + Numbers.count(scalars.size(), "scalar")
                    + "; give tangentScalars: one number for each of tangents:");
        }
        return IntStream.range(0, tangents.size())
                .mapToObj(i -> tangents.get(i).multiply(Checks.size("spline", "a tangent scalar", scalars.get(i))))
                .toList();
    }

    /**
     * A Bézier curve on control points.
     *
     * <p>Lengths are in mm. It takes no weights, or one for each point.
     *
     * @throws AmalgamException unless it has 2 to 26 points
     */
    public static Shape bezier(List<Vector> points, List<Double> weights) {
        requirePoints("bezier", points);
        int count = (int) Checks.within("bezier", "the number of points", points.size(), 2, HIGHEST_DEGREE + 1);
        if (!weights.isEmpty() && weights.size() != count) {
            throw new AmalgamException("bezier: it has " + count + " points but "
                    + Numbers.count(weights.size(), "weight") + "; give one for each");
        }
        double[] all = IntStream.range(0, count)
                .mapToDouble(i -> weights.isEmpty() ? 1 : Checks.size("bezier", "a weight", weights.get(i)))
                .toArray();
        return Shapes.now(
                "bezier",
                1,
                () -> Edges.bspline(
                        count - 1, ShapeQueries.numbers(points), all, new double[] {0, 1}, new int[] {count, count}),
                points,
                all);
    }

    /**
     * A helix round Z that starts on +X and rises from XY.
     *
     * <p>Lengths are in mm, angles in degrees. A positive {@code coneAngle} widens it, and with {@code lefthand} it
     * turns clockwise as it rises.
     *
     * @throws AmalgamException if it has more than 2,000 turns, or narrows to a point
     */
    public static Shape helix(double pitch, double height, double radius, double coneAngle, boolean lefthand) {
        double turns = Checks.size("helix", "height", height) / Checks.size("helix", "pitch", pitch);
        Checks.within("helix", "height / pitch", turns, 0, MAX_TURNS);
        Checks.size("helix", "radius", radius);
        Checks.between("helix", "coneAngle", coneAngle, -90, 90);
        Checks.size("helix", "the radius at its top", radius + height * Math.tan(Math.toRadians(coneAngle)));
        return Shapes.lazy(
                "helix",
                1,
                () -> Helices.of(pitch, height, radius, coneAngle, lefthand).wire(),
                pitch,
                height,
                radius,
                coneAngle,
                lefthand);
    }

    private static void requirePoints(String operation, List<Vector> points) {
        points.forEach(point -> Checks.distance(operation, "a point's distance from the origin", point.getLength()));
        if (points.stream().noneMatch(point -> point.distanceTo(points.get(0)) >= Checks.SMALLEST)) {
            throw new AmalgamException(operation + ": it needs at least 2 different points, but has " + points);
        }
    }
}
