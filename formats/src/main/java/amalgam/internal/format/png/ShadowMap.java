package amalgam.internal.format.png;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import java.util.Arrays;

/** How far figures reach both ways along an axis, so that one pass gives the shadows of two opposite lights. */
final class ShadowMap extends Rasterizer {
    /** Texels along each side. */
    static final int SIZE = 320;

    /** The two ends of each texel lie side by side: the greatest depth, then the least, negated. */
    private final float[] ends = new float[2 * SIZE * SIZE];

    private boolean closed;

    ShadowMap() {
        super(SIZE, SIZE, 0.5);
    }

    /**
     * Draws figures as seen along an axis of view space.
     *
     * @param radius of a ball about the middle of the picture that holds them all
     * @return the map from view space to texels
     */
    double[] show(Scene scene, int[] figures, Vector axis, double radius) {
        double scale = (SIZE / 2.0 - 2) / radius;
        Plane across = new Plane(Vector.ZERO, axis);
        double[] matrix =
                Matrices.ofRows(across.xDir().multiply(scale), across.getYDir().multiply(scale), axis.multiply(scale));
        double[] middle = {scene.width / 2.0, scene.height / 2.0, 0};
        for (int row = 0; row < 3; row++) {
            matrix[4 * row + 3] = SIZE / 2.0 - Matrices.direction(matrix, row, middle, 0);
        }
        Arrays.fill(ends, -Float.MAX_VALUE);
        for (int figure : figures) {
            ShadedMesh surface = scene.figures.get(figure).surface();
            closed = surface.closed();
            draw(surface, Matrices.product(matrix, scene.matrix(figure)), 0, true);
        }
        return matrix;
    }

    /** Whether nothing lies beyond a point, along the axis or against it. */
    boolean isLit(float x, float y, float z, boolean along) {
        int texel = 2 * ((int) y * SIZE + (int) x);
        return along ? z >= ends[texel] : -z >= ends[texel + 1];
    }

    @Override
    void span(int from, int to, float z, float slope, int triangle, boolean front) {
        if (front || !closed) {
            reach(2 * from, 2 * to, z, slope);
        }
        if (!front || !closed) {
            reach(2 * from + 1, 2 * to, -z, -slope);
        }
    }

    private void reach(int from, int to, float z, float slope) {
        float[] farthest = ends;
        float depth = z;
        for (int i = from; i < to; i += 2) {
            if (depth > farthest[i]) {
                farthest[i] = depth;
            }
            depth += slope;
        }
    }
}
