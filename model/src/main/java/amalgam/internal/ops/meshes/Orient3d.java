package amalgam.internal.ops.meshes;

import java.math.BigDecimal;

/** The orient3d predicate with an exact sign: floating point, and exact arithmetic where that is in doubt. */
final class Orient3d {
    /** Above Shewchuk's bound on the determinant's rounding error, as a share of the sum of its terms' sizes. */
    private static final double ERROR = 0x1p-49;

    /** Four points lie exactly in one plane. */
    static final class Coplanar extends RuntimeException {}

    private Orient3d() {}

    /**
     * Six times the volume of four of the points: positive if {@code d} is on the side that triangle abc faces.
     *
     * @throws Coplanar rather than give zero
     */
    static double of(double[] points, int a, int b, int c, int d) {
        double ux = points[3 * b] - points[3 * a];
        double uy = points[3 * b + 1] - points[3 * a + 1];
        double uz = points[3 * b + 2] - points[3 * a + 2];
        double vx = points[3 * c] - points[3 * a];
        double vy = points[3 * c + 1] - points[3 * a + 1];
        double vz = points[3 * c + 2] - points[3 * a + 2];
        double wx = points[3 * d] - points[3 * a];
        double wy = points[3 * d + 1] - points[3 * a + 1];
        double wz = points[3 * d + 2] - points[3 * a + 2];
        double volume = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
        double terms = Math.abs(wx) * (Math.abs(uy * vz) + Math.abs(uz * vy))
                + Math.abs(wy) * (Math.abs(uz * vx) + Math.abs(ux * vz))
                + Math.abs(wz) * (Math.abs(ux * vy) + Math.abs(uy * vx));
        return Math.abs(volume) > ERROR * terms
                ? volume
                : exact(difference(points, b, a), difference(points, c, a), difference(points, d, a));
    }

    private static double exact(BigDecimal[] u, BigDecimal[] v, BigDecimal... w) {
        BigDecimal volume = BigDecimal.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            volume = volume.add(w[axis].multiply(u[next].multiply(v[last]).subtract(u[last].multiply(v[next]))));
        }
        if (volume.signum() == 0) {
            throw new Coplanar();
        }
        return volume.doubleValue();
    }

    /** The doubles' exact values are wanted, not their shortest decimals. */
    @SuppressWarnings("PMD.AvoidDecimalLiteralsInBigDecimalConstructor")
    private static BigDecimal[] difference(double[] points, int to, int from) {
        BigDecimal[] difference = new BigDecimal[3];
        for (int axis = 0; axis < 3; axis++) {
            difference[axis] = new BigDecimal(points[3 * to + axis]).subtract(new BigDecimal(points[3 * from + axis]));
        }
        return difference;
    }
}
