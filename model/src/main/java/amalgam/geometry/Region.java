package amalgam.geometry;

/** The questions of how two sets of points lie to each other, asked alike of bounding boxes and of shapes. */
public interface Region<T> {
    /** No point of the other is outside this one. The boundary counts, so it contains itself and its corners. */
    boolean contains(T other);

    /** As for a region that is one point, in mm. */
    boolean contains(Vector point);

    /** It contains the other, which does not touch its boundary. */
    boolean containsProperly(T other);

    /** As for a region that is one point, in mm. */
    boolean containsProperly(Vector point);

    /** The other contains this one. */
    boolean isInside(T other);

    /** As for a region that is one point, in mm. */
    boolean isInside(Vector point);

    /** They share a point. */
    boolean intersects(T other);

    /** As for a region that is one point, in mm. */
    default boolean intersects(Vector point) {
        return contains(point);
    }

    /** They share no point. */
    default boolean disjoint(T other) {
        return !intersects(other);
    }

    /** As for a region that is one point, in mm. */
    default boolean disjoint(Vector point) {
        return !contains(point);
    }

    /** Their interiors meet. */
    boolean overlaps(T other);

    /** As for a region that is one point, in mm. */
    default boolean overlaps(Vector point) {
        return containsProperly(point);
    }

    /** They intersect, but do not overlap. */
    default boolean touches(T other) {
        return intersects(other) && !overlaps(other);
    }

    /** As for a region that is one point, in mm. */
    default boolean touches(Vector point) {
        return intersects(point) && !overlaps(point);
    }

    /** The same as {@code contains}, under the name that Shapely and JTS use where the boundary counts. */
    default boolean covers(T other) {
        return contains(other);
    }

    /** As for a region that is one point, in mm. */
    default boolean covers(Vector point) {
        return contains(point);
    }

    /** The other covers this one: the same as {@code isInside}. */
    default boolean coveredBy(T other) {
        return isInside(other);
    }

    /** As for a region that is one point, in mm. */
    default boolean coveredBy(Vector point) {
        return isInside(point);
    }

    /**
     * Neither contains the other, and their interiors meet in fewer dimensions than the higher has: as a curve that
     * enters a solid, or two curves at a point. Two solids never cross.
     *
     * <p>The default suits regions that all fill their space.
     */
    default boolean crosses(T other) {
        return false;
    }
}
