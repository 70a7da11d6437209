package amalgam.internal.mesh;

import java.util.Arrays;

/**
 * Rounds a mesh to the 32-bit numbers that slicers read, keeping all its points apart. Readers join triangles by their
 * coordinates, so two points that fell together would collapse a triangle or tangle two bodies that merely touch.
 */
public final class Rounding {
    /** Some readers take closer points for one; a smaller coordinate is zero with an error of arithmetic. */
    private static final double FINEST = 0x1p-25;

    private final Mesh mesh;
    private final double[] rounded;

    /** A hash table of the points placed so far, each as its index plus one. */
    private final int[] taken;

    private double[] normals;

    private Rounding(Mesh mesh) {
        this.mesh = mesh;
        rounded = new double[mesh.points().length];
        taken = new int[2 * Integer.highestOneBit(rounded.length)];
    }

    public static Mesh of(Mesh mesh) {
        return new Rounding(mesh).all();
    }

    /** The distance between neighbouring numbers at the far end of a mesh. */
    public static double step(Mesh mesh) {
        return Math.max(FINEST, Math.ulp((float) Points.reach(mesh.points())));
    }

    private Mesh all() {
        double step = step(mesh);
        for (int point = 0; point < rounded.length / 3; point++) {
            for (int i = 3 * point; i < 3 * point + 3; i++) {
                rounded[i] = Math.abs(mesh.points()[i]) < FINEST ? 0 : (float) mesh.points()[i];
            }
            for (int tries = 1; !take(point); tries++) {
                sink(point, step * tries);
            }
        }
        return new Mesh(rounded, mesh.corners());
    }

    private boolean take(int point) {
        long hash = 0;
        for (int i = 3 * point; i < 3 * point + 3; i++) {
            hash = (hash + Float.floatToRawIntBits((float) rounded[i])) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 33) & taken.length - 1;
        for (; taken[slot] != 0; slot = slot + 1 & taken.length - 1) {
            int other = 3 * (taken[slot] - 1);
            if (Arrays.equals(rounded, other, other + 3, rounded, 3 * point, 3 * point + 3)) {
                return false;
            }
        }
        taken[slot] = point + 1;
        return true;
    }

    /** Moves a point into its own body. */
    private void sink(int point, double depth) {
        if (normals == null) {
            normals = pointNormals();
        }
        double[] normal = Arrays.copyOfRange(normals, 3 * point, 3 * point + 3);
        double longest = Points.reach(normal);
        for (int axis = 0; axis < 3; axis++) {
            int i = 3 * point + axis;
            rounded[i] = (float) (mesh.points()[i] - depth * (longest > 0 ? normal[axis] / longest : 1)) + 0f;
        }
    }

    private double[] pointNormals() {
        double[] sums = new double[rounded.length];
        double[] normal = new double[3];
        for (int corner = 0; corner < mesh.corners().length; corner++) {
            mesh.normal(corner / 3, normal);
            for (int axis = 0; axis < 3; axis++) {
                sums[3 * mesh.corners()[corner] + axis] += normal[axis];
            }
        }
        return sums;
    }
}
