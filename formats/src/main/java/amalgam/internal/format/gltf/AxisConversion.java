package amalgam.internal.format.gltf;

import amalgam.geometry.Location;
import amalgam.internal.mesh.Points;

/** From millimetres with Z up to metres with Y up: (x, y, z) becomes (x, z, -y). */
final class AxisConversion {
    static final double METRES = 0.001;

    /** For each of glTF's axes, which of ours it is, and its sign. */
    private static final int[] AXES = {0, 2, 1};

    private static final int[] SIGNS = {1, 1, -1};

    private AxisConversion() {}

    static float[] points(double[] points, Location location) {
        return converted(Points.transformed(points, location.toMatrix()), METRES);
    }

    static float[] directions(double[] directions, Location location) {
        double[] turn = location.toMatrix();
        for (int row = 0; row < 3; row++) {
            turn[4 * row + 3] = 0;
        }
        return converted(Points.transformed(directions, turn), 1);
    }

    /** The same move for converted points, by columns. */
    static float[] matrix(Location location) {
        double[] rows = location.toMatrix();
        float[] columns = new float[16];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                columns[4 * column + row] =
                        (float) (SIGNS[row] * SIGNS[column] * rows[4 * AXES[row] + AXES[column]]) + 0f;
            }
            columns[12 + row] = (float) (SIGNS[row] * rows[4 * AXES[row] + 3] * METRES) + 0f;
        }
        columns[15] = 1;
        return columns;
    }

    private static float[] converted(double[] numbers, double scale) {
        float[] converted = new float[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            int axis = i % 3;
            // Adding zero turns -0 into 0.
            converted[i] = (float) (SIGNS[axis] * numbers[i - axis + AXES[axis]] * scale) + 0f;
        }
        return converted;
    }
}
