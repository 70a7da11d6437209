package amalgam.internal.mesh;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Meshing.Tessellation;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Triangles that share their points. Corner {@code c} belongs to triangle {@code c / 3}, and also stands for the side
 * that leaves it. The arrays must not be changed.
 *
 * @param points three numbers a point
 * @param corners three points a triangle, counter-clockwise from outside
 */
public record Mesh(double[] points, int[] corners) {
    /** A place on a triangle that no regular model favours, as shares of its first two sides. */
    private static final double[] OFF_CENTER = {0.6137, 0.2771};

    /** With twins made one point, and without the triangles that this collapses, as at the pole of a sphere. */
    static Mesh welded(Tessellation faces) {
        int[] corners = new int[faces.triangles().length];
        int count = 0;
        for (int first = 0; first < corners.length; first += 3) {
            if (!isCollapsed(faces, first / 3)) {
                for (int corner = first; corner < first + 3; corner++) {
                    corners[count++] = faces.twins()[faces.triangles()[corner]];
                }
            }
        }
        return new Mesh(faces.points(), count == corners.length ? corners : Arrays.copyOf(corners, count)).compacted();
    }

    static boolean isCollapsed(Tessellation faces, int triangle) {
        int a = faces.twins()[faces.triangles()[3 * triangle]];
        int b = faces.twins()[faces.triangles()[3 * triangle + 1]];
        int c = faces.twins()[faces.triangles()[3 * triangle + 2]];
        return a == b || b == c || c == a;
    }

    /** All in one; no points are merged. */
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
    public static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    public static int previous(int corner) {
        return corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public int pointCount() {
        return points.length / 3;
    }

    public Vector point(int index) {
        return new Vector(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
    }

    /** The point at a corner. */
    public Vector at(int corner) {
        return point(corners[corner]);
    }

    /** A point well inside a triangle. */
    public Vector pointOn(int triangle) {
        return at(3 * triangle)
                .plus(side(3 * triangle).multiply(OFF_CENTER[0]))
                .plus(side(3 * triangle + 1).multiply(OFF_CENTER[1]));
    }

    /** From a corner to the next. */
    public Vector side(int corner) {
        return at(next(corner)).minus(at(corner));
    }

    public double length(int side) {
        return Points.distance(points, corners[side], corners[next(side)]);
    }

    /** Whether no other side of its triangle is longer. */
    public boolean isLongest(int side) {
        return length(side) >= Math.max(length(next(side)), length(previous(side)));
    }

    /** Along a triangle's normal, and twice as long as its area. */
    public Vector areaVector(int triangle) {
        return side(3 * triangle).cross(side(3 * triangle + 1));
    }

    /** Puts a triangle's normal into the array, and gives its area. The normal of a mere line is zero. */
    public double normal(int triangle, double[] normal) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        double ux = points[b] - points[a];
        double uy = points[b + 1] - points[a + 1];
        double uz = points[b + 2] - points[a + 2];
        double vx = points[c] - points[a];
        double vy = points[c + 1] - points[a + 1];
        double vz = points[c + 2] - points[a + 2];
        normal[0] = uy * vz - uz * vy;
        normal[1] = uz * vx - ux * vz;
        normal[2] = ux * vy - uy * vx;
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        for (int axis = 0; axis < 3 && length > 0; axis++) {
            normal[axis] /= length;
        }
        return length / 2;
    }

    public double area() {
        return MassProperties.of(this).area();
    }

    /** Negative if the triangles face inwards. */
    public double volume() {
        return MassProperties.of(this).volume();
    }

    public Mesh moved(Location by) {
        return by.equals(Location.ORIGIN) ? this : transformed(by.toMatrix());
    }

    /** Under a 3 x 4 matrix, by rows. A mirror image faces outwards too. */
    public Mesh transformed(double[] matrix) {
        Mesh moved = new Mesh(Points.transformed(points, matrix), corners);
        return Points.mirrors(matrix) ? moved.reversed() : moved;
    }

    /** With each triangle turned over. */
    public Mesh reversed() {
        int[] turned = corners.clone();
        for (int first = 0; first < turned.length; first += 3) {
            turned[first] = corners[first + 1];
            turned[first + 1] = corners[first];
        }
        return new Mesh(points, turned);
    }

    /** Some of the triangles, over the same points. */
    public Mesh only(int... triangles) {
        int[] kept = new int[3 * triangles.length];
        for (int i = 0; i < triangles.length; i++) {
            System.arraycopy(corners, 3 * triangles[i], kept, 3 * i, 3);
        }
        return new Mesh(points, kept);
    }

    /** With only the points that it uses, in the order of their first use. */
    public Mesh compacted() {
        return compacted(new int[pointCount()]);
    }

    /** {@code numbers} must be zero for the points that it uses, and is left with their new numbers plus one. */
    Mesh compacted(int... numbers) {
        int[] renumbered = new int[corners.length];
        int count = 0;
        for (int corner = 0; corner < corners.length; corner++) {
            if (numbers[corners[corner]] == 0) {
                numbers[corners[corner]] = ++count;
            }
            renumbered[corner] = numbers[corners[corner]] - 1;
        }
        double[] used = new double[3 * count];
        for (int corner = 0, copied = 0; copied < count; corner++) {
            if (renumbered[corner] == copied) {
                System.arraycopy(points, 3 * corners[corner], used, 3 * copied++, 3);
            }
        }
        return new Mesh(used, renumbered);
    }
}
