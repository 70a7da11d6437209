package amalgam.internal.mesh;

import java.util.Arrays;

/** Makes a mesh from its triangles' corners, three by three. Corners at the same place become one point. */
public final class MeshBuilder {
    private static final int START = 64;

    private double[] points = new double[3 * START];
    private int[] corners = new int[3 * START];

    /** A hash table of the points, each as its index plus one; never more than half full. */
    private int[] table = new int[2 * START];

    private int pointCount;
    private int cornerCount;

    /** The same triangles, with equal points made one and unused points dropped. */
    public static Mesh welded(Mesh mesh) {
        MeshBuilder builder = new MeshBuilder();
        double[] points = mesh.points();
        for (int point : mesh.corners()) {
            builder.add(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
        }
        return builder.build();
    }

    public void add(double x, double y, double z) {
        if (cornerCount == corners.length) {
            corners = Arrays.copyOf(corners, 2 * cornerCount);
        }
        if (3 * pointCount == points.length) {
            grow();
        }
        // Adding zero turns -0 into 0.
        points[3 * pointCount] = x + 0.0;
        points[3 * pointCount + 1] = y + 0.0;
        points[3 * pointCount + 2] = z + 0.0;
        int slot = slotOf(pointCount);
        if (table[slot] == 0) {
            table[slot] = ++pointCount;
        }
        corners[cornerCount++] = table[slot] - 1;
    }

    public int cornerCount() {
        return cornerCount;
    }

    public Mesh build() {
        return new Mesh(Arrays.copyOf(points, 3 * pointCount), Arrays.copyOf(corners, cornerCount));
    }

    private void grow() {
        points = Arrays.copyOf(points, 2 * points.length);
        table = new int[2 * table.length];
        for (int point = 0; point < pointCount; point++) {
            table[slotOf(point)] = point + 1;
        }
    }

    /** Where a point equal to this one is, or else where it belongs. */
    private int slotOf(int point) {
        double x = points[3 * point];
        double y = points[3 * point + 1];
        double z = points[3 * point + 2];
        int mask = table.length - 1;
        int slot =
                Hashes.of(Double.doubleToRawLongBits(x), Double.doubleToRawLongBits(y), Double.doubleToRawLongBits(z))
                        & mask;
        for (; table[slot] != 0; slot = slot + 1 & mask) {
            int at = 3 * (table[slot] - 1);
            if (points[at] == x && points[at + 1] == y && points[at + 2] == z) {
                break;
            }
        }
        return slot;
    }
}
