package amalgam.internal.format.gltf;

import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.mesh.DisplayMesh;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;

/** Lays textures on faces at their true size. */
final class TextureSpace {
    private TextureSpace() {}

    /** A picture covers {@code size} millimetres each way. glTF counts from its top. */
    static float[] coordinates(DisplayMesh mesh, double size) {
        double[] unrolled = mesh.unrolled();
        float[] coordinates = new float[unrolled.length];
        for (int i = 0; i < unrolled.length; i += 2) {
            coordinates[i] = (float) (unrolled[i] / size);
            coordinates[i + 1] = (float) (1 - unrolled[i + 1] / size);
        }
        return coordinates;
    }

    /** At each node, the direction of the picture's right, and 1, because no picture is mirrored. */
    static float[] tangents(DisplayMesh mesh, Location location) {
        double[] rights = rights(mesh);
        for (int i = 0; i < rights.length; i += 3) {
            Vector normal = ShapeQueries.vector(mesh.normals(), i);
            Vector right = ShapeQueries.vector(rights, i);
            Vector along = right.minus(normal.multiply(normal.dot(right)));
            if (along.getLength() <= Tolerance.PARALLEL * right.getLength()) {
                along = new Plane(Vector.ZERO, normal).xDir();
            }
            System.arraycopy(along.div(along.getLength()).toArray(), 0, rights, i, 3);
        }
        float[] directions = AxisConversion.directions(rights, location);
        float[] tangents = new float[directions.length / 3 * 4];
        Arrays.fill(tangents, 1);
        for (int node = 0; node < directions.length / 3; node++) {
            System.arraycopy(directions, 3 * node, tangents, 4 * node, 3);
        }
        return tangents;
    }

    /** The sum, over the triangles at each node, of the direction in which only the first coordinate grows. */
    private static double[] rights(DisplayMesh mesh) {
        int[] nodes = mesh.triangles();
        double[] points = mesh.points();
        double[] rights = new double[points.length];
        for (int first = 0; first < nodes.length; first += 3) {
            for (int i = 0; i < 3; i++) {
                double weight = mesh.unrolled()[2 * nodes[first + (i + 1) % 3] + 1]
                        - mesh.unrolled()[2 * nodes[first + (i + 2) % 3] + 1];
                for (int j = 0; j < 9; j++) {
                    rights[3 * nodes[first + j / 3] + j % 3] += weight * points[3 * nodes[first + i] + j % 3];
                }
            }
        }
        return rights;
    }
}
