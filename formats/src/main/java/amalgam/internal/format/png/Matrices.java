package amalgam.internal.format.png;

import amalgam.geometry.Vector;

/** Affine maps as 3 x 4 numbers by rows, and boxes as their least x, y and z and then their greatest. */
final class Matrices {
    private Matrices() {}

    static double[] ofRows(Vector x, Vector y, Vector z) {
        return new double[] {x.x(), x.y(), x.z(), 0, y.x(), y.y(), y.z(), 0, z.x(), z.y(), z.z(), 0};
    }

    /** The inner map, and then the outer. */
    static double[] product(double[] outer, double... inner) {
        double[] product = new double[12];
        for (int i = 0; i < 12; i++) {
            int row = i - i % 4;
            int column = i % 4;
            product[i] = outer[row] * inner[column]
                    + outer[row + 1] * inner[4 + column]
                    + outer[row + 2] * inner[8 + column]
                    + (column == 3 ? outer[row + 3] : 0);
        }
        return product;
    }

    /** One coordinate of the image of the point that begins at an index. */
    static double point(double[] matrix, int axis, double[] points, int at) {
        return direction(matrix, axis, points, at) + matrix[4 * axis + 3];
    }

    /** As {@link #point}, but without the shift. */
    static double direction(double[] matrix, int axis, double[] vectors, int at) {
        int row = 4 * axis;
        return matrix[row] * vectors[at] + matrix[row + 1] * vectors[at + 1] + matrix[row + 2] * vectors[at + 2];
    }

    static double[] emptyBox() {
        double most = Double.MAX_VALUE;
        return new double[] {most, most, most, -most, -most, -most};
    }

    /** Widens a box to hold the images of points. */
    static void enclose(double[] box, double[] matrix, double... points) {
        for (int at = 0; at < points.length; at += 3) {
            for (int axis = 0; axis < 3; axis++) {
                double value = point(matrix, axis, points, at);
                box[axis] = value < box[axis] ? value : box[axis];
                box[axis + 3] = value > box[axis + 3] ? value : box[axis + 3];
            }
        }
    }
}
