package amalgam.shape;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Checks;
import java.util.Objects;

/**
 * What a printed part asks of the slicer. A setting that is null is left to the slicer's profile.
 *
 * @param infill in percent
 * @param perimeters how many lines thick its walls are
 * @param supports whether the slicer adds supports
 */
public record PrintSettings(Double infill, Integer perimeters, Boolean supports) {
    /** Leaves all to the slicer's profile. */
    public static final PrintSettings NONE = new PrintSettings(null, null, null);

    private static final int MAX_PERIMETERS = 1000;

    /**
     * Checks the settings.
     *
     * @throws AmalgamException unless the infill is from 0 to 100, and the perimeters from 0 to 1000
     */
    public PrintSettings {
        Checks.within("printed", "infill", Objects.requireNonNullElse(infill, 0.0), 0, 100);
        Checks.within("printed", "perimeters", Objects.requireNonNullElse(perimeters, 0), 0, MAX_PERIMETERS);
    }
}
