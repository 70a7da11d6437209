package amalgam.internal.hardware;

import amalgam.geometry.Vector;

/**
 * One piece of the hole that a bought part needs. It runs along Z, and lengths are in mm.
 *
 * @param top the middle of its upper end
 * @param depth how far it goes down from there, or {@link #THROUGH}
 * @param width across X, or the diameter, or across the flats of a hexagon
 * @param breadth across Y, for a rectangle
 * @param screw where not null, the cutout is wider by the play that this size has in its hole
 */
public record Cutout(Outline outline, Vector top, double depth, double width, double breadth, ThreadSize screw) {
    public static final double THROUGH = Double.POSITIVE_INFINITY;

    public enum Outline {
        /** A screw's shank, whose hole follows the fit even where that is tapped. */
        SHANK,
        ROUND,
        /** 90°, and {@code width} across at its top. */
        COUNTERSINK,
        /** With a corner on +X. */
        HEXAGON,
        RECTANGLE
    }

    /** The hole that a screw passes through. */
    public static Cutout shank(ThreadSize screw, Vector top, double depth) {
        return new Cutout(Outline.SHANK, top, depth, screw.diameter(), 0, screw);
    }

    /** A pocket in the surface, on the axis. */
    public static Cutout pocket(Outline outline, double width, double depth) {
        return new Cutout(outline, Vector.ZERO, depth, width, 0, null);
    }

    /** The room of a part that is centred on the origin. */
    public static Cutout around(Outline outline, double width, double breadth, double length) {
        return new Cutout(outline, new Vector(0, 0, length / 2), length, width, breadth, null);
    }
}
