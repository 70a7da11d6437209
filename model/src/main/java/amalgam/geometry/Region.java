package amalgam.geometry;

import amalgam.internal.support.Doc;

/** The seven questions of how two sets of points lie to each other, asked alike of bounding boxes and of shapes. */
public interface Region<T> {
    @Doc("No point of the other is outside this one. The boundary counts, so it contains itself and its corners.")
    boolean contains(T other);

    boolean contains(Vector point);

    @Doc("It contains the other, which does not touch its boundary.")
    boolean containsProperly(T other);

    boolean containsProperly(Vector point);

    @Doc("The other contains this one.")
    boolean isInside(T other);

    boolean isInside(Vector point);

    @Doc("They share a point.")
    boolean intersects(T other);

    default boolean intersects(Vector point) {
        return contains(point);
    }

    @Doc("They share no point.")
    default boolean disjoint(T other) {
        return !intersects(other);
    }

    default boolean disjoint(Vector point) {
        return !contains(point);
    }

    @Doc("Their interiors meet.")
    boolean overlaps(T other);

    default boolean overlaps(Vector point) {
        return containsProperly(point);
    }

    @Doc("They intersect, but do not overlap.")
    default boolean touches(T other) {
        return intersects(other) && !overlaps(other);
    }

    default boolean touches(Vector point) {
        return intersects(point) && !overlaps(point);
    }
}
