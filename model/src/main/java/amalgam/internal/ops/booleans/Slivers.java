package amalgam.internal.ops.booleans;

import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;

/**
 * The kernel refuses a change that uses up a face exactly. It accepts one that is smaller by a hair, and leaves a
 * sliver of that face, which can then be dropped.
 */
public final class Slivers {
    /** How much smaller the change is made. */
    public static final double HAIR = 2 * Tolerance.ON;

    private static final double WIDTH = 4 * HAIR;

    private Slivers() {}

    /** The solid without its slivers, sewn shut again. Null if it has none. */
    public static Topo removed(Topo solid) {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        List<Topo> wide = faces.stream()
                .filter(face -> 2 * Measures.size(face, 2) > WIDTH * ShapeQueries.size(Chains.edgesOf(face), 1))
                .toList();
        if (wide.size() == faces.size() || solid.count(TopoType.SHELL) > 1) {
            return null;
        }
        return CheckedBoolean.cleaned(Edges.sewn(wide, 2 * WIDTH), 3);
    }
}
