package amalgam.internal.format.writing;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.support.Numbers;
import java.io.Serializable;

/**
 * What a picture shows, and how large it is in pixels. Refusals do not say who chose the value.
 *
 * @param view the direction from the shape towards the viewer; null to suit the shape
 * @param section null for none
 * @param explosion the share of their offsets by which members are moved apart
 */
public record PictureOptions(Vector view, int width, int height, Section section, double explosion)
        implements Serializable {
    public static final PictureOptions DEFAULTS = new PictureOptions(null, 1200, 900, null, 0);

    /** From the front, the right and above, as the viewer starts. */
    public static final Vector USUAL_VIEW = new Vector(0.8, -1.2, 0.85);

    private static final int MIN_SIDE = 16;
    private static final int MAX_SIDE = 4096;
    private static final int MAX_EXPLOSION = 10;

    /**
     * A cutting plane.
     *
     * @param point on the plane; null for the middle of the shape's bounding box
     */
    public record Section(Vector normal, Vector point) implements Serializable {}

    public PictureOptions {
        if (Math.min(width, height) < MIN_SIDE || Math.max(width, height) > MAX_SIDE) {
            throw new AmalgamException("size is " + width + "x" + height + ", but each side of a picture must be from "
                    + MIN_SIDE + " to " + MAX_SIDE + " pixels");
        }
        if (view != null && view.getLength() < 1e-9) {
            throw new AmalgamException("view has no length; give the direction from the shape towards the viewer");
        }
        if (Double.isNaN(explosion) || explosion < 0 || explosion > MAX_EXPLOSION) {
            throw new AmalgamException(
                    "explode is " + (Double.isFinite(explosion) ? Numbers.text(explosion) : explosion)
                            + ", but it must be from 0 to " + MAX_EXPLOSION);
        }
    }

    public PictureOptions sized(int newWidth, int newHeight) {
        return new PictureOptions(view, newWidth, newHeight, section, explosion);
    }

    public PictureOptions seenFrom(Vector newView) {
        return new PictureOptions(newView, width, height, section, explosion);
    }

    public PictureOptions cut(Section newSection) {
        return new PictureOptions(view, width, height, newSection, explosion);
    }

    public PictureOptions exploded(double share) {
        return new PictureOptions(view, width, height, section, share);
    }
}
