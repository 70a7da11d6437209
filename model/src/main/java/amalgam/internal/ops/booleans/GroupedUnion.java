package amalgam.internal.ops.booleans;

import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Unites many polyhedra that overlap each other in groups of neighbours, and then the groups, as JTS's
 * {@code CascadedPolygonUnion} does. Faces that end up inside a group never meet the rest.
 */
final class GroupedUnion {
    private static final int MAX_GROUP = 32;

    private GroupedUnion() {}

    /**
     * Null if they are few, or if most of them meet only the first, as pins on a plate do. Also if a face is curved:
     * for a chain of balls or a grid of cylinders, groups take half as long again as one fuse.
     */
    static Topo of(List<Topo> solids) {
        if (solids.size() < 2 * MAX_GROUP
                || !solids.stream().allMatch(GroupedUnion::isPolyhedron)
                || Measures.clusters(solids.subList(1, solids.size())).size() > solids.size() / MAX_GROUP) {
            return null;
        }
        List<Topo> united = CheckedBoolean.piecesOf(
                groups(solids).map(CheckedBoolean::union).toList());
        // The last step may come here again, so it must be a smaller task.
        return united.size() > solids.size() / 2 ? null : CheckedBoolean.union(united);
    }

    private static boolean isPolyhedron(Topo shape) {
        return shape.type() == TopoType.SOLID
                && shape.subShapes(TopoType.FACE).stream().allMatch(ShapeQueries::isFlat);
    }

    /** Halves them along the axis on which their middles spread most. */
    private static Stream<List<Topo>> groups(List<Topo> solids) {
        if (solids.size() <= MAX_GROUP) {
            return Stream.of(solids);
        }
        ToDoubleFunction<Topo> place = Stream.of(Axis.X, Axis.Y, Axis.Z)
                .map(axis -> placeAlong(axis.direction()))
                .max(Comparator.comparingDouble(along -> spread(solids, along)))
                .orElseThrow();
        List<Topo> sorted =
                solids.stream().sorted(Comparator.comparingDouble(place)).toList();
        int half = sorted.size() / 2;
        return Stream.concat(groups(sorted.subList(0, half)), groups(sorted.subList(half, sorted.size())));
    }

    private static ToDoubleFunction<Topo> placeAlong(Vector direction) {
        return solid -> ShapeQueries.roughBox(solid).getCenter().dot(direction);
    }

    private static double spread(List<Topo> solids, ToDoubleFunction<Topo> place) {
        DoubleSummaryStatistics places = solids.stream().mapToDouble(place).summaryStatistics();
        return places.getMax() - places.getMin();
    }
}
