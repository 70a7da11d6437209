package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Movable;
import amalgam.geometry.Plane;
import amalgam.geometry.Region;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.shape.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.typehandling.NumberMath;

/** What Groovy adds to the Java API: units, and lists as points. */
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

    public static Number getFt(Number self) {
        return getInch(NumberMath.multiply(self, 12));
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

    /**
     * Groovy's own, with a warning where both are points. Taking some of a list's own items from it is what that is
     * for, and draws none. The receiver is a list literal's class, so that a selection keeps its own {@code minus}.
     */
    @SuppressWarnings("PMD.LooseCoupling")
    public static List<Object> minus(ArrayList<Object> self, List<?> other) {
        List<Object> rest = DefaultGroovyMethods.minus(self, other);
        if (Conversions.isPoint(self) && Conversions.isPoint(other)) {
            boolean takesOwnItems = !rest.isEmpty()
                    && rest.size() + other.size() == self.size()
                    && Set.copyOf(other).size() == other.size();
            if (!takesOwnItems) {
                Evaluation.current()
                        .warn("- between two lists removes items, and does not subtract points;"
                                + " for that write vector(a) - b");
            }
        }
        return rest;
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

    public static Shape bought(Shape self, Map<?, ?> named, CharSequence designation) {
        NamedOptions options = new NamedOptions("bought", named);
        return self.bought(
                designation == null ? null : designation.toString(),
                options.value("price", Double.class),
                options.value("url", String.class));
    }

    public static Shape bought(Shape self, Map<?, ?> named) {
        return bought(self, named, null);
    }

    public static Location locationAt(Shape self, Map<?, ?> named, double t) {
        return new NamedOptions("locationAt", named).flag("twist", true)
                ? self.locationAt(t)
                : self.untwistedLocationAt(t);
    }

    public static double fractionAt(Shape self, Object point) {
        return self.fractionAt(Conversions.to(Vector.class, "fractionAt", "the point", point));
    }

    public static Shape trimmed(Shape self, Object from, Object to) {
        return self.trimmed(place(self, "from", from), place(self, "to", to));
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

    public static boolean covers(Region<?> self, List<?> point) {
        return self.covers(point(point));
    }

    public static boolean coveredBy(Region<?> self, List<?> point) {
        return self.coveredBy(point(point));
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

    private static Vector point(Object value) {
        return Conversions.to(Vector.class, "a point", "the value", value);
    }

    private static double place(Shape curve, String name, Object given) {
        if (given instanceof Shape shape
                && Objects.equals(shape.getDimension(), 0)
                && shape.vertices().size() > 1) {
            throw new AmalgamException("trimmed: " + name + " is " + Conversions.shown(shape)
                    + "; pick one, as with .vertices().sortBy(X)[0]");
        }
        return given instanceof Number t
                ? t.doubleValue()
                : curve.fractionAt(Conversions.to(Vector.class, "trimmed", name, given));
    }
}
