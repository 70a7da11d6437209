package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Convexity;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import amalgam.shape.SortBy;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The one implementation of {@link ShapeList}. It remembers how it was chosen, so that an error can say why it is empty. */
public final class Selection extends AbstractList<Shape> implements ShapeList, RandomAccess {

    private final List<Shape> shapes;
    private final String history;

    /** {@code origin} says where the shapes came from, such as "edges()". */
    public Selection(Collection<? extends Shape> shapes, String origin) {
        this.shapes = List.copyOf(shapes);
        this.history = origin + " gave " + shapes.size();
    }

    @Override
    public Shape get(int index) {
        return shapes.get(index);
    }

    @Override
    public int size() {
        return shapes.size();
    }

    /** Each step that led here, with its count: "edges() gave 12, then filterBy(Z) gave 4". */
    public String history() {
        return history;
    }

    @Override
    public Shape getAt(int index) {
        if (index >= size() || index < -size()) {
            throw new AmalgamException("the selection has no item " + index + ", since " + history
                    + (isEmpty() ? " and it is empty" : "") + "; check the selector and the index");
        }
        return get(Math.floorMod(index, size()));
    }

    @Override
    public ShapeList filterBy(Axis axis) {
        return filterBy(axis, 0);
    }

    @Override
    public ShapeList filterBy(Axis axis, double tolerance) {
        return keep(axis, Criteria.along(axis, degrees(tolerance)));
    }

    @Override
    public ShapeList filterBy(Plane plane) {
        return filterBy(plane, 0);
    }

    @Override
    public ShapeList filterBy(Plane plane, double tolerance) {
        return keep(plane, Criteria.parallelTo(plane, degrees(tolerance)));
    }

    @Override
    public ShapeList filterBy(GeomType type) {
        return keep(type, Criteria.of(type));
    }

    @Override
    public ShapeList filterBy(Convexity convexity) {
        return filterBy(convexity, 0);
    }

    @Override
    public ShapeList filterBy(Convexity convexity, double tolerance) {
        return keep(convexity, Criteria.of(convexity, Math.max(Tolerance.SMOOTH_FACES, degrees(tolerance))));
    }

    @Override
    public ShapeList filterBy(Predicate<Shape> test) {
        return keep("{ ... }", test);
    }

    @Override
    public ShapeList filterByPosition(Axis axis, double minimum, double maximum) {
        return then(
                "filterByPosition(" + axis + ", " + Numbers.text(minimum) + ", " + Numbers.text(maximum) + ")",
                sortBy(axis).stream()
                        .filter(shape -> {
                            double position = axis.positionOf(shape.getCenter());
                            return position > minimum - Tolerance.ON && position < maximum + Tolerance.ON;
                        })
                        .toList());
    }

    @Override
    public ShapeList sortBy(Axis axis) {
        return sorted(axis, along(axis));
    }

    @Override
    public ShapeList sortBy(SortBy measure) {
        return sorted(measure, measured(measure));
    }

    @Override
    public ShapeList sortBy(ToDoubleFunction<Shape> key) {
        return sorted("{ ... }", key);
    }

    @Override
    public ShapeList sortByDistance(Vector point) {
        return sorted("distance", shape -> shape.getCenter().distanceTo(point));
    }

    @Override
    public List<ShapeList> groupBy(Axis axis) {
        return groupBy(axis, 0);
    }

    @Override
    public List<ShapeList> groupBy(Axis axis, double tolerance) {
        return grouped("groupBy", axis, along(axis), tolerance);
    }

    @Override
    public List<ShapeList> groupBy(SortBy measure) {
        return groupBy(measure, 0);
    }

    @Override
    public List<ShapeList> groupBy(SortBy measure, double tolerance) {
        return grouped("groupBy", measure, measured(measure), tolerance);
    }

    @Override
    public ShapeList highest(Axis axis) {
        return highest(axis, 0);
    }

    @Override
    public ShapeList highest(Axis axis, double tolerance) {
        return isEmpty()
                ? this
                : grouped("highest", axis, along(axis.negative()), tolerance).get(0);
    }

    @Override
    public ShapeList lowest(Axis axis) {
        return lowest(axis, 0);
    }

    @Override
    public ShapeList lowest(Axis axis, double tolerance) {
        return isEmpty()
                ? this
                : grouped("lowest", axis, along(axis), tolerance).get(0);
    }

    @Override
    public ShapeList plus(Collection<? extends Shape> others) {
        Set<Shape> both = new LinkedHashSet<>(shapes);
        both.addAll(others);
        return then("+", both);
    }

    @Override
    public ShapeList plus(Shape other) {
        return plus(List.of(other));
    }

    @Override
    public ShapeList minus(Collection<? extends Shape> others) {
        Set<Shape> unwanted = new HashSet<>(others);
        return then("-", stream().filter(shape -> !unwanted.contains(shape)).toList());
    }

    @Override
    public ShapeList minus(Shape other) {
        return minus(List.of(other));
    }

    @Override
    public ShapeList and(Collection<? extends Shape> others) {
        return then("&", stream().filter(new HashSet<>(others)::contains).toList());
    }

    @Override
    public ShapeList solids() {
        return subShapes("solids()", Shape::solids);
    }

    @Override
    public ShapeList faces() {
        return subShapes("faces()", Shape::faces);
    }

    @Override
    public ShapeList wires() {
        return subShapes("wires()", Shape::wires);
    }

    @Override
    public ShapeList edges() {
        return subShapes("edges()", Shape::edges);
    }

    @Override
    public ShapeList vertices() {
        return subShapes("vertices()", Shape::vertices);
    }

    private ShapeList subShapes(String step, Function<Shape, ShapeList> select) {
        return then(step, stream().map(select).flatMap(List::stream).distinct().toList());
    }

    private ShapeList then(String step, Collection<Shape> result) {
        return new Selection(result, history + ", then " + step);
    }

    private ShapeList keep(Object criterion, Predicate<Shape> test) {
        return then("filterBy(" + criterion + ")", stream().filter(test).toList());
    }

    private ShapeList sorted(Object criterion, ToDoubleFunction<Shape> key) {
        return then(
                "sortBy(" + criterion + ")",
                ties(key, 0).stream().flatMap(List::stream).toList());
    }

    private List<ShapeList> grouped(String selector, Object criterion, ToDoubleFunction<Shape> key, double tolerance) {
        return ties(key, Checks.within(selector, "tolerance", tolerance, 0, Checks.LARGEST)).stream()
                .map(group -> then(selector + "(" + criterion + ")", group))
                .toList();
    }

    /** Those that tie keep their order, so that rounding noise cannot reorder them. */
    private List<List<Shape>> ties(ToDoubleFunction<Shape> key, double tolerance) {
        double[] keys = stream().mapToDouble(key).toArray();
        List<Integer> order = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .toList();
        List<List<Shape>> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= size(); end++) {
            if (end == size() || keys[order.get(end)] - keys[order.get(start)] > tolerance + Tolerance.ON) {
                groups.add(order.subList(start, end).stream()
                        .sorted()
                        .map(this::get)
                        .toList());
                start = end;
            }
        }
        return groups;
    }

    private static ToDoubleFunction<Shape> along(Axis axis) {
        return shape -> axis.positionOf(shape.getCenter());
    }

    private static ToDoubleFunction<Shape> measured(SortBy measure) {
        return switch (measure) {
            case LENGTH -> Shape::getLength;
            case RADIUS -> Shape::getRadius;
            case AREA -> Shape::getArea;
            case VOLUME -> Shape::getVolume;
            case DISTANCE -> shape -> shape.getCenter().getLength();
        };
    }

    private static double degrees(double tolerance) {
        return Checks.within("filterBy", "tolerance", tolerance, 0, 90);
    }
}
