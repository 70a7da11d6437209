package amalgam.internal.format.png;

import amalgam.geometry.Vector;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The share of the studio's light that reaches each visible point, from shadow maps along many axes. It is worked out on
 * a coarse grid of probes, and spread from them only along the surface that they lie on.
 */
final class AmbientOcclusion {
    /** Probes along the longer side of the picture, at most. */
    private static final int PROBES = 600;

    /** Each of four neighbouring probes takes its own quarter of the axes, and smoothing puts them together. */
    private static final int GROUPS = 4;

    private static final int MAX_AXES = 44;
    private static final int MIN_AXES = 12;

    /** Large scenes get fewer axes, so that about this many triangles are drawn. */
    private static final int TRIANGLE_BUDGET = 24_000_000;

    /** The edge of one axis's shadow changes the light by about this much. Wide smoothing evens out no more than that. */
    private static final double RIPPLE = 0.09;

    /** A probe has its place and its normal. */
    private static final int NUMBERS = 6;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final int step;
    private final int columns;
    private final int rows;

    /** The normal is zero where there is no surface. */
    private final float[] probes;

    private float[] light;

    AmbientOcclusion(Scene scene, VisibilityBuffer visible, int... figures) {
        step = (scene.size() + PROBES - 1) / PROBES;
        columns = (scene.width + step - 1) / step;
        rows = (scene.height + step - 1) / step;
        probes = new float[NUMBERS * columns * rows];
        light = new float[columns * rows];
        int[][] groups = place(scene, visible);
        gather(scene, figures, groups);
        for (int reach : new int[] {1, 2, 4, 9, 20}) {
            double keenness = reach <= 2 ? 0 : 1 / RIPPLE;
            light = smoothed(groups, reach, keenness);
            light = smoothed(groups, reach * columns, keenness);
        }
    }

    /** From 0 in the dark to 1 in the open. */
    double at(Fragment point) {
        double column = (point.x - 0.5) / step;
        double row = (point.y - 0.5) / step;
        int left = Math.min((int) column, columns - 2);
        int top = Math.min((int) row, rows - 2);
        double sum = 1e-4;
        double total = 1e-4;
        for (int i = 0; i < 4; i++) {
            int probe = (top + (i >> 1)) * columns + left + (i & 1);
            double across = (i & 1) == 0 ? left + 1 - column : column - left;
            double down = i < 2 ? top + 1 - row : row - top;
            double weight = (0.02 + Math.abs(across * down))
                    * likeness(probe, point.x, point.y, point.z, point.nx, point.ny, point.nz);
            sum += weight * light[probe];
            total += weight;
        }
        return sum / total;
    }

    /** Puts each probe on the surface, and gives those of each group that met one. */
    private int[][] place(Scene scene, VisibilityBuffer visible) {
        Fragment point = new Fragment(scene);
        int[][] groups = new int[GROUPS][(columns + 1) * (rows + 1) / GROUPS + 1];
        int[] counts = new int[GROUPS];
        for (int probe = 0; probe < light.length; probe++) {
            int x = probe % columns * step;
            int y = probe / columns * step;
            int triangle = visible.triangleAt(x, y, 0);
            if (triangle != VisibilityBuffer.NOTHING) {
                point.moveTo(triangle, x + VisibilityBuffer.sampleX(0), y + VisibilityBuffer.sampleY(0));
                put(NUMBERS * probe, point.x, point.y, point.z);
                put(NUMBERS * probe + 3, point.nx, point.ny, point.nz);
                int group = probe % columns % 2 + probe / columns % 2 * 2;
                groups[group][counts[group]++] = probe;
            }
        }
        Arrays.setAll(groups, group -> Arrays.copyOf(groups[group], counts[group]));
        return groups;
    }

    private void put(int at, double x, double y, double z) {
        probes[at] = (float) x;
        probes[at + 1] = (float) y;
        probes[at + 2] = (float) z;
    }

    private void gather(Scene scene, int[] figures, int[]... groups) {
        double[] box = scene.box;
        double radius = new Vector(box[3] - box[0], box[4] - box[1], box[5] - box[2]).getLength() / 2 + 1;
        int axes = Math.max(MIN_AXES, Math.min(MAX_AXES, TRIANGLE_BUDGET / (scene.triangleCount() + 1)));
        float[] possible = new float[light.length];
        // No two groups share a probe, so the result does not depend on the threads.
        IntStream.range(0, GROUPS).parallel().forEach(group -> {
            ShadowMap map = new ShadowMap();
            for (int i = group; i < axes; i += GROUPS) {
                Vector axis = axis(i, axes);
                cast(map, map.show(scene, figures, axis, radius), axis, groups[group], possible);
            }
        });
        for (int probe = 0; probe < light.length; probe++) {
            light[probe] = possible[probe] > 0 ? light[probe] / possible[probe] : 1;
        }
    }

    /** A Fibonacci spiral over the half of the sphere that faces the viewer. */
    private static Vector axis(int index, int count) {
        double z = (index + 0.5) / count;
        double level = Math.sqrt(1 - z * z);
        return new Vector(
                level * StrictMath.cos(index * GOLDEN_ANGLE), level * StrictMath.sin(index * GOLDEN_ANGLE), z);
    }

    /** Adds the light from the end of an axis that each probe faces. */
    private void cast(ShadowMap map, double[] m, Vector axis, int[] group, float... possible) {
        float[] at = probes;
        double along = Studio.weight(axis);
        double against = Studio.weight(axis.negative());
        // A probe that is lifted by a texel is never shaded by its own surface.
        double lift = 1 / Math.sqrt(m[0] * m[0] + m[1] * m[1] + m[2] * m[2]);
        for (int probe : group) {
            int i = NUMBERS * probe;
            double facing = at[i + 3] * axis.x() + at[i + 4] * axis.y() + at[i + 5] * axis.z();
            double x = at[i] + lift * at[i + 3];
            double y = at[i + 1] + lift * at[i + 4];
            double z = at[i + 2] + lift * at[i + 5];
            float share = (float) (facing > 0 ? facing * along : -facing * against);
            possible[probe] += share;
            if (map.isLit(
                    (float) (m[0] * x + m[1] * y + m[2] * z + m[3]),
                    (float) (m[4] * x + m[5] * y + m[6] * z + m[7]),
                    (float) (m[8] * x + m[9] * y + m[10] * z + m[11]),
                    facing > 0)) {
                light[probe] += share;
            }
        }
    }

    /** Each probe mixed with the two that lie an offset from it; the greater the keenness, the less with unlike light. */
    private float[] smoothed(int[][] groups, int offset, double keenness) {
        float[] at = probes;
        float[] mixed = light.clone();
        for (int[] group : groups) {
            for (int probe : group) {
                int i = NUMBERS * probe;
                double sum = 2 * light[probe];
                double total = 2;
                for (int other = probe - offset; other <= probe + offset; other += 2 * offset) {
                    if (other >= 0 && other < light.length) {
                        double unlike = (light[other] - light[probe]) * keenness;
                        double weight = likeness(other, at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 4], at[i + 5])
                                / (1 + unlike * unlike * unlike * unlike);
                        sum += weight * light[other];
                        total += weight;
                    }
                }
                mixed[probe] = (float) (sum / total);
            }
        }
        return mixed;
    }

    /** From 1 if a probe lies on the same flat as a point, to 0 if it lies on another surface. */
    private double likeness(int probe, double x, double y, double z, double nx, double ny, double nz) {
        float[] at = probes;
        int i = NUMBERS * probe;
        double alike = nx * at[i + 3] + ny * at[i + 4] + nz * at[i + 5];
        double off = (nx * (at[i] - x) + ny * (at[i + 1] - y) + nz * (at[i + 2] - z)) / step;
        double sharp = alike * alike * alike;
        return alike > 0 ? sharp * sharp / (1 + off * off * off * off) : 0;
    }
}
