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
     * Keeps straight edges along an axis, and flat faces that face along it. With {@code reverse: true}, any
     * {@code filterBy} keeps the others.
     */
    ShapeList filterBy(Axis axis);

    /** Keeps edges and flat faces that lie parallel to a plane. */
    ShapeList filterBy(Plane plane);

    /** Keeps edges and faces of a {@code GeomType}. */
    ShapeList filterBy(GeomType type);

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

    /** A list of lists, lowest first, of those whose centres tie along an axis. */
    List<ShapeList> groupBy(Axis axis);

    /** A list of lists, smallest first, of those that tie in a {@code SortBy} measure. */
    List<ShapeList> groupBy(SortBy measure);

    /** All whose centres tie for the highest along an axis. */
    ShapeList highest(Axis axis);

    /** All whose centres tie for the lowest along an axis. */
    ShapeList lowest(Axis axis);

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
