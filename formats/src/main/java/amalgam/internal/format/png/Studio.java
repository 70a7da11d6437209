package amalgam.internal.format.png;

import amalgam.geometry.Vector;

/** The white light of a photographer's studio. It turns with the camera, so that no view is in the dark. */
final class Studio {
    /** For each soft lamp its direction in view space, its brightness, and how wide it is in radians. */
    private static final double[] LAMPS = {
        -0.42, -0.76, 0.496, 5.2, 0.50, 0.86, -0.10, 0.500, 1.3, 0.45, 0.25, -0.62, -0.744, 2.0, 0.45, -0.80, 0.52,
        -0.300, 0.9, 0.40
    };

    private static final int NUMBERS = 5;

    /** The brightness of the dome at the horizon, and how much it gains towards the top. */
    private static final double DOME = 0.36;

    private static final double DOME_RISE = 0.16;

    private Studio() {}

    /** The light that a matt white surface gives back. */
    static double diffuse(double nx, double ny, double nz) {
        double light = DOME - DOME_RISE * ny * 2 / 3;
        for (int i = 0; i < LAMPS.length; i += NUMBERS) {
            // A wide lamp still reaches a surface that has just turned away from its middle.
            double facing = (nx * LAMPS[i] + ny * LAMPS[i + 1] + nz * LAMPS[i + 2] + 0.15) / 1.15;
            light += facing > 0 ? facing * LAMPS[i + 3] * LAMPS[i + 4] * LAMPS[i + 4] * 0.55 : 0;
        }
        return light;
    }

    /** The light from a direction, as a surface of some roughness mirrors it. */
    static double mirrored(double x, double y, double z, double roughness) {
        double light = DOME - DOME_RISE * y;
        double blur = 2 * roughness * roughness;
        for (int i = 0; i < LAMPS.length; i += NUMBERS) {
            double own = LAMPS[i + 4] * LAMPS[i + 4];
            double spread = own / (own + blur * blur);
            double away = 2 * (1 - x * LAMPS[i] - y * LAMPS[i + 1] - z * LAMPS[i + 2]) * spread / own;
            double falloff = 1 / (1 + away * away);
            light += LAMPS[i + 3] * spread * falloff * falloff * 0.7;
        }
        return light;
    }

    /** How much a direction counts towards shadows. */
    static double weight(Vector direction) {
        return mirrored(direction.x(), direction.y(), direction.z(), 0.6);
    }
}
