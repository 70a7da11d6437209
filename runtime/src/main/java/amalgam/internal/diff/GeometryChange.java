package amalgam.internal.diff;

import amalgam.internal.compare.Change;
import java.io.Serializable;
import java.util.List;

/**
 * What became of the shape of one export.
 *
 * @param exact false if meshes were compared
 * @param motion null unless it is the earlier shape, moved or turned as a whole
 * @param members those that are not the same; an export that is no assembly is its own one member
 * @param picture a PNG of the material that came and went; or null
 */
record GeometryChange(
        Change change,
        Amount added,
        Amount removed,
        boolean exact,
        Motion motion,
        List<Members> members,
        byte[] picture)
        implements Serializable {
    static final GeometryChange SAME =
            new GeometryChange(Change.SAME, Amount.NONE, Amount.NONE, true, null, List.of(), null);

    /** The volume of solids, and the area of faces that bound none. */
    record Amount(double volume, double area) implements Serializable {
        static final Amount NONE = new Amount(0, 0);
    }

    /** @param shift of its centre, in millimetres */
    record Motion(List<Double> shift, double degrees) implements Serializable {}

    /**
     * @param solid false for what is flat, or a curve
     * @param volume of each; NaN unless all are copies of one shape
     */
    record Members(String name, Change change, int quantity, boolean solid, double volume) implements Serializable {}
}
