package amalgam.internal.ops.hulls;

import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.surfaces.Samples;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The definition of a convex hull: in each direction it reaches just as far as what it is made of, and it does so at
 * each of its points along the normal there. At an edge or a corner the mean normal is tried too, which a corner that
 * juts out fails.
 */
final class HullCheck implements Definition {
    /** Directions times points. */
    private static final int MAX_PRODUCTS = 50_000_000;

    private static final int MAX_PROBES = 10_000;

    private final List<Ball> balls;
    private final double tolerance;

    /** {@code balls}, most of them mere points, stand for the shapes. */
    HullCheck(List<Ball> balls, double tolerance) {
        this.balls = balls;
        this.tolerance = tolerance;
    }

    @Override
    public Optional<String> flawIn(Topo result) {
        if (result.type() != TopoType.SOLID || !Measures.isValid(result)) {
            return Optional.of("it is not one valid solid");
        }
        Tessellation mesh = Samples.coarseMesh(result);
        List<Axis> probes = new ArrayList<>();
        Map<Integer, Vector> sums = new TreeMap<>();
        for (int node = 0; node < mesh.twins().length; node++) {
            Vector normal = ShapeQueries.vector(mesh.normals(), 3 * node);
            probes.add(new Axis(ShapeQueries.vector(mesh.points(), 3 * node), normal));
            sums.merge(mesh.twins()[node], normal, Vector::plus);
        }
        sums.forEach((node, sum) -> probes.add(new Axis(ShapeQueries.vector(mesh.points(), 3 * node), sum)));
        for (Axis probe : ShapeQueries.sample(probes, Math.min(MAX_PROBES, MAX_PRODUCTS / balls.size()))) {
            double excess = probe.origin().dot(probe.direction()) - support(probe.direction());
            if (Math.abs(excess) > tolerance) {
                return Optional.of("at " + probe.origin() + " it " + (excess > 0 ? "reaches " : "falls ")
                        + Numbers.text(Math.abs(excess), 4) + " mm " + (excess > 0 ? "beyond" : "short of")
                        + " the shapes");
            }
        }
        return Optional.empty();
    }

    private double support(Vector direction) {
        double most = Double.NEGATIVE_INFINITY;
        for (Ball ball : balls) {
            double reach = ball.support(direction);
            most = reach > most ? reach : most;
        }
        return most;
    }
}
