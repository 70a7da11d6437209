package amalgam.internal.outline;

import amalgam.geometry.Vector;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangle on XY. */
record Extent(double left, double bottom, double right, double top) {
    static Extent of(Vector a, Vector b, double margin) {
        return new Extent(
                Math.min(a.x(), b.x()) - margin,
                Math.min(a.y(), b.y()) - margin,
                Math.max(a.x(), b.x()) + margin,
                Math.max(a.y(), b.y()) + margin);
    }

    /** Whether a test holds for any two extents that meet, given by their indices. */
    static boolean anyPair(List<Extent> extents, BiPredicate<Integer, Integer> test) {
        Integer[] order = IntStream.range(0, extents.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> extents.get(i).left))
                .toArray(Integer[]::new);
        Extent[] sorted = Stream.of(order).map(extents::get).toArray(Extent[]::new);
        for (int i = 0; i < sorted.length; i++) {
            for (int j = i + 1; j < sorted.length && sorted[j].left <= sorted[i].right; j++) {
                if (sorted[j].bottom <= sorted[i].top
                        && sorted[i].bottom <= sorted[j].top
                        && test.test(order[i], order[j])) {
                    return true;
                }
            }
        }
        return false;
    }

    Extent plus(Extent other) {
        return new Extent(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    boolean holds(Vector point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }
}
