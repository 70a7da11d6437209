package amalgam.internal.format.png;

import amalgam.material.Color;
import amalgam.material.Material;

/**
 * How a surface takes the light. All numbers run from 0 to 1.
 *
 * @param color its alpha is the surface's opacity
 * @param ink how strongly its edges are drawn
 */
public record Finish(Color color, double metalness, double roughness, Color emissive, double ink, Hatch hatch) {
    private static final Color BLACK = new Color(0, 0, 0, 255);
    private static final double SATIN = 0.5;

    /** How much of its opacity fully transmissive glass loses. The rest keeps it in sight. */
    private static final double CLEAREST = 0.75;

    /** The slope of the lines on a cut face. */
    public enum Hatch {
        NONE,
        RISING,
        FALLING
    }

    /** A satin plastic. */
    public static Finish of(Color color) {
        return new Finish(color, 0, SATIN, BLACK, 1, Hatch.NONE);
    }

    /** {@code material} may be null. */
    static Finish of(Color color, Material material) {
        if (material == null) {
            return of(color);
        }
        double opacity = color.alpha() < 255 || !material.isTransparent() ? color.alpha() : 255 * material.getOpacity();
        double clear = CLEAREST * material.getTransmission() * (1 - material.getMetalness());
        return new Finish(
                new Color(color.red(), color.green(), color.blue(), (int) Math.round(opacity * (1 - clear))),
                material.getMetalness(),
                material.getRoughness(),
                material.getEmissive(),
                1,
                Hatch.NONE);
    }

    public Finish withInk(double strength) {
        return new Finish(color, metalness, roughness, emissive, strength, hatch);
    }

    /** The finish of a cut through it: matt and opaque. */
    Finish hatched(Hatch lines) {
        return new Finish(new Color(color.red(), color.green(), color.blue(), 255), 0, 1, BLACK, ink, lines);
    }

    boolean isOpaque() {
        return color.alpha() == 255;
    }
}
