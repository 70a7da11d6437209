package amalgam.internal.mesh;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Meshing.Tessellation;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Triangles that share their corners.
 *
 * @param points three numbers a point
 * @param corners three points a triangle, counter-clockwise from outside
 */
public record Mesh(double[] points, int[] corners) {
    /** With twins made one point, and without the triangles that this collapses, as at the pole of a sphere. */
    static Mesh welded(Tessellation faces) {
        int[] twins = faces.twins();
        int[] nodes = faces.triangles();
        int[] pointOfNode = new int[twins.length];
        Arrays.fill(pointOfNode, -1);
        double[] points = new double[3 * twins.length];
        int[] corners = new int[nodes.length];
        int pointCount = 0;
        int cornerCount = 0;
        for (int corner = 0; corner < nodes.length; corner++) {
            if (isCollapsed(faces, corner / 3)) {
                continue;
            }
            int node = twins[nodes[corner]];
            if (pointOfNode[node] < 0) {
                System.arraycopy(faces.points(), 3 * node, points, 3 * pointCount, 3);
                pointOfNode[node] = pointCount++;
            }
            corners[cornerCount++] = pointOfNode[node];
        }
        return new Mesh(Arrays.copyOf(points, 3 * pointCount), Arrays.copyOf(corners, cornerCount));
    }

    static boolean isCollapsed(Tessellation faces, int triangle) {
        int a = faces.twins()[faces.triangles()[3 * triangle]];
        int b = faces.twins()[faces.triangles()[3 * triangle + 1]];
        int c = faces.twins()[faces.triangles()[3 * triangle + 2]];
        return a == b || b == c || c == a;
    }

    public static Mesh joined(List<Mesh> meshes) {
        if (meshes.size() == 1) {
            return meshes.get(0);
        }
        int numbers = 0;
        int cornerCount = 0;
        for (Mesh mesh : meshes) {
            numbers += mesh.points.length;
            cornerCount += mesh.corners.length;
        }
        DoubleBuffer points = DoubleBuffer.allocate(numbers);
        IntBuffer corners = IntBuffer.allocate(cornerCount);
        for (Mesh mesh : meshes) {
            for (int corner : mesh.corners) {
                corners.put(points.position() / 3 + corner);
            }
            points.put(mesh.points);
        }
        return new Mesh(points.array(), corners.array());
    }

    /** The corner that follows one in its triangle. */
    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    Vector point(int index) {
        return new Vector(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
    }

    public Mesh moved(Location by) {
        return by.equals(Location.ORIGIN) ? this : new Mesh(Points.transformed(points, by.toMatrix()), corners);
    }

    /** Puts a triangle's normal into the array, and gives its area. The normal of a mere line is zero. */
    public double normal(int triangle, double[] normal) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            normal[axis] = (points[b + u] - points[a + u]) * (points[c + v] - points[a + v])
                    - (points[b + v] - points[a + v]) * (points[c + u] - points[a + u]);
        }
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        for (int axis = 0; axis < 3 && length > 0; axis++) {
            normal[axis] /= length;
        }
        return length / 2;
    }

    double area() {
        double[] normal = new double[3];
        double area = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            area += normal(triangle, normal);
        }
        return area;
    }

    double volume() {
        double[] normal = new double[3];
        double volume = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            double area = normal(triangle, normal);
            for (int axis = 0; axis < 3; axis++) {
                volume += area * normal[axis] * (points[3 * corners[3 * triangle] + axis] - points[axis]) / 3;
            }
        }
        return volume;
    }
}
