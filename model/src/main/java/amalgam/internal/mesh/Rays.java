package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import java.util.Optional;

/** Casts rays at a mesh. Directions have unit length. */
public final class Rays {
    /** A ray through an edge must meet one of its triangles, so each is larger by this share. */
    private static final double EDGE_SLACK = 1e-9;

    public record Hit(int triangle, double distance) {}

    private Rays() {}

    /** Where a ray first goes into the material. */
    public static Optional<Hit> entering(MeshGeometry geometry, Vector from, Vector direction, double length) {
        return cast(geometry, from, direction, length, -1);
    }

    /** Where a ray first comes out of the material. */
    public static Optional<Hit> leaving(MeshGeometry geometry, Vector from, Vector direction, double length) {
        return cast(geometry, from, direction, length, 1);
    }

    private static Optional<Hit> cast(MeshGeometry geometry, Vector from, Vector direction, double length, int side) {
        if (geometry.isEmpty()) {
            return Optional.empty();
        }
        Mesh mesh = geometry.mesh();
        Vector ray = direction.multiply(length);
        Hit[] nearest = {null};
        geometry.bvh().near(box(0, from, from.plus(ray)), triangle -> {
            double distance = side * mesh.areaVector(triangle).dot(direction) > 0
                    ? length
                            * crossing(
                                    mesh.at(3 * triangle),
                                    mesh.at(3 * triangle + 1),
                                    mesh.at(3 * triangle + 2),
                                    from,
                                    ray)
                    : -1;
            if (distance >= 0 && (nearest[0] == null || distance < nearest[0].distance)) {
                nearest[0] = new Hit(triangle, distance);
            }
        });
        return Optional.ofNullable(nearest[0]);
    }

    /** The share of a segment at which it passes through a triangle, or -1. After Möller and Trumbore. */
    public static double crossing(Vector a, Vector b, Vector c, Vector from, Vector ray) {
        Vector first = b.minus(a);
        Vector second = c.minus(a);
        Vector across = ray.cross(second);
        double volume = first.dot(across);
        Vector start = from.minus(a);
        double u = start.dot(across) / volume;
        if (volume == 0 || u < -EDGE_SLACK || u > 1 + EDGE_SLACK) {
            return -1;
        }
        Vector lever = start.cross(first);
        double v = ray.dot(lever) / volume;
        double share = second.dot(lever) / volume;
        return v >= -EDGE_SLACK && u + v <= 1 + EDGE_SLACK && share >= 0 && share <= 1 ? share : -1;
    }

    /** Three lows and three highs round some points, with a margin. */
    public static double[] box(double margin, Vector... points) {
        double[] box = {points[0].x(), points[0].y(), points[0].z(), points[0].x(), points[0].y(), points[0].z()};
        for (Vector point : points) {
            double[] numbers = point.toArray();
            for (int axis = 0; axis < 3; axis++) {
                box[axis] = Math.min(box[axis], numbers[axis] - margin);
                box[axis + 3] = Math.max(box[axis + 3], numbers[axis] + margin);
            }
        }
        return box;
    }
}
