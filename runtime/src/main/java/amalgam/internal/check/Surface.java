package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import java.util.Optional;

/** A closed mesh, with the normal and the area of each triangle, that rays can be cast at. */
final class Surface {
    /** A ray through an edge must meet one of its triangles, so each is larger by this share. */
    private static final double EDGE_SLACK = 1e-9;

    /** The steps of Roberts's R2 sequence, which spreads points evenly however many are taken. */
    private static final double[] R2 = {0.754_877_666_246_692_7, 0.569_840_290_998_053_2};

    record Hit(int triangle, double distance) {}

    final MeshGeometry geometry;
    final Mesh mesh;
    private final double[] normals;
    private final double[] areas;

    Surface(Mesh mesh) {
        this.mesh = mesh;
        geometry = new MeshGeometry(mesh, true);
        normals = new double[mesh.corners().length];
        areas = new double[mesh.triangleCount()];
        double[] normal = new double[3];
        for (int triangle = 0; triangle < areas.length; triangle++) {
            areas[triangle] = mesh.normal(triangle, normal);
            System.arraycopy(normal, 0, normals, 3 * triangle, 3);
        }
    }

    double area(int triangle) {
        return areas[triangle];
    }

    Vector normal(int triangle) {
        return new Vector(normals[3 * triangle], normals[3 * triangle + 1], normals[3 * triangle + 2]);
    }

    /** How far a triangle looks in a direction: from -1 to 1. */
    double facing(int triangle, Vector direction) {
        return normals[3 * triangle] * direction.x() + normals[3 * triangle + 1] * direction.y() + normals[3 * triangle + 2] * direction.z();
    }

    boolean holds(Vector point) {
        return geometry.winding(point) > 0;
    }

    /** The point of a triangle that has a number in an evenly spread sequence. */
    Vector sample(int triangle, int number) {
        double u = (0.5 + number * R2[0]) % 1;
        double v = (0.5 + number * R2[1]) % 1;
        boolean beyond = u + v > 1;
        return mesh.at(3 * triangle)
                .plus(mesh.side(3 * triangle).multiply(beyond ? 1 - u : u))
                .minus(mesh.side(3 * triangle + 2).multiply(beyond ? 1 - v : v));
    }

    /** Where a ray first goes into the material. The direction has unit length. */
    Optional<Hit> entering(Vector from, Vector direction, double length) {
        return cast(from, direction, length, -1);
    }

    /** Where a ray first comes out of the material. */
    Optional<Hit> leaving(Vector from, Vector direction, double length) {
        return cast(from, direction, length, 1);
    }

    private Optional<Hit> cast(Vector from, Vector direction, double length, int side) {
        Vector ray = direction.multiply(length);
        Hit[] nearest = {null};
        geometry.bvh().near(box(0, from, from.plus(ray)), triangle -> {
            double distance = side * facing(triangle, direction) > 0 ? length * crossing(mesh, triangle, from, ray) : -1;
            if (distance >= 0 && (nearest[0] == null || distance < nearest[0].distance)) {
                nearest[0] = new Hit(triangle, distance);
            }
        });
        return Optional.ofNullable(nearest[0]);
    }

    private static double crossing(Mesh mesh, int triangle, Vector from, Vector ray) {
        return crossing(mesh.at(3 * triangle), mesh.at(3 * triangle + 1), mesh.at(3 * triangle + 2), from, ray);
    }

    /** The share of a segment at which it passes through a triangle, or -1. After Möller and Trumbore. */
    static double crossing(Vector a, Vector b, Vector c, Vector from, Vector ray) {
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
    static double[] box(double margin, Vector... points) {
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
