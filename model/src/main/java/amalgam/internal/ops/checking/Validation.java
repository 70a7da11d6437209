package amalgam.internal.ops.checking;

import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Objects;

/** What must hold of any result before it is passed on. */
public final class Validation {
    /** The volume of a cube of the smallest size that a script may ask for. */
    private static final double MIN_SIZE = 1e-15;

    private Validation() {}

    /** Valid, made of pieces of one dimension, none of them inside out, and with no edge through a face. */
    public static Definition sound(int dimension) {
        return sound(dimension, List.of());
    }

    /** The same for a local change to shapes that were sound. */
    public static Definition sound(int dimension, List<Topo> sources) {
        return Definition.of(shape -> Objects.equals(ShapeQueries.dimension(shape), dimension), "it is empty or open")
                .and(Definition.of(Measures::isValid, "it is not valid"))
                .and(Definition.of(
                        shape -> shape.pieces().stream().allMatch(piece -> Measures.size(piece, dimension) > MIN_SIZE),
                        "it is flat or inside out"))
                .and(Definition.of(
                        shape -> shape.pieces().stream().noneMatch(piece -> Measures.crossesItself(piece, sources)),
                        "it passes through itself"));
    }

    /** Sweeps and offsets sometimes give a solid that is inside out, or only its shell. */
    public static Topo rightWayOut(Topo shape) {
        return Topology.group(shape.pieces().stream()
                .map(piece -> piece.type() == TopoType.SHELL ? Edges.sewn(List.of(piece), Tolerance.ON) : piece)
                .map(piece -> piece.type() == TopoType.SOLID && Measures.size(piece, 3) < 0
                        ? Topology.reversed(piece)
                        : piece)
                .toList());
    }
}
