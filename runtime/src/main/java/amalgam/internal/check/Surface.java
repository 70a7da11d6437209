package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Rays;
import java.util.List;
import java.util.Optional;

/** A closed mesh, with the normal and the area of each triangle, that rays can be cast at. */
final class Surface {
    /** The steps of Roberts's R2 sequence, which spreads points evenly however many are taken. */
    private static final double[] R2 = {0.754_877_666_246_692_7, 0.569_840_290_998_053_2};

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
        return normals[3 * triangle] * direction.x()
                + normals[3 * triangle + 1] * direction.y()
                + normals[3 * triangle + 2] * direction.z();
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

    /** The cell of a grid that a point is in. */
    static List<Long> cell(Vector point, double size) {
        return List.of(Math.round(point.x() / size), Math.round(point.y() / size), Math.round(point.z() / size));
    }

    /** Where a ray first goes into the material. The direction has unit length. */
    Optional<Rays.Hit> entering(Vector from, Vector direction, double length) {
        return Rays.entering(geometry, from, direction, length);
    }

    /** Where a ray first comes out of the material. */
    Optional<Rays.Hit> leaving(Vector from, Vector direction, double length) {
        return Rays.leaving(geometry, from, direction, length);
    }
}
