package amalgam.geometry;

/** The seven questions of how two sets of points lie to each other, asked alike of bounding boxes and of shapes. */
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
}
