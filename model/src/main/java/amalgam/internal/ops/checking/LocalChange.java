package amalgam.internal.ops.checking;

import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a solid differs from the one that it was made of, for operations that change it only here and there. */
public record LocalChange(Topo before, Topo after) {
    private static final double GRID = 10 * Tolerance.GAP;

    /** The faces of the result that were not there before, or had another extent. */
    public List<Topo> newFaces() {
        return facesOnlyIn(after, before);
    }

    /** The faces that are gone, or have another extent now. */
    public List<Topo> lostFaces() {
        return facesOnlyIn(before, after);
    }

    /** It must still be one solid with all its cavities, and nothing may have broken through it. */
    public Optional<String> flawInTopology() {
        if (after.pieces().size() != 1) {
            return Optional.of("the solid falls apart");
        }
        if (after.count(TopoType.SHELL) != before.count(TopoType.SHELL)) {
            return Optional.of("it breaks into a cavity, or seals one");
        }
        return ShapeQueries.genus(after) > ShapeQueries.genus(before)
                ? Optional.of("it breaks through a wall")
                : Optional.empty();
    }

    private static List<Topo> facesOnlyIn(Topo one, Topo other) {
        Set<List<Long>> known =
                other.subShapes(TopoType.FACE).stream().map(LocalChange::extent).collect(Collectors.toSet());
        return one.subShapes(TopoType.FACE).stream()
                .filter(face -> !known.contains(extent(face)))
                .toList();
    }

    /** The kind of surface, the number of edges and the box. That is much quicker to find than an area. */
    private static List<Long> extent(Topo face) {
        return Stream.concat(
                        Stream.of((long) Geometry.type(face).ordinal(), (long) face.count(TopoType.EDGE)),
                        Arrays.stream(Measures.roughBounds(face)).mapToObj(each -> Math.round(each / GRID)))
                .toList();
    }
}
