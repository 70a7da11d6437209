package amalgam.internal.format.png;

import java.util.Arrays;

/** The nearest triangle at each of a pixel's samples, which lie on a rotated grid. */
final class VisibilityBuffer extends Rasterizer {
    /** Samples to a pixel; a power of two. */
    static final int SAMPLES = 4;

    static final int NOTHING = -1;

    private static final double[] SHIFTS = {0.375, 0.875, 0.125, 0.625};

    /** Surfaces that are fewer pixels apart than this lie on each other, and the later figure shows. */
    private static final float COINCIDENT = 0.02f;

    private final Scene scene;
    private final float[] depths;
    private final int[] triangles;

    /** Only what lies between these depths is drawn. Each is null where there is no such limit. */
    private float[] floor;

    private float[] ceiling;
    private boolean empty;

    VisibilityBuffer(Scene scene) {
        super(scene.width, scene.height, SHIFTS);
        this.scene = scene;
        depths = new float[scene.width * scene.height * SAMPLES];
        triangles = new int[depths.length];
    }

    /** Shows these figures alone. */
    void show(int... figures) {
        Arrays.fill(depths, -Float.MAX_VALUE);
        Arrays.fill(triangles, NOTHING);
        empty = true;
        for (int figure : figures) {
            ShadedMesh surface = scene.figures.get(figure).surface();
            draw(surface, scene.matrix(figure), scene.firstTriangle(figure), !surface.closed());
        }
    }

    /** Depth peeling: shows the next layer of these figures behind what it shows now, but in front of a backdrop. */
    void peel(VisibilityBuffer backdrop, int... figures) {
        if (floor != null) {
            ceiling = ceiling == null ? new float[depths.length] : ceiling;
            System.arraycopy(depths, 0, ceiling, 0, depths.length);
        }
        floor = backdrop.depths;
        show(figures);
    }

    boolean isEmpty() {
        return empty;
    }

    int triangleAt(int x, int y, int sample) {
        return triangles[(y * SAMPLES + sample) * scene.width + x];
    }

    /** Where a sample lies within its pixel. */
    static double sampleX(int sample) {
        return SHIFTS[sample];
    }

    static double sampleY(int sample) {
        return (sample + 0.5) / SAMPLES;
    }

    @Override
    void span(int from, int to, float z, float slope, int triangle, boolean front) {
        float[] nearest = depths;
        boolean peeling = floor != null;
        for (int i = from; i < to; i++) {
            float depth = z + slope * (i - from);
            if (depth + COINCIDENT > nearest[i] && (!peeling || isInLayer(i, depth))) {
                nearest[i] = depth;
                triangles[i] = triangle;
                empty = false;
            }
        }
    }

    private boolean isInLayer(int sample, float depth) {
        return depth > floor[sample] + COINCIDENT && (ceiling == null || depth < ceiling[sample] - COINCIDENT);
    }
}
