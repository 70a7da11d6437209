package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Movable;
import amalgam.geometry.Plane;
import amalgam.geometry.Region;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.shape.Selection;
import amalgam.internal.support.Checks;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import amalgam.shape.SortBy;
import groovy.lang.Closure;
import groovy.lang.Range;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.codehaus.groovy.runtime.typehandling.NumberMath;

/** What Groovy adds to the Java API: units, lists as points, closures as selectors, and selectors on any list. */
public final class GroovyMethods {
    private GroovyMethods() {}

    public static Number getMm(Number self) {
        return self;
    }

    public static Number getCm(Number self) {
        return NumberMath.multiply(self, 10);
    }

    public static Number getInch(Number self) {
        return NumberMath.multiply(self, new BigDecimal("25.4"));
    }

    public static Vector multiply(Number self, Vector vector) {
        return vector.multiply(self.doubleValue());
    }

    public static Vector plus(Vector self, List<?> other) {
        return self.plus(point(other));
    }

    public static Vector minus(Vector self, List<?> other) {
        return self.minus(point(other));
    }

    /** Groovy would append the vector to a list of numbers. */
    public static Object plus(List<Object> self, Vector other) {
        return Conversions.isPoint(self) ? point(self).plus(other) : DefaultGroovyMethods.plus(self, other);
    }

    public static Object minus(List<Object> self, Vector other) {
        return Conversions.isPoint(self) ? point(self).minus(other) : DefaultGroovyMethods.minus(self, other);
    }

    public static double getAt(Vector self, int index) {
        return self.toArray()[(int) Checks.within("a vector", "the index", index, 0, 2)];
    }

    public static double dot(Vector self, List<?> other) {
        return self.dot(point(other));
    }

    public static Vector cross(Vector self, List<?> other) {
        return self.cross(point(other));
    }

    public static double distanceTo(Vector self, List<?> other) {
        return self.distanceTo(point(other));
    }

    public static double angleTo(Vector self, List<?> other) {
        return self.angleTo(point(other));
    }

    public static boolean isParallelTo(Vector self, List<?> other) {
        return self.isParallelTo(point(other));
    }

    public static double positionOf(Axis self, List<?> point) {
        return self.positionOf(point(point));
    }

    public static Vector toLocal(Plane self, List<?> point) {
        return self.toLocal(point(point));
    }

    public static Vector turn(Location self, List<?> direction) {
        return self.turn(point(direction));
    }

    /** A point, or each thing of a list. */
    public static Object multiply(Location self, List<?> things) {
        return Conversions.isPoint(things)
                ? point(things).moved(self)
                : things.stream()
                        .map(thing -> thing instanceof List<?> list
                                ? multiply(self, list)
                                : Conversions.to(Movable.class, "*", "the right side", thing)
                                        .moved(self))
                        .toList();
    }

    public static Object multiply(Plane self, List<?> things) {
        return multiply(self.getLocation(), things);
    }

    /** A copy at each of a list of locations, planes or faces. */
    public static List<Object> multiply(List<?> self, Movable<?> thing) {
        return self.stream()
                .<Object>map(place -> thing.moved(Conversions.to(Location.class, "*", "the left side", place)))
                .toList();
    }

    public static Object moved(Movable<?> self, List<?> offset) {
        return self.moved(Conversions.to(Location.class, "moved", "the offset", offset));
    }

    public static double distanceTo(Shape self, List<?> other) {
        return Conversions.isPoint(other)
                ? self.distanceTo(point(other))
                : self.distanceTo(Conversions.to(Shape.class, "distanceTo", "the other", other));
    }

    public static Vector normalAt(Shape self, List<?> point) {
        return self.normalAt(point(point));
    }

    public static boolean contains(Region<?> self, List<?> point) {
        return self.contains(point(point));
    }

    public static boolean containsProperly(Region<?> self, List<?> point) {
        return self.containsProperly(point(point));
    }

    public static boolean isInside(Region<?> self, List<?> point) {
        return self.isInside(point(point));
    }

    public static boolean intersects(Region<?> self, List<?> point) {
        return self.intersects(point(point));
    }

    public static boolean disjoint(Region<?> self, List<?> point) {
        return self.disjoint(point(point));
    }

    public static boolean overlaps(Region<?> self, List<?> point) {
        return self.overlaps(point(point));
    }

    public static boolean touches(Region<?> self, List<?> point) {
        return self.touches(point(point));
    }

    public static ShapeList getAt(Selection self, Range<Integer> range) {
        return new Selection(
                DefaultGroovyMethods.getAt(List.copyOf(self), range),
                self.history() + ", then [" + range.inspect() + "]");
    }

    public static ShapeList filterBy(Collection<?> self, Closure<?> test) {
        return selection(self).filterBy(shape -> DefaultTypeTransformation.castToBoolean(test.call(shape)));
    }

    public static ShapeList filterBy(Collection<?> self, Axis axis) {
        return selection(self).filterBy(axis);
    }

    public static ShapeList filterBy(Collection<?> self, Plane plane) {
        return selection(self).filterBy(plane);
    }

    public static ShapeList filterBy(Collection<?> self, GeomType type) {
        return selection(self).filterBy(type);
    }

    public static ShapeList filterBy(Collection<?> self, Map<?, ?> options, Object criterion) {
        ShapeList kept = (ShapeList) InvokerHelper.invokeMethod(selection(self), "filterBy", criterion);
        return isReversed("filterBy", options) ? selection(self).minus(kept) : kept;
    }

    public static ShapeList sortBy(Collection<?> self, Map<?, ?> options, Object criterion) {
        Selection sorted = (Selection) InvokerHelper.invokeMethod(selection(self), "sortBy", criterion);
        return isReversed("sortBy", options)
                ? new Selection(DefaultGroovyMethods.reverse(List.copyOf(sorted)), sorted.history() + ", then reverse")
                : sorted;
    }

    public static ShapeList filterByPosition(Collection<?> self, Axis axis, double minimum, double maximum) {
        return selection(self).filterByPosition(axis, minimum, maximum);
    }

    public static ShapeList sortBy(Collection<?> self, Closure<?> key) {
        return selection(self)
                .sortBy(shape -> Conversions.to(Double.class, "sortBy", "what the closure gives", key.call(shape)));
    }

    public static ShapeList sortBy(Collection<?> self, Axis axis) {
        return selection(self).sortBy(axis);
    }

    public static ShapeList sortBy(Collection<?> self, SortBy measure) {
        return selection(self).sortBy(measure);
    }

    public static ShapeList sortByDistance(Collection<?> self, Object point) {
        return selection(self).sortByDistance(point instanceof Shape shape ? shape.getCenter() : point(point));
    }

    public static ShapeList highest(Collection<?> self, Axis axis) {
        return selection(self).highest(axis);
    }

    public static ShapeList lowest(Collection<?> self, Axis axis) {
        return selection(self).lowest(axis);
    }

    public static ShapeList faces(Collection<?> self) {
        return selection(self).faces();
    }

    public static ShapeList edges(Collection<?> self) {
        return selection(self).edges();
    }

    public static ShapeList vertices(Collection<?> self) {
        return selection(self).vertices();
    }

    private static boolean isReversed(String selector, Map<?, ?> options) {
        if (!options.keySet().equals(Set.of("reverse"))) {
            throw new AmalgamException(selector + " has only the option 'reverse', but got " + options.keySet());
        }
        return Conversions.to(Boolean.class, selector, "reverse", options.get("reverse"));
    }

    private static ShapeList selection(Collection<?> shapes) {
        return Conversions.to(ShapeList.class, "a selector", "the list", shapes);
    }

    private static Vector point(Object value) {
        return Conversions.to(Vector.class, "a point", "the value", value);
    }
}
