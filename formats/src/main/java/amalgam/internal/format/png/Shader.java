package amalgam.internal.format.png;

import amalgam.internal.material.Srgb;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives colour to what a visibility buffer shows, once for each triangle in a pixel. */
final class Shader {
    /** The light that is left in the deepest shadow, for what bounces in. */
    private static final double BOUNCE = 0.16;

    /** What a plastic mirrors when it is seen straight on. */
    private static final double PLASTIC = 0.04;

    /** Metal has no matt light, and would be darker than a plastic of its colour without this much more. */
    private static final double METAL_GAIN = 0.7;

    /** Highlights are compressed above this. */
    private static final double SHOULDER = 0.7;

    /** Reflections move across flat faces as if the viewer stood this many widths of the picture away. */
    private static final double DISTANCE = 1.6;

    /** The share of white in the colour of a cut face. */
    private static final double CUT = 0.22;

    private static final int LEVELS = 1024;

    /** The sRGB channel, from 0 to 1, by the square root of the linear one. */
    private static final float[] ENCODED = new float[LEVELS + 1];

    static {
        for (int i = 0; i <= LEVELS; i++) {
            ENCODED[i] = Srgb.fromLinear((double) i * i / LEVELS / LEVELS) / 255f;
        }
    }

    private final Scene scene;
    private final Fragment point;
    private final Paint[] paints;
    private final double[] color = new double[4];
    private final float[] pixel = new float[4];
    private final int[] triangles = new int[VisibilityBuffer.SAMPLES];

    /** A finish with its colours in linear light. */
    private record Paint(
            double[] color, double[] emissive, double opacity, double metalness, double roughness, Finish.Hatch hatch) {
        static Paint of(Finish finish) {
            return new Paint(
                    finish.color().toLinear(),
                    finish.emissive().toLinear(),
                    finish.color().alpha() / 255.0,
                    finish.metalness(),
                    Math.min(finish.roughness(), 0.75),
                    finish.hatch());
        }
    }

    private Shader(Scene scene, Paint... paints) {
        this.scene = scene;
        this.paints = paints;
        point = new Fragment(scene);
    }

    /** Puts a layer under what the canvas has. {@code shadows} is null for a layer that takes none. */
    static void shade(Scene scene, VisibilityBuffer layer, AmbientOcclusion shadows, Canvas canvas) {
        Map<Finish, Paint> known = new HashMap<>();
        Paint[] paints = scene.figures.stream()
                .map(figure -> known.computeIfAbsent(figure.finish(), Paint::of))
                .toArray(Paint[]::new);
        IntStream.range(0, scene.height)
                .parallel()
                .forEach(y -> new Shader(scene, paints).shadeRow(layer, shadows, canvas, y));
    }

    private void shadeRow(VisibilityBuffer layer, AmbientOcclusion shadows, Canvas canvas, int y) {
        for (int x = 0; x < scene.width; x++) {
            int all = VisibilityBuffer.NOTHING;
            for (int sample = 0; sample < triangles.length; sample++) {
                triangles[sample] = layer.triangleAt(x, y, sample);
                all &= triangles[sample];
            }
            if (all != VisibilityBuffer.NOTHING) {
                shadePixel(x, y, shadows);
                canvas.under(x, y, pixel);
            }
        }
    }

    private void shadePixel(int x, int y, AmbientOcclusion shadows) {
        Arrays.fill(pixel, 0);
        for (int sample = 0; sample < triangles.length; sample++) {
            int triangle = triangles[sample];
            int count = 0;
            double across = 0;
            double down = 0;
            for (int same = sample; same < triangles.length && triangle != VisibilityBuffer.NOTHING; same++) {
                if (triangles[same] == triangle) {
                    triangles[same] = VisibilityBuffer.NOTHING;
                    count++;
                    across += VisibilityBuffer.sampleX(same);
                    down += VisibilityBuffer.sampleY(same);
                }
            }
            if (count > 0) {
                point.moveTo(triangle, x + across / count, y + down / count);
                light(paints[point.figure], shadows == null ? 1 : BOUNCE + (1 - BOUNCE) * shadows.at(point));
                add((float) (color[3] * count / VisibilityBuffer.SAMPLES));
            }
        }
    }

    /** Lambert's law under a reflection of the studio, with Schlick's approximation of the Fresnel term. */
    private void light(Paint paint, double open) {
        double vx = (scene.width / 2.0 - point.x) / (DISTANCE * scene.size());
        double vy = (scene.height / 2.0 - point.y) / (DISTANCE * scene.size());
        double vz = Math.sqrt(1 - vx * vx - vy * vy);
        double facing = point.nx * vx + point.ny * vy + point.nz * vz;
        double mirrored = open
                * (1 + METAL_GAIN * paint.metalness)
                * Studio.mirrored(
                        2 * facing * point.nx - vx,
                        2 * facing * point.ny - vy,
                        2 * facing * point.nz - vz,
                        paint.roughness);
        double diffuse = open * Studio.diffuse(point.nx, point.ny, point.nz) * (1 - paint.metalness);
        double aslant = facing > 0 ? 1 - facing : 1;
        double fresnel = aslant * aslant * aslant * aslant * aslant * (1 - paint.roughness) * 0.6;
        double stripe = paint.hatch == Finish.Hatch.NONE ? 0 : stripe(paint.hatch);
        for (int channel = 0; channel < 3; channel++) {
            double own = paint.color[channel];
            own = paint.hatch == Finish.Hatch.NONE ? own : (own * (1 - CUT) + CUT) * (1 - stripe);
            double straight = PLASTIC + (own - PLASTIC) * paint.metalness;
            color[channel] = own * diffuse + mirrored * (straight + (1 - straight) * fresnel) + paint.emissive[channel];
        }
        // Glass closes up where it is seen aslant, which shows its form.
        color[3] = paint.opacity + (1 - paint.opacity) * paint.opacity * aslant * aslant;
    }

    /** How much a line of the hatching darkens the point. */
    private double stripe(Finish.Hatch hatch) {
        double pitch = Math.max(6, scene.size() / 90.0);
        double across = hatch == Finish.Hatch.RISING ? point.x + point.y : point.x + scene.height - point.y;
        double cover = pitch / 20 + 0.7 - Math.abs(across - pitch * ((int) (across / pitch) + 0.5));
        return cover < 0 ? 0 : 0.7 * Math.min(1, cover / 1.4);
    }

    /** Adds the colour to the pixel. Its hue is kept while its brightness is brought into range. */
    private void add(float share) {
        double peak = color[0] > color[1] ? color[0] : color[1];
        peak = peak > color[2] ? peak : color[2];
        double room = 1 - SHOULDER;
        double factor = peak > SHOULDER ? (1 - room * room / (peak - SHOULDER + room)) / peak : 1;
        for (int channel = 0; channel < 3; channel++) {
            pixel[channel] += share * ENCODED[(int) (LEVELS * Math.sqrt(factor * color[channel]) + 0.5)];
        }
        pixel[3] += share;
    }
}
