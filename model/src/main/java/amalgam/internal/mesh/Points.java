package amalgam.internal.mesh;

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

    /** The largest coordinate, whatever its sign. */
    static double reach(double[] points) {
        double reach = 0;
        for (double number : points) {
            reach = Math.max(reach, Math.abs(number));
        }
        return reach;
    }
}
