package amalgam.internal.ops.curves;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Pieces of a connected curve, between fractions of its length. */
public final class CurvePieces {
    private CurvePieces() {}

    /** If {@code to} is the smaller, the piece runs on past the start of a closed curve, and backwards on an open one. */
    public static Topo between(Chain curve, double from, double to) {
        if (share(curve, from, to) * curve.length() <= Tolerance.GAP) {
            throw new AmalgamException("trimmed: both ends are at "
                    + curve.at(from).position() + ", so there is no piece between them; give two places that differ");
        }
        return Strategies.of("trimmed", definition(curve, from, to))
                .then("edge by edge", () -> piece(curve, from, to).wire())
                .orElseThrow(cause -> new AmalgamException("trimmed: the piece from "
                        + curve.at(from).position() + " came out wrong, since " + cause + "; move its ends a little"));
    }

    /** The fraction of a curve's length at which it comes nearest to a point. */
    public static double fractionNearest(Chain curve, Vector point) {
        List<Topo> edges = curve.edges();
        Topo nearest = Collections.min(edges, Comparator.comparingDouble(edge -> ShapeQueries.distance(point, edge)));
        Vector foot = ShapeQueries.vector(Measures.nearest(nearest, ShapeQueries.vertex(point)), 1);
        double before = ShapeQueries.size(edges.subList(0, edges.indexOf(nearest)), 1);
        double along = Geometry.fractionNearest(nearest, foot.toArray()) * ShapeQueries.length(nearest);
        return Math.max(0, Math.min(1, (before + along) / curve.length()));
    }

    /** One curve of the right length, whose ends and middle are where they should be on the whole. */
    static Definition definition(Chain curve, double from, double to) {
        double share = share(curve, from, to);
        double middle = curve.isClosed() ? (from + share / 2) % 1 : (from + to) / 2;
        return Definition.of(piece -> Chains.of(piece).size() == 1, "it is not connected")
                .and(Definition.of(
                        piece -> Math.abs(ShapeQueries.length(piece) - share * curve.length())
                                <= 2 * Tolerance.GAP + Tolerance.MEASURE * curve.length(),
                        "its length is wrong"))
                .and(Definition.of(
                        piece -> meet(piece, 0, curve, from)
                                && meet(piece, 0.5, curve, middle)
                                && meet(piece, 1, curve, to),
                        "it does not follow the curve"));
    }

    private static boolean meet(Topo piece, double onPiece, Chain curve, double onCurve) {
        Vector point = Chains.of(piece).get(0).at(onPiece).position();
        return point.distanceTo(curve.at(onCurve).position()) <= 2 * Tolerance.GAP + Tolerance.MEASURE * curve.length();
    }

    private static double share(Chain curve, double from, double to) {
        return to < from && curve.isClosed() ? 1 - from + to : Math.abs(to - from);
    }

    private static Chain piece(Chain curve, double from, double to) {
        if (from < to) {
            return new Chain(edges(curve, from, to));
        }
        return curve.isClosed()
                ? new Chain(Stream.concat(edges(curve, from, 1).stream(), edges(curve, 0, to).stream())
                        .toList())
                : new Chain(edges(curve, to, from)).reversed();
    }

    private static List<Topo> edges(Chain curve, double from, double to) {
        List<Topo> pieces = new ArrayList<>();
        double total = curve.length();
        double start = 0;
        for (Topo edge : curve.edges()) {
            double length = ShapeQueries.length(edge);
            double low = Math.max(0, from * total - start);
            double high = Math.min(length, to * total - start);
            if (high - low > Tolerance.GAP) {
                pieces.add(high - low == length ? edge : Edges.trimmed(edge, low / length, high / length));
            }
            start += length;
        }
        return pieces;
    }
}
