package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.format.writing.PictureSettings;
import java.util.List;
import java.util.Map;

/** How {@link Exports} draws a PNG. It is immutable: each method gives a changed copy. */
public final class Picture {
    /** 1200 × 900 pixels, of the whole shape from the front, the right and above; a flat shape is seen square on. */
    public static final Picture DEFAULT = new Picture(PictureOptions.DEFAULTS);

    private final PictureOptions options;

    private Picture(PictureOptions options) {
        this.options = options;
    }

    /**
     * With a size in pixels. The shape is fitted into it.
     *
     * @throws AmalgamException if a side is not from 16 to 4096
     */
    public Picture size(int width, int height) {
        return with("size", List.of(width, height));
    }

    /**
     * Seen from a direction, which points from the shape to the viewer. Z is up, or Y in a view along Z.
     *
     * @throws AmalgamException if the direction has no length
     */
    public Picture view(Vector direction) {
        return with("view", direction);
    }

    /** Without what lies on the viewer's side of a plane, and with the cut faces hatched. */
    public Picture section(Plane plane) {
        return with("section", plane);
    }

    /**
     * With the members of an assembly moved apart: 0 leaves them in place, and at 1 each is clear of the others.
     *
     * @throws AmalgamException if the share is not from 0 to 10
     */
    public Picture explode(double share) {
        return with("explode", share);
    }

    PictureOptions options() {
        return options;
    }

    private Picture with(String key, Object value) {
        return new Picture(PictureSettings.applied(options, Map.of(key, value), "picture: "));
    }
}
