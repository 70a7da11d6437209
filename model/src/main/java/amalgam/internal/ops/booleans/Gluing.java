package amalgam.internal.ops.booleans;

import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;

/** Unites solids that touch in whole faces and do not overlap, without intersecting any curved surfaces. */
public final class Gluing {
    private Gluing() {}

    /** Faces that two of the solids share are dropped, and the rest is sewn into one solid. */
    public static Topo glued(List<Topo> solids) {
        List<Topo> faces = new ArrayList<>();
        for (Topo solid : solids) {
            for (Topo face : solid.subShapes(TopoType.FACE)) {
                if (!faces.removeIf(earlier -> coincide(earlier, face))) {
                    faces.add(face);
                }
            }
        }
        return Edges.sewn(faces, 10 * Tolerance.GAP);
    }

    private static boolean coincide(Topo one, Topo other) {
        return ShapeQueries.roughBox(one).intersects(ShapeQueries.roughBox(other))
                && ShapeQueries.center(one).distanceTo(ShapeQueries.center(other)) < 10 * Tolerance.GAP
                && Math.abs(Measures.size(one, 2) / Measures.size(other, 2) - 1) < 100 * Tolerance.MEASURE;
    }
}
