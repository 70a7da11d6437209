package amalgam.internal.ops.topology;

import amalgam.geometry.Vector;
import amalgam.internal.support.UnionFind;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds points that are one. */
public final class Welding {
    /** Points are sorted along a direction that no model favours. */
    private static final Vector INDEX = new Vector(0.7549, 0.5698, 0.3247).normalized();

    private Welding() {}

    /** For each point, the index of the first that it is joined to by steps within the tolerance. */
    public static int[] firstAlike(List<Vector> points, double tolerance) {
        double[] keys = points.stream().mapToDouble(INDEX::dot).toArray();
        int[] order = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray();
        UnionFind groups = new UnionFind(keys.length);
        for (int i = 0; i < order.length; i++) {
            for (int j = i + 1; j < order.length && keys[order[j]] - keys[order[i]] <= tolerance; j++) {
                if (points.get(order[i]).distanceTo(points.get(order[j])) <= tolerance) {
                    groups.join(order[i], order[j]);
                }
            }
        }
        return IntStream.range(0, keys.length).map(groups::find).toArray();
    }

    public static List<Vector> distinct(List<Vector> points, double tolerance) {
        return IntStream.of(firstAlike(points, tolerance))
                .distinct()
                .mapToObj(points::get)
                .toList();
    }
}
