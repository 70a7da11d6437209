package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.shape.Selection;
import amalgam.shape.Convexity;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import amalgam.shape.SortBy;
import groovy.lang.Closure;
import groovy.lang.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;

/** What Groovy adds to selectors: closures, named options, and selectors on any list of shapes. */
public final class SelectorMethods {
    private static final String REVERSE = "reverse";
    private static final String TOLERANCE = "tolerance";

    private SelectorMethods() {}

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

    public static ShapeList filterBy(Collection<?> self, Convexity convexity) {
        return selection(self).filterBy(convexity);
    }

    public static ShapeList filterBy(Collection<?> self, Map<?, ?> named, Object criterion) {
        NamedOptions options = new NamedOptions("filterBy", named);
        Object[] arguments = {criterion};
        if (named.containsKey(TOLERANCE)) {
            if (!(criterion instanceof Axis || criterion instanceof Plane || criterion instanceof Convexity)) {
                throw new AmalgamException("filterBy: tolerance is in degrees, so it suits an axis, a plane or a"
                        + " Convexity, but not " + Conversions.shown(criterion) + "; leave it out");
            }
            arguments = new Object[] {criterion, options.number(TOLERANCE, 0)};
        }
        ShapeList kept = (ShapeList) InvokerHelper.invokeMethod(selection(self), "filterBy", arguments);
        return options.flag(REVERSE, false) ? selection(self).minus(kept) : kept;
    }

    public static ShapeList sortBy(Collection<?> self, Map<?, ?> named, Object criterion) {
        return ordered("sortBy", named, (ShapeList) InvokerHelper.invokeMethod(selection(self), "sortBy", criterion));
    }

    public static ShapeList sortByDistance(Collection<?> self, Map<?, ?> named, Object point) {
        return ordered("sortByDistance", named, sortByDistance(self, point));
    }

    public static List<ShapeList> groupBy(Collection<?> self, Axis axis) {
        return selection(self).groupBy(axis);
    }

    public static List<ShapeList> groupBy(Collection<?> self, SortBy measure) {
        return selection(self).groupBy(measure);
    }

    /** Groovy's own, for closures, would take anything else for one too. */
    public static Object groupBy(Selection self, Object criterion) {
        return criterion instanceof Closure
                        || criterion instanceof List<?> list && list.stream().allMatch(Closure.class::isInstance)
                ? InvokerHelper.invokeMethod(new ArrayList<>(self), "groupBy", new Object[] {criterion})
                : groupBy(self, Map.of(), criterion);
    }

    public static List<ShapeList> groupBy(Collection<?> self, Map<?, ?> named, Object criterion) {
        NamedOptions options = new NamedOptions("groupBy", named);
        double tolerance = options.number(TOLERANCE, 0);
        List<ShapeList> groups = criterion instanceof SortBy measure
                ? selection(self).groupBy(measure, tolerance)
                : selection(self).groupBy(Conversions.to(Axis.class, "groupBy", "the criterion", criterion), tolerance);
        return options.flag(REVERSE, false) ? DefaultGroovyMethods.reverse(groups) : groups;
    }

    public static ShapeList highest(Collection<?> self, Map<?, ?> named, Axis axis) {
        return selection(self).highest(axis, new NamedOptions("highest", named).number(TOLERANCE, 0));
    }

    public static ShapeList lowest(Collection<?> self, Map<?, ?> named, Axis axis) {
        return selection(self).lowest(axis, new NamedOptions("lowest", named).number(TOLERANCE, 0));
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
        return selection(self)
                .sortByDistance(
                        point instanceof Shape shape
                                ? shape.getCenter()
                                : Conversions.to(Vector.class, "sortByDistance", "the point", point));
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

    private static ShapeList ordered(String selector, Map<?, ?> named, ShapeList sorted) {
        return new NamedOptions(selector, named).flag(REVERSE, false)
                ? new Selection(
                        DefaultGroovyMethods.reverse(List.copyOf(sorted)),
                        ((Selection) sorted).history() + ", then reverse")
                : sorted;
    }

    private static ShapeList selection(Collection<?> shapes) {
        return Conversions.to(ShapeList.class, "a selector", "the list", shapes);
    }
}
