package amalgam.internal.ops.curves;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Closes an outline in which one curve ends part-way along another, by dropping what hangs over. */
public final class Overhangs {
    private Overhangs() {}

    /** The edges as they are, unless that closes every outline and leaves something of each. */
    public static List<Topo> trimmed(List<Topo> edges) {
        List<Chain> open =
                Chains.of(edges).stream().filter(chain -> !chain.isClosed()).toList();
        if (open.isEmpty()) {
            return edges;
        }
        List<Vector> ends = open.stream()
                .flatMap(chain -> Stream.of(chain.start(), chain.end()))
                .toList();
        Map<Topo, List<Topo>> pieces = new LinkedHashMap<>();
        edges.forEach(edge -> pieces.put(edge, splitAt(edge, ends)));
        List<Topo> kept = Chains.withoutLooseEnds(
                pieces.values().stream().flatMap(List::stream).toList());
        // A branch at a shared corner is no overhang, and an outline with a gap would vanish whole.
        boolean closes = pieces.values().stream().anyMatch(split -> split.size() > 1)
                && Chains.of(kept).stream().allMatch(Chain::isClosed)
                && open.stream().allMatch(chain -> keepsPartOf(chain, kept));
        return closes ? kept : edges;
    }

    private static boolean keepsPartOf(Chain chain, List<Topo> kept) {
        return kept.stream().anyMatch(piece -> SubShapes.liesOn(piece, chain.edges()));
    }

    private static List<Topo> splitAt(Topo edge, List<Vector> points) {
        double margin = Tolerance.GAP / ShapeQueries.length(edge);
        BoundingBox box = ShapeQueries.roughBox(edge);
        double[] cuts = points.stream()
                .filter(point -> point.distanceTo(box.getCenter()) <= box.getDiagonal())
                .filter(point -> ShapeQueries.distance(point, edge) <= Tolerance.GAP)
                .mapToDouble(point -> Geometry.fractionNearest(edge, point.toArray()))
                .sorted()
                .toArray();
        List<Topo> pieces = new ArrayList<>();
        double from = 0;
        for (double cut : cuts) {
            if (cut > from + margin && cut < 1 - margin) {
                pieces.add(Edges.trimmed(edge, from, cut));
                from = cut;
            }
        }
        pieces.add(pieces.isEmpty() ? edge : Edges.trimmed(edge, from, 1));
        return pieces;
    }
}
