package amalgam.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** An immutable selection. Only Amalgam implements this interface, which may gain methods. */
public interface ShapeList extends List<Shape>, Selectable {
    /**
     * {@code list[0]}, or from the end, {@code list[-1]}.
     *
     * @throws AmalgamException if the list has no such place
     */
    Shape getAt(int index);

    /**
     * {@code list[0]}.
     *
     * @throws AmalgamException if the list is empty
     */
    default Shape getFirst() {
        return getAt(0);
    }

    /**
     * {@code list[-1]}.
     *
     * @throws AmalgamException if the list is empty
     */
    default Shape getLast() {
        return getAt(-1);
    }

    /**
     * Keeps straight edges along an axis, and flat faces that face along it, within {@code tolerance:} degrees. With
     * {@code reverse: true}, any {@code filterBy} keeps the others.
     */
    ShapeList filterBy(Axis axis);

    /** As {@link #filterBy(Axis)}, but they may lean by some degrees. */
    default ShapeList filterBy(Axis axis, double tolerance) {
        throw Unsupported.by(this, "filterBy");
    }

    /** Keeps edges and flat faces that lie parallel to a plane, within {@code tolerance:} degrees. */
    ShapeList filterBy(Plane plane);

    /** As {@link #filterBy(Plane)}, but they may lean by some degrees. */
    default ShapeList filterBy(Plane plane, double tolerance) {
        throw Unsupported.by(this, "filterBy");
    }

    /** Keeps edges and faces of a {@code GeomType}. */
    ShapeList filterBy(GeomType type);

    /**
     * Keeps edges of a solid, or corners of a flat face, of a {@code Convexity}.
     * A turn of up to {@code tolerance:} degrees is smooth.
     */
    default ShapeList filterBy(Convexity convexity) {
        throw Unsupported.by(this, "filterBy");
    }

    /** As {@link #filterBy(Convexity)}, but a turn of up to some degrees counts as smooth. */
    default ShapeList filterBy(Convexity convexity, double tolerance) {
        throw Unsupported.by(this, "filterBy");
    }

    /** Keeps those for which a closure is true. */
    ShapeList filterBy(Predicate<Shape> test);

    /** Keeps those whose centres lie between two positions along an axis, in mm and both included, lowest first. */
    ShapeList filterByPosition(Axis axis, double minimum, double maximum);

    /**
     * Sorts by the position of the centre along an axis, lowest first. With {@code reverse: true}, any {@code sortBy}
     * runs the other way.
     */
    ShapeList sortBy(Axis axis);

    /** Sorts by a {@code SortBy} measure, smallest first. */
    ShapeList sortBy(SortBy measure);

    /** Sorts by what a closure gives. */
    ShapeList sortBy(ToDoubleFunction<Shape> key);

    /** Sorts by the distance of the centre from a point, nearest first. */
    ShapeList sortByDistance(Vector point);

    /** A list of lists, lowest first, of those whose centres tie along an axis, within {@code tolerance:} mm. */
    List<ShapeList> groupBy(Axis axis);

    /** As {@link #groupBy(Axis)}; each group reaches up to the tolerance, in mm, above its lowest. */
    default List<ShapeList> groupBy(Axis axis, double tolerance) {
        throw Unsupported.by(this, "groupBy");
    }

    /** A list of lists, smallest first, of those that tie in a {@code SortBy} measure, within {@code tolerance:}. */
    List<ShapeList> groupBy(SortBy measure);

    /** As {@link #groupBy(SortBy)}; each group reaches up to the tolerance above its smallest. */
    default List<ShapeList> groupBy(SortBy measure, double tolerance) {
        throw Unsupported.by(this, "groupBy");
    }

    /** All whose centres tie for the highest along an axis, within {@code tolerance:} mm. */
    ShapeList highest(Axis axis);

    /** As {@link #highest(Axis)}, with all that lie within the tolerance of it, in mm. */
    default ShapeList highest(Axis axis, double tolerance) {
        throw Unsupported.by(this, "highest");
    }

    /** All whose centres tie for the lowest along an axis, within {@code tolerance:} mm. */
    ShapeList lowest(Axis axis);

    /** As {@link #lowest(Axis)}, with all that lie within the tolerance of it, in mm. */
    default ShapeList lowest(Axis axis, double tolerance) {
        throw Unsupported.by(this, "lowest");
    }

    /** {@code a + b}: both selections, with nothing twice. */
    ShapeList plus(Collection<? extends Shape> others);

    /** As {@link #plus(Collection)}, with one shape. */
    ShapeList plus(Shape other);

    /** {@code a - b}: those of a that are not in b. */
    ShapeList minus(Collection<? extends Shape> others);

    /** As {@link #minus(Collection)}, with one shape. */
    ShapeList minus(Shape other);

    /** {@code a & b}: those that are in both. */
    ShapeList and(Collection<? extends Shape> others);
}
