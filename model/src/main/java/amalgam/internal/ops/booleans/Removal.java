package amalgam.internal.ops.booleans;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;

/** Tells whether a cut has removed anything. */
public final class Removal {
    /** So many tools are tried one by one; of more, one is taken to cut. */
    private static final int MAX_TOOLS = 24;

    private Removal() {}

    public static boolean isNone(Topo before, Topo after) {
        int dimension = before.pieces().get(0).type().dimension();
        if (dimension == 0) {
            return before.pieces().size() == after.pieces().size();
        }
        double size = ShapeQueries.size(before.pieces(), dimension);
        return Math.abs(ShapeQueries.size(after.pieces(), dimension) - size) <= Tolerance.ZERO * size;
    }

    /** Whether any of some tools had a share in a cut that was made together with others. */
    public static boolean byAny(List<Topo> tools, Topo before, Topo after) {
        List<Topo> near = tools.stream()
                .filter(tool -> ShapeQueries.roughBox(tool).intersects(ShapeQueries.roughBox(before)))
                .toList();
        return near.size() > MAX_TOOLS
                || near.stream().anyMatch(tool -> leftItsMark(tool, before, after))
                || near.stream().anyMatch(tool -> overlaps(tool, before));
    }

    /** A quick sign: some edge of the result lies on the tool, and was not there before. */
    private static boolean leftItsMark(Topo tool, Topo before, Topo after) {
        BoundingBox box = ShapeQueries.roughBox(tool);
        List<Vector> near = after.remember(Removal.class, () -> Sampling.onEdges(List.of(after))).stream()
                .filter(box::contains)
                .toList();
        List<Vector> onTool = Sampling.nearerThan(Tolerance.GAP, List.of(tool), near);
        return !Sampling.fartherThan(Tolerance.GAP, before.subShapes(TopoType.EDGE), onTool)
                .isEmpty();
    }

    private static boolean overlaps(Topo tool, Topo shape) {
        try {
            return !Strategies.untraced(() -> CheckedBoolean.common(shape, tool))
                    .isEmpty();
        } catch (AmalgamException e) {
            // Only shapes that meet can defeat the kernel.
            return true;
        }
    }
}
