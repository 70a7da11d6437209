package amalgam.internal.ops.booleans;

import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.curves.Intersections;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.Objects;
import java.util.stream.Stream;

/** The predicate "crosses" of the OGC's simple features, in space. */
public final class Crossing {
    private Crossing() {}

    /** Each shape has one dimension. Their interiors meet in less than the higher, and neither holds the other. */
    public static boolean holds(Topo one, Topo other) {
        if (Relations.contains(one, other) || Relations.contains(other, one)) {
            return false;
        }
        int low = Math.min(ShapeQueries.dimension(one), ShapeQueries.dimension(other));
        int high = Math.max(ShapeQueries.dimension(one), ShapeQueries.dimension(other));
        if (Relations.overlaps(one, other)) {
            return low < high;
        }
        if (low == 0 || high == 3) {
            return false;
        }
        Topo met = Intersections.of(one, other);
        Stream<Topo> places = Objects.equals(ShapeQueries.dimension(met), 1)
                ? Chains.edgesOf(met).stream().map(edge -> ShapeQueries.vertex(ShapeQueries.position(edge, 0.5)))
                : met.pieces().stream();
        return places.anyMatch(
                place -> Relations.containsProperly(one, place) && Relations.containsProperly(other, place));
    }
}
