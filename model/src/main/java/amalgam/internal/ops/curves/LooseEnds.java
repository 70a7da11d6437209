package amalgam.internal.ops.curves;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Sampling;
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
public final class LooseEnds {
    private LooseEnds() {}

    /**
     * The edges as they are, unless that closes every outline and leaves something of each. Where two ends both overshoot
     * it is an error, since a mistyped point looks the same.
     */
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
        if (!closes) {
            requireNoCrossing(open);
        }
        return closes ? kept : edges;
    }

    private static void requireNoCrossing(List<Chain> open) {
        List<Topo> edges =
                open.stream().flatMap(chain -> chain.edges().stream()).toList();
        if (edges.size() < 2) {
            return;
        }
        Topo divided = Booleans.divided(edges, List.of());
        List<Vector> corners = Sampling.onEdges(Topology.compound(edges).subShapes(TopoType.VERTEX));
        Sampling.onEdges(Topology.compound(Chains.withoutLooseEnds(divided.subShapes(TopoType.EDGE)))
                        .subShapes(TopoType.VERTEX))
                .stream()
                .filter(point -> corners.stream().allMatch(corner -> corner.distanceTo(point) > Tolerance.GAP))
                .findFirst()
                .ifPresent(point -> {
                    throw new AmalgamException("makeFace: the outline is open: its curves run on past each other at "
                            + point + "; end one of them there, as with curve.trimmed(0, " + point + ")");
                });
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
