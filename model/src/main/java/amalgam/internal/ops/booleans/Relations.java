package amalgam.internal.ops.booleans;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.stream.Stream;

/** Exact distances and predicates between shapes, none of which is empty. */
public final class Relations {
    private Relations() {}

    public static double distance(Topo one, Topo other) {
        double least = Double.POSITIVE_INFINITY;
        for (Topo a : one.pieces()) {
            for (Topo b : other.pieces()) {
                least = least == 0 ? 0 : Math.min(least, Measures.nearest(a, b)[0]);
            }
        }
        return least;
    }

    public static boolean intersects(Topo one, Topo other) {
        return one.pieces().stream()
                .anyMatch(a -> other.pieces().stream()
                        .anyMatch(b -> ShapeQueries.roughBox(a).intersects(ShapeQueries.roughBox(b))
                                && Measures.nearest(a, b)[0] <= Tolerance.TOUCHING));
    }

    public static boolean contains(Topo shape, Vector point) {
        return shape.pieces().stream()
                .filter(piece -> ShapeQueries.roughBox(piece).contains(point))
                .anyMatch(piece -> piece.type() == TopoType.SOLID
                        ? Measures.classify(piece, point.toArray(), Tolerance.TOUCHING)
                                        .get(0)
                                != Measures.Side.OUTSIDE
                        : ShapeQueries.distance(point, piece) <= Tolerance.TOUCHING);
    }

    public static boolean contains(Topo outer, Topo inner) {
        return inner.pieces().stream().allMatch(piece -> {
            if (piece.type() == TopoType.VERTEX) {
                return contains(outer, ShapeQueries.center(piece));
            }
            List<Topo> large = outer.pieces().stream()
                    .filter(own -> own.type().dimension() >= piece.type().dimension())
                    .toList();
            return ShapeQueries.roughBox(outer).intersects(ShapeQueries.roughBox(piece))
                    && CheckedBoolean.cut(piece, large).isEmpty();
        });
    }

    /** The outer shape has one dimension. */
    public static boolean containsProperly(Topo outer, Topo inner) {
        return contains(outer, inner) && !intersects(boundary(outer), inner);
    }

    /** Each shape has one dimension. The interior of a face or a curve is all of it but its rim or its ends. */
    public static boolean overlaps(Topo one, Topo other) {
        if (ShapeQueries.dimension(one) > ShapeQueries.dimension(other)) {
            return overlaps(other, one);
        }
        if (!ShapeQueries.roughBox(one).intersects(ShapeQueries.roughBox(other))) {
            return false;
        }
        if (ShapeQueries.dimension(one) == 0) {
            return one.pieces().stream().anyMatch(vertex -> containsProperly(other, vertex));
        }
        Topo shared = CheckedBoolean.common(one, other);
        return !shared.isEmpty()
                && (ShapeQueries.dimension(one).equals(ShapeQueries.dimension(other))
                        || !contains(boundary(other), shared));
    }

    private static Topo boundary(Topo shape) {
        int dimension = ShapeQueries.dimension(shape);
        Topo whole = CheckedBoolean.union(List.of(shape));
        if (dimension == 1) {
            return Topology.compound(Chains.of(whole).stream()
                    .filter(chain -> !chain.isClosed())
                    .flatMap(chain -> Stream.of(chain.start(), chain.end()))
                    .map(ShapeQueries::vertex)
                    .toList());
        }
        return Topology.compound(dimension == 0 ? List.of() : whole.subShapes(ShapeQueries.element(dimension - 1)));
    }
}
