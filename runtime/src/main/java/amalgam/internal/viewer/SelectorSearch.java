package amalgam.internal.viewer;

import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.support.Numbers;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import amalgam.shape.SortBy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Searches for ways to single out a face or an edge. It prefers few steps, and steps without numbers, because those
 * go on picking the same face or edge when sizes change.
 */
final class SelectorSearch {
    private static final int MAX_FILTERS = 3;
    private static final int MAX_DECIMALS = 4;
    private static final double COST_OF_SIZE = 1.4;
    private static final double COST_OF_POINT = 3.5;
    private static final double COST_OF_INDEX = 10;

    /** How much nearer than any other, in millimetres, the target must be to a point that stands for it. */
    private static final double CLEARLY = 1e-3;

    private record Filter(String text, UnaryOperator<ShapeList> step) {}

    /** A selection that still holds the target. */
    private record Phrase(String text, double cost, ShapeList selection) {
        Phrase then(String step, double extra, ShapeList result) {
            return new Phrase(text + step, cost + extra, result);
        }
    }

    private final Shape target;
    private final boolean face;
    private final List<Filter> filters = new ArrayList<>();
    private final List<Phrase> found = new ArrayList<>();

    private SelectorSearch(Shape target) {
        this.target = target;
        face = target.getDimension() == 2;
        GeomType type = target.getGeomType();
        boolean straight = type == GeomType.PLANE || type == GeomType.LINE;
        // A round target is best known by its type, and a straight one by where it is.
        Filter byType = new Filter(".filterBy(GeomType." + type + ")", list -> list.filterBy(type));
        for (Axis axis : List.of(Axis.Z, Axis.X, Axis.Y)) {
            filters.add(new Filter(".highest(" + axis + ")", list -> list.highest(axis)));
            filters.add(new Filter(".lowest(" + axis + ")", list -> list.lowest(axis)));
        }
        for (Axis axis : straight ? List.of(Axis.Z, Axis.X, Axis.Y) : List.<Axis>of()) {
            filters.add(new Filter(".filterBy(" + axis + ")", list -> list.filterBy(axis)));
        }
        filters.add(straight ? filters.size() : 0, byType);
    }

    /** The best comes first. Each starts with faces() or edges(), for the shape that the target was selected from. */
    static List<String> of(Shape shape, Shape target) {
        return new SelectorSearch(target).search(shape);
    }

    /** As a script would write it. */
    static String point(Vector point, int decimals) {
        return Arrays.stream(point.toArray())
                .mapToObj(coordinate -> Numbers.text(coordinate, decimals))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private List<String> search(Shape shape) {
        Phrase all = face ? new Phrase("faces()", 0, shape.faces()) : new Phrase("edges()", 0, shape.edges());
        Set<ShapeList> seen = new HashSet<>(Set.of(all.selection));
        List<Phrase> level = List.of(all);
        for (int depth = 0; depth <= MAX_FILTERS && !isSettled(depth); depth++) {
            level = depth == 0 ? level : narrowed(level, seen);
            level.forEach(this::finish);
        }
        found.add(all.then("[" + all.selection.indexOf(target) + "]", COST_OF_INDEX, null));
        return found.stream()
                .sorted(Comparator.comparingDouble(Phrase::cost))
                .map(Phrase::text)
                .toList();
    }

    private boolean isSettled(int depth) {
        return found.stream().anyMatch(phrase -> phrase.cost <= depth);
    }

    private List<Phrase> narrowed(List<Phrase> level, Set<ShapeList> seen) {
        List<Phrase> next = new ArrayList<>();
        for (Phrase phrase : level) {
            for (Filter filter : filters) {
                ShapeList kept = filter.step.apply(phrase.selection);
                if (kept.contains(target) && seen.add(kept)) {
                    next.add(phrase.then(filter.text, 1, kept));
                }
            }
        }
        return next;
    }

    private void finish(Phrase phrase) {
        if (phrase.selection.size() == 1) {
            found.add(phrase);
            return;
        }
        SortBy size = face ? SortBy.AREA : SortBy.LENGTH;
        List<ShapeList> groups = phrase.selection.groupBy(size);
        for (int end : List.of(-1, 0)) {
            if (groups.get(Math.floorMod(end, groups.size())).equals(List.of(target))) {
                found.add(phrase.then(".sortBy(SortBy." + size + ")[" + end + "]", COST_OF_SIZE, null));
            }
        }
        for (int decimals = 1; decimals <= MAX_DECIMALS; decimals++) {
            if (isNearest(phrase.selection, decimals)) {
                found.add(phrase.then(
                        ".sortByDistance(" + point(target.getCenter(), decimals) + ")[0]", COST_OF_POINT, null));
                return;
            }
        }
    }

    /** Whether its centre, so rounded, is much nearer to it than to any other. */
    private boolean isNearest(ShapeList selection, int decimals) {
        Vector center = target.getCenter();
        Vector rounded =
                new Vector(round(center.x(), decimals), round(center.y(), decimals), round(center.z(), decimals));
        double reach = 4 * rounded.distanceTo(center) + CLEARLY;
        return selection.stream()
                .allMatch(other -> other.getCenter().distanceTo(rounded) > reach || other.equals(target));
    }

    private static double round(double value, int decimals) {
        return Double.parseDouble(Numbers.text(value, decimals));
    }
}
