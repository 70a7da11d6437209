package amalgam.internal.ops.surfaces;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Optional;

/** What the definitions of faces have in common. */
final class SurfaceChecks {
    private static final int MAX_PROBES = 200;

    private SurfaceChecks() {}

    /** Valid faces with an area, which pass through points and not through themselves. */
    static Definition through(List<Vector> points, double tolerance) {
        return Definition.of(faces -> ShapeQueries.size(faces.pieces(), 2) > Tolerance.ROUNDING, "it has no area")
                .and(Definition.of(Measures::isValid, "it is not valid"))
                .and(faces -> missed(points, faces, tolerance))
                .and(SelfCrossing::flawIn);
    }

    /** Names a point that lies off a shape. */
    static Optional<String> missed(List<Vector> points, Topo shape, double tolerance) {
        return Sampling.fartherThan(tolerance, List.of(shape), ShapeQueries.sample(points, MAX_PROBES)).stream()
                .map(point -> "it misses " + point)
                .findFirst();
    }
}
