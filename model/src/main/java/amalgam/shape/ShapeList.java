package amalgam.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.support.Doc;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** An immutable selection. Only Amalgam implements this interface, which may gain methods. */
public interface ShapeList extends List<Shape>, Selectable {
    @Doc("`list[0]`, or from the end, `list[-1]`. A place that the list does not have is an error.")
    Shape getAt(int index);

    @Doc("`list[0]`.")
    default Shape getFirst() {
        return getAt(0);
    }

    @Doc("`list[-1]`.")
    default Shape getLast() {
        return getAt(-1);
    }

    @Doc(
            "Keeps straight edges along an axis, and flat faces that face along it. With `reverse: true`, any `filterBy` keeps the others.")
    ShapeList filterBy(Axis axis);

    @Doc("Keeps edges and flat faces that lie parallel to a plane.")
    ShapeList filterBy(Plane plane);

    @Doc("Keeps edges and faces of a `GeomType`.")
    ShapeList filterBy(GeomType type);

    @Doc("Keeps those for which a closure is true.")
    ShapeList filterBy(Predicate<Shape> test);

    @Doc("Keeps those whose centres lie between two positions along an axis, both included, lowest first.")
    ShapeList filterByPosition(Axis axis, double minimum, double maximum);

    @Doc(
            "Sorts by the position of the centre along an axis, lowest first. With `reverse: true`, any `sortBy` runs the other way.")
    ShapeList sortBy(Axis axis);

    @Doc("Sorts by a `SortBy` measure, smallest first.")
    ShapeList sortBy(SortBy measure);

    @Doc("Sorts by what a closure gives.")
    ShapeList sortBy(ToDoubleFunction<Shape> key);

    @Doc("Sorts by the distance of the centre from a point, nearest first.")
    ShapeList sortByDistance(Vector point);

    @Doc("A list of lists, lowest first, of those whose centres tie along an axis.")
    List<ShapeList> groupBy(Axis axis);

    @Doc("A list of lists, smallest first, of those that tie in a `SortBy` measure.")
    List<ShapeList> groupBy(SortBy measure);

    @Doc("All whose centres tie for the highest along an axis.")
    ShapeList highest(Axis axis);

    @Doc("All whose centres tie for the lowest along an axis.")
    ShapeList lowest(Axis axis);

    @Doc("`a + b`: both selections, with nothing twice.")
    ShapeList plus(Collection<? extends Shape> others);

    ShapeList plus(Shape other);

    @Doc("`a - b`: those of a that are not in b.")
    ShapeList minus(Collection<? extends Shape> others);

    ShapeList minus(Shape other);

    @Doc("`a & b`: those that are in both.")
    ShapeList and(Collection<? extends Shape> others);
}
