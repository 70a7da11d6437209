package amalgam.internal.ops.checking;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Distances;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Measures.Side;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.stream.IntStream;

/** The points at which definitions are tried, and where they lie. Each call prepares a shape once for all points. */
public final class Sampling {
    /** A point on a face, and the outward normal there. */
    public record Sample(Vector point, Vector normal) {
        /** The point at a distance outside, or inside for a negative one. */
        public Vector lifted(double height) {
            return point.plus(normal.multiply(height));
        }
    }

    /** How far a point is from a shape, and the shape's nearest point, its foot. */
    public record Nearest(Vector point, double distance, Vector foot) {}

    /** Faces share about so many samples, but each gets at least one. */
    private static final int BUDGET = 200;

    private static final int MAX_GRID = 4;

    private Sampling() {}

    /** Points spread over each face. */
    public static List<Sample> onFaces(List<Topo> faces) {
        int grid = (int) Math.sqrt((double) BUDGET / Math.max(1, faces.size()));
        return onFaces(faces, Math.max(1, Math.min(MAX_GRID, grid)));
    }

    /** Up to {@code grid} squared points on each face. */
    public static List<Sample> onFaces(List<Topo> faces, int grid) {
        double[] found = Distances.samplesOnFaces(faces, grid);
        return IntStream.range(0, found.length / 6)
                .mapToObj(i -> new Sample(ShapeQueries.vector(found, 6 * i), ShapeQueries.vector(found, 6 * i + 3)))
                .toList();
    }

    /** Each vertex, and a point within each edge. */
    public static List<Vector> onEdges(List<Topo> shapes) {
        double[] found = Distances.samplesOnEdges(shapes);
        return IntStream.range(0, found.length / 3)
                .mapToObj(i -> ShapeQueries.vector(found, 3 * i))
                .toList();
    }

    /** The nearest point of a face's whole surface, beyond its outline too. */
    public static Sample onSurface(Topo face, Vector near) {
        double[] found = Distances.footOnSurface(face, near.toArray());
        return new Sample(ShapeQueries.vector(found, 0), ShapeQueries.vector(found, 3));
    }

    /** How far a point lies outside a face's whole surface; negative if inside. */
    public static double height(Topo face, Vector point) {
        Sample foot = onSurface(face, point);
        return point.minus(foot.point).dot(foot.normal);
    }

    /** To the faces and edges of the shapes. A distance past the limit is given as the limit, with no true foot. */
    public static List<Nearest> nearest(List<Vector> points, List<Topo> shapes, double limit) {
        if (points.isEmpty()) {
            return List.of();
        }
        double[] found = Distances.nearest(Topology.group(shapes), ShapeQueries.numbers(points), limit);
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Nearest(points.get(i), found[4 * i], ShapeQueries.vector(found, 4 * i + 1)))
                .toList();
    }

    /** The points that are no nearer than a distance to the faces and edges of the shapes. */
    public static List<Vector> fartherThan(double distance, List<Topo> shapes, List<Vector> points) {
        return nearest(points, shapes, distance).stream()
                .filter(nearest -> nearest.distance >= distance)
                .map(Nearest::point)
                .toList();
    }

    /** The points that are nearer than a distance to the faces and edges of the shapes. */
    public static List<Vector> nearerThan(double distance, List<Topo> shapes, List<Vector> points) {
        return nearest(points, shapes, distance).stream()
                .filter(nearest -> nearest.distance < distance)
                .map(Nearest::point)
                .toList();
    }

    /** The points that lie clearly inside one of a shape's solids. */
    public static List<Vector> inside(Topo shape, List<Vector> points) {
        return points.isEmpty() ? points : withSide(shape, points, true);
    }

    /** The points that lie clearly outside all of a shape's solids. */
    public static List<Vector> outside(Topo shape, List<Vector> points) {
        return points.isEmpty() ? points : withSide(shape, points, false);
    }

    private static List<Vector> withSide(Topo shape, List<Vector> points, boolean inside) {
        List<List<Side>> sides = shape.pieces().stream()
                .map(solid -> Measures.classify(solid, ShapeQueries.numbers(points), Tolerance.ON))
                .toList();
        return IntStream.range(0, points.size())
                .filter(i -> inside
                        ? sides.stream().anyMatch(each -> each.get(i) == Side.INSIDE)
                        : sides.stream().allMatch(each -> each.get(i) == Side.OUTSIDE))
                .mapToObj(points::get)
                .toList();
    }
}
