package amalgam.internal.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.Inertia;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.mesh.MassProperties;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds up the inertia of shapes, by the parallel axis theorem. A repeated shape is integrated once. */
final class Inertias {
    private static final List<Vector> WORLD = List.of(Axis.X.direction(), Axis.Y.direction(), Axis.Z.direction());

    private Inertias() {}

    static Inertia of(List<ShapeValue> leaves, int dimension, ToDoubleFunction<ShapeValue> density) {
        List<Inertia> bodies = leaves.stream()
                .flatMap(leaf -> bodies(leaf, dimension, density.applyAsDouble(leaf)))
                .toList();
        double total = bodies.stream().mapToDouble(Inertia::total).sum();
        Vector center = bodies.stream()
                .map(body -> body.center().multiply(body.total() / total))
                .reduce(Vector.ZERO, Vector::plus);
        return new Inertia(
                total,
                center,
                IntStream.range(0, 3)
                        .mapToObj(row -> bodies.stream()
                                .map(body -> row(body, row, center))
                                .reduce(Vector.ZERO, Vector::plus))
                        .toList());
    }

    private static Stream<Inertia> bodies(ShapeValue leaf, int dimension, double density) {
        Location location = leaf.getLocation();
        if (leaf.isMesh()) {
            Vector center = Leaves.center(leaf.at(Location.ORIGIN));
            double[] squares = MassProperties.secondMoments(Leaves.mesh(leaf).mesh(), dimension == 3, center);
            return Stream.of(placed(Leaves.size(leaf, dimension), center, squares, density, location));
        }
        return leaf.base().pieces().stream()
                .map(piece -> placed(
                        Measures.size(piece, dimension),
                        ShapeQueries.center(piece),
                        Measures.secondMoments(piece, dimension),
                        density,
                        location));
    }

    /** {@code squares} is the second moments about the centre, before the location. */
    private static Inertia placed(double size, Vector center, double[] squares, double density, Location location) {
        double trace = squares[0] + squares[4] + squares[8];
        Location back = location.inverse();
        List<Vector> matrix = WORLD.stream()
                .map(axis -> {
                    Vector own = back.turn(axis);
                    Vector spread = new Vector(
                            ShapeQueries.vector(squares, 0).dot(own),
                            ShapeQueries.vector(squares, 3).dot(own),
                            ShapeQueries.vector(squares, 6).dot(own));
                    return axis.multiply(trace).minus(location.turn(spread)).multiply(density);
                })
                .toList();
        return new Inertia(density * size, center.moved(location), matrix);
    }

    /** A row of a body's tensor about another point. */
    private static Vector row(Inertia body, int row, Vector about) {
        Vector arm = body.center().minus(about);
        Vector axis = WORLD.get(row);
        Vector shift = axis.multiply(arm.dot(arm)).minus(arm.multiply(arm.dot(axis)));
        return body.matrix().get(row).plus(shift.multiply(body.total()));
    }
}
