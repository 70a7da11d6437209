package amalgam.internal.ops.meshes;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Optional;

/**
 * Distances and predicates between shapes of which at least one is a mesh, and none is empty. An answer is missing where
 * only faces can give it: for a face or a curve that meets the other's surface.
 */
public final class MeshRelations {
    private MeshRelations() {}

    public static double distance(List<Piece> one, List<Piece> other) {
        double least = Double.POSITIVE_INFINITY;
        for (Piece a : one) {
            for (Piece b : other) {
                least = least == 0 || a.holdsPartOf(b) || b.holdsPartOf(a) ? 0 : Math.min(least, a.surfaceDistance(b));
            }
        }
        return least;
    }

    public static boolean intersects(List<Piece> one, List<Piece> other) {
        return one.stream()
                .anyMatch(a -> other.stream()
                        .anyMatch(b -> a.mayMeet(b) && distance(List.of(a), List.of(b)) <= Tolerance.TOUCHING));
    }

    public static boolean contains(MeshGeometry mesh, Vector point) {
        return mesh.isClosed() && mesh.winding(point) > 0 || MeshDistance.of(mesh, point) <= Tolerance.TOUCHING;
    }

    public static boolean isNearSurface(MeshGeometry mesh, Vector point, double distance) {
        return MeshDistance.isWithin(mesh, point, distance);
    }

    public static Optional<Boolean> contains(List<Piece> outer, List<Piece> inner) {
        if (inner.stream().allMatch(piece -> piece.dimension() == 0)) {
            return Optional.of(inner.stream().allMatch(piece -> intersects(outer, List.of(piece))));
        }
        if (areSolids(outer) && areSolids(inner)) {
            return Optional.of(MeshBoolean.combine(Operation.CUT, union(inner), union(outer))
                    .isEmpty());
        }
        return areSolids(outer) && areApart(outer, inner) && inner.stream().allMatch(piece -> piece.dimension() < 3)
                ? Optional.of(inner.stream()
                        .flatMap(Piece::seeds)
                        .allMatch(seed -> outer.stream().anyMatch(piece -> piece.holds(seed))))
                : Optional.empty();
    }

    /** The outer shape has one dimension. */
    public static Optional<Boolean> containsProperly(List<Piece> outer, List<Piece> inner) {
        if (!areSolids(outer)) {
            return Optional.empty();
        }
        // Where two solids meet, their union has no surface.
        List<Piece> whole = outer.size() == 1 ? outer : List.of(Piece.of(union(outer)));
        return areApart(whole, inner) ? contains(whole, inner) : Optional.of(false);
    }

    /** Each shape has one dimension. */
    public static Optional<Boolean> overlaps(List<Piece> one, List<Piece> other) {
        if (areSolids(one) && areSolids(other)) {
            return Optional.of(!MeshBoolean.combine(Operation.COMMON, union(one), union(other))
                    .isEmpty());
        }
        if (areApart(one, other)) {
            return Optional.of(intersects(one, other));
        }
        return one.get(0).dimension() == 0 && areSolids(other) && one.size() == 1
                        || other.get(0).dimension() == 0 && areSolids(one) && other.size() == 1
                ? Optional.of(false)
                : Optional.empty();
    }

    private static boolean areSolids(List<Piece> pieces) {
        return pieces.stream().allMatch(piece -> piece.dimension() == 3);
    }

    /** Whether no two surfaces touch. */
    private static boolean areApart(List<Piece> one, List<Piece> other) {
        return one.stream()
                .noneMatch(
                        a -> other.stream().anyMatch(b -> a.mayMeet(b) && a.surfaceDistance(b) <= Tolerance.TOUCHING));
    }

    private static MeshGeometry union(List<Piece> solids) {
        return MeshBoolean.union(solids.stream().map(Piece::triangles).toList());
    }
}
