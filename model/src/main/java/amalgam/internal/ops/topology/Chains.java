package amalgam.internal.ops.topology;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts loose edges into chains. */
public final class Chains {
    /** Ends are indexed by their position along a direction that no model favours. */
    private static final Vector INDEX = new Vector(0.7549, 0.5698, 0.3247).normalized();

    private record End(int edge, boolean isStart, Vector point) {}

    private final List<Topo> edges;
    private final boolean[] used;
    private final TreeMap<Double, List<End>> ends = new TreeMap<>();

    private Chains(List<Topo> edges) {
        this.edges = edges;
        this.used = new boolean[edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            for (End end : List.of(end(i, true), end(i, false))) {
                ends.computeIfAbsent(end.point.dot(INDEX), key -> new ArrayList<>())
                        .add(end);
            }
        }
    }

    /** All edges of a shape; those of a wire in its order. */
    public static List<Topo> edgesOf(Topo shape) {
        return shape.pieces().stream()
                .flatMap(piece -> (piece.type() == TopoType.WIRE
                                ? Topology.edgesInOrder(piece)
                                : piece.subShapes(TopoType.EDGE))
                        .stream())
                .filter(edge -> !Topology.isDegenerate(edge))
                .toList();
    }

    public static List<Chain> of(Topo shape) {
        return shape.remember(Chains.class, () -> of(edgesOf(shape)));
    }

    /** Each chain runs the way of the earliest edge in it. */
    public static List<Chain> of(List<Topo> edges) {
        Chains loose = new Chains(edges);
        List<Chain> chains = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            if (!loose.used[i]) {
                chains.add(loose.growFrom(i));
            }
        }
        return chains;
    }

    /** The one chain of a curve, or an error that says where it breaks. */
    public static Chain single(String operation, Topo curve) {
        List<Chain> chains = of(curve);
        if (chains.size() != 1) {
            throw new AmalgamException(operation + ": the curve must be one connected path, but it has "
                    + Numbers.count(chains.size(), "piece") + (chains.isEmpty() ? "" : "; " + smallestGap(chains)));
        }
        return chains.get(0);
    }

    /** Names the two loose ends that come nearest to each other, and the remedy. */
    public static String smallestGap(List<Chain> chains) {
        List<Vector> loose =
                ShapeQueries.sample(
                                chains.stream()
                                        .filter(chain -> !chain.isClosed())
                                        .toList(),
                                1000)
                        .stream()
                        .flatMap(chain -> Stream.of(chain.start(), chain.end()))
                        .toList();
        double least = Double.POSITIVE_INFINITY;
        String gap = "it branches or holds separate loops; use one at a time";
        for (int i = 0; i < loose.size(); i++) {
            for (int j = i + 1; j < loose.size(); j++) {
                double distance = loose.get(i).distanceTo(loose.get(j));
                boolean ownEnds = j == i + 1 && i % 2 == 0 && loose.size() > 2;
                if (distance < least && !ownEnds) {
                    least = distance;
                    gap = "there is a gap of " + Numbers.text(distance) + " mm between " + loose.get(i) + " and "
                            + loose.get(j) + "; make the ends meet";
                }
            }
        }
        return gap;
    }

    /** Curves as wires, with what they share kept once. */
    public static Topo union(List<Topo> curves) {
        List<Topo> edges =
                curves.stream().flatMap(curve -> edgesOf(curve).stream()).toList();
        List<Topo> distinct =
                edges.size() < 2 ? edges : Booleans.divided(edges, List.of()).subShapes(TopoType.EDGE);
        boolean overlap = ShapeQueries.size(distinct, 1) < ShapeQueries.size(edges, 1) - Tolerance.GAP;
        return Topology.group(
                of(overlap ? distinct : edges).stream().map(Chain::wire).toList());
    }

    /** The edges that remain when those with a loose end are dropped, again and again. */
    public static List<Topo> withoutLooseEnds(List<Topo> edges) {
        Chains all = new Chains(edges);
        for (boolean dropped = true; dropped; ) {
            dropped = false;
            for (int i = 0; i < edges.size(); i++) {
                if (!all.used[i]
                        && (all.near(all.end(i, true).point).count() < 2
                                || all.near(all.end(i, false).point).count() < 2)) {
                    all.used[i] = true;
                    dropped = true;
                }
            }
        }
        return IntStream.range(0, edges.size())
                .filter(i -> !all.used[i])
                .mapToObj(edges::get)
                .toList();
    }

    private Chain growFrom(int first) {
        Deque<Topo> chain = new ArrayDeque<>(List.of(edges.get(first)));
        used[first] = true;
        Vector head = end(first, true).point;
        Vector tail = end(first, false).point;
        for (End next; head.distanceTo(tail) > Tolerance.GAP && (next = take(tail)) != null; ) {
            chain.addLast(next.isStart ? edges.get(next.edge) : Topology.reversed(edges.get(next.edge)));
            tail = end(next.edge, !next.isStart).point;
        }
        for (End next; head.distanceTo(tail) > Tolerance.GAP && (next = take(head)) != null; ) {
            chain.addFirst(next.isStart ? Topology.reversed(edges.get(next.edge)) : edges.get(next.edge));
            head = end(next.edge, !next.isStart).point;
        }
        return new Chain(List.copyOf(chain));
    }

    private End take(Vector point) {
        End next = near(point).min(Comparator.comparingInt(End::edge)).orElse(null);
        if (next != null) {
            used[next.edge] = true;
        }
        return next;
    }

    private Stream<End> near(Vector point) {
        double index = point.dot(INDEX);
        return ends.subMap(index - Tolerance.GAP, index + Tolerance.GAP).values().stream()
                .flatMap(List::stream)
                .filter(end -> !used[end.edge] && end.point.distanceTo(point) <= Tolerance.GAP);
    }

    private End end(int edge, boolean isStart) {
        return new End(edge, isStart, ShapeQueries.position(edges.get(edge), isStart ? 0 : 1));
    }
}
