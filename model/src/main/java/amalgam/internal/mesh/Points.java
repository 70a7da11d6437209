package amalgam.internal.mesh;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.Arrays;

/** Work on arrays that hold three numbers a point. */
public final class Points {
    private Points() {}

    /** Under a 3 x 4 matrix, by rows. */
    public static double[] transformed(double[] points, double[] matrix) {
        double[] moved = new double[points.length];
        for (int i = 0; i < points.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                int row = 4 * axis;
                moved[i + axis] = matrix[row] * points[i]
                        + matrix[row + 1] * points[i + 1]
                        + matrix[row + 2] * points[i + 2]
                        + matrix[row + 3];
            }
        }
        return moved;
    }

    /** Whether a 3 x 4 matrix makes a mirror image. */
    static boolean mirrors(double... matrix) {
        return ShapeQueries.vector(matrix, 0)
                        .cross(ShapeQueries.vector(matrix, 4))
                        .dot(ShapeQueries.vector(matrix, 8))
                < 0;
    }

    public static double distance(double[] points, int one, int other) {
        double x = points[3 * one] - points[3 * other];
        double y = points[3 * one + 1] - points[3 * other + 1];
        double z = points[3 * one + 2] - points[3 * other + 2];
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** The least height of a triangle: that over its longest side. */
    public static double height(Vector a, Vector b, Vector c) {
        double longest = Math.max(a.distanceTo(b), Math.max(b.distanceTo(c), c.distanceTo(a)));
        return longest == 0 ? 0 : b.minus(a).cross(c.minus(a)).getLength() / longest;
    }

    /** Of at least one point. */
    static BoundingBox box(double... points) {
        double[] low = Arrays.copyOf(points, 3);
        double[] high = Arrays.copyOf(points, 3);
        for (int i = 0; i < points.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = points[i + axis] < low[axis] ? points[i + axis] : low[axis];
                high[axis] = points[i + axis] > high[axis] ? points[i + axis] : high[axis];
            }
        }
        return new BoundingBox(Vector.of(low), Vector.of(high));
    }

    /** The distance of the farthest point from the origin. */
    public static double radius(double... points) {
        double squared = 0;
        for (int i = 0; i < points.length; i += 3) {
            squared = Math.max(
                    squared, points[i] * points[i] + points[i + 1] * points[i + 1] + points[i + 2] * points[i + 2]);
        }
        return Math.sqrt(squared);
    }

    /** The largest coordinate, whatever its sign. */
    static double reach(double[] points) {
        double reach = 0;
        for (double number : points) {
            reach = Math.max(reach, Math.abs(number));
        }
        return reach;
    }
}
