package amalgam.internal.format.png;

import amalgam.material.Color;
import java.util.List;

/** Draws edges, and the outlines of curved faces, as smooth lines where nothing hides them. */
final class Ink {
    /** The width of a line as a share of the picture's, and in pixels at least. */
    private static final double WIDTH = 1 / 950.0;

    private static final double THINNEST = 0.6;
    /** The pitch of dashes, in widths of the line. */
    private static final double DASH = 10;

    private static final double SHARP = 0.8;
    private static final double TANGENT = 0.25;

    /** A line shows if it is no more pixels than this behind a surface. */
    private static final double SLACK = 0.35;

    /** A normal that leans less than this towards the viewer counts as turned away. */
    private static final double EDGE_ON = 1e-4;

    /** Dark lines would be lost on a body whose brightest channel is below this. */
    private static final int DARKEST = 56;

    private final Scene scene;
    private final List<VisibilityBuffer> occluders;
    private final Fragment fragment;

    /** For each pixel the line that covers most of it: its alpha, and then its red, green and blue. */
    private final int[] pixels;

    private final double[] ends = new double[6];
    private int color;
    private double alpha;
    private double width;
    private boolean dashed;

    Ink(Scene scene, VisibilityBuffer... occluders) {
        this.scene = scene;
        this.occluders = List.of(occluders);
        fragment = new Fragment(scene);
        pixels = new int[scene.width * scene.height];
    }

    /** Draws the lines of figures, with a share of their strength. */
    Ink draw(double share, int... figures) {
        for (int index : figures) {
            Figure figure = scene.figures.get(index);
            ShadedMesh surface = figure.surface();
            boolean curve = surface.triangleCount() == 0;
            double strength = share * figure.finish().ink();
            color = rgb(figure.finish().color(), curve);
            dashed = curve && surface.sharp().length == 0;
            width = Math.max(dashed ? 1 : THINNEST, WIDTH * scene.size() * (curve && !dashed ? 2 : 1));
            alpha = strength * (curve ? 1 : SHARP);
            segments(surface.sharp(), scene.matrix(index));
            outlines(surface, scene.matrix(index));
            alpha = strength * (dashed ? 1 : TANGENT);
            segments(surface.tangent(), scene.matrix(index));
        }
        return this;
    }

    /** Puts the lines under what the canvas has. */
    void print(Canvas canvas) {
        float[] channels = new float[4];
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != 0) {
                channels[3] = (pixels[i] >>> 24) / 255f;
                for (int channel = 0; channel < 3; channel++) {
                    channels[channel] = channels[3] * (pixels[i] >> 16 - 8 * channel & 0xFF) / 255;
                }
                canvas.under(i % scene.width, i / scene.width, channels);
            }
        }
    }

    /** A curve has its own colour, and an edge a deep shade of its body's. */
    private static int rgb(Color body, boolean curve) {
        boolean dark = Math.max(body.red(), Math.max(body.green(), body.blue())) < DARKEST;
        int rgb = 0;
        for (int channel : new int[] {body.red(), body.green(), body.blue()}) {
            rgb = rgb << 8 | (curve ? channel : dark ? channel + 90 : channel / 5);
        }
        return rgb;
    }

    private void segments(double[] points, double... matrix) {
        for (int at = 0; at < points.length; at += 6) {
            for (int i = 0; i < 6; i++) {
                ends[i] = Matrices.point(matrix, i % 3, points, at + i - i % 3);
            }
            segment(false);
        }
    }

    /** Where the smooth normal turns away from the viewer, within each triangle. */
    private void outlines(ShadedMesh surface, double... matrix) {
        double[] facing = new double[surface.normals().length / 3];
        double least = EDGE_ON * Math.sqrt(matrix[8] * matrix[8] + matrix[9] * matrix[9] + matrix[10] * matrix[10]);
        for (int node = 0; node < facing.length; node++) {
            facing[node] = Matrices.direction(matrix, 2, surface.normals(), 3 * node) - least;
        }
        int[] nodes = surface.triangles();
        for (int first = 0; first < nodes.length; first += 3) {
            int filled = 0;
            for (int side = 0; side < 3; side++) {
                int from = nodes[first + side];
                int to = nodes[side == 2 ? first : first + side + 1];
                for (int axis = 0; axis < 3 && facing[from] > 0 != facing[to] > 0; axis++) {
                    double start = Matrices.point(matrix, axis, surface.points(), 3 * from);
                    double end = Matrices.point(matrix, axis, surface.points(), 3 * to);
                    ends[filled++] = start + (end - start) * facing[from] / (facing[from] - facing[to]);
                }
            }
            if (filled > 0) {
                segment(true);
            }
        }
    }

    /** Draws the segment in {@link #ends}, in pieces of a pixel at most. */
    private void segment(boolean outline) {
        double dx = ends[3] - ends[0];
        double dy = ends[4] - ends[1];
        int pieces = 1 + (int) Math.sqrt(dx * dx + dy * dy);
        for (int piece = 0; piece < pieces; piece++) {
            double along = (piece + 0.5) / pieces;
            double x = ends[0] + along * dx;
            double y = ends[1] + along * dy;
            boolean gap = dashed && piece % (DASH * width) > DASH * width * 2 / 3;
            if (!gap && isVisible(x, y, ends[2] + along * (ends[5] - ends[2]), outline)) {
                stroke(x, y, dx / pieces / 2, dy / pieces / 2);
            }
        }
    }

    private boolean isVisible(double x, double y, double z, boolean outline) {
        for (VisibilityBuffer occluder : occluders) {
            if (hides(occluder, x, y, z, false) && (!outline || hides(occluder, x, y, z, true))) {
                return false;
            }
        }
        return true;
    }

    /** Whether all the triangles round a point lie in front of it. Their planes tell, so a slope needs no more slack. */
    private boolean hides(VisibilityBuffer occluder, double x, double y, double z, boolean wide) {
        int left = Math.max(0, Math.min((int) (x - 0.5), scene.width - 2));
        int top = Math.max(0, Math.min((int) (y - 0.5), scene.height - 2));
        for (int i = 0; i < 4; i++) {
            // Of each of the four pixels, the sample that is nearest to their common corner, or the farthest.
            int triangle = occluder.triangleAt(left + (i & 1), top + (i >> 1), wide ? i : 3 - i);
            if (triangle == VisibilityBuffer.NOTHING || fragment.depthOf(triangle, x, y) <= z + SLACK) {
                return false;
            }
        }
        return true;
    }

    /** A short stroke by its middle, and the way from there to an end. */
    private void stroke(double x, double y, double dx, double dy) {
        double reach = width / 2 + 0.5;
        double rate = 1 / (dx * dx + dy * dy + Double.MIN_NORMAL);
        int right = Math.min(scene.width - 1, (int) (x + reach));
        int bottom = Math.min(scene.height - 1, (int) (y + reach));
        for (int row = Math.max(0, (int) (y - reach)); row <= bottom; row++) {
            for (int column = Math.max(0, (int) (x - reach)); column <= right; column++) {
                double across = column + 0.5 - x;
                double down = row + 0.5 - y;
                double along = (across * dx + down * dy) * rate;
                along = along < -1 ? -1 : along > 1 ? 1 : along;
                across -= along * dx;
                down -= along * dy;
                double cover = reach - Math.sqrt(across * across + down * down);
                int level = (int) (255 * alpha * (cover < 1 ? cover : 1));
                if (level > pixels[row * scene.width + column] >>> 24) {
                    pixels[row * scene.width + column] = level << 24 | color;
                }
            }
        }
    }
}
