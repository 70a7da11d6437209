package amalgam.internal.material;

/** The sRGB transfer function: between an encoded channel, from 0 to 255, and a linear one, from 0 to 1. */
public final class Srgb {
    private Srgb() {}

    public static double toLinear(int channel) {
        double value = channel / 255.0;
        return value < 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    public static int fromLinear(double light) {
        double value = light < 0.0031308 ? light * 12.92 : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.min(1, value));
    }
}
