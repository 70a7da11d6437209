package amalgam.geometry;

import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a mass, a volume or an area is spread about its centre.
 *
 * @param total the mass in g, the volume in mm³ or the area in mm²; moments are in that unit times mm²
 * @param center its centre, in mm
 * @param matrix the three rows of the inertia tensor about the centre, along the world's axes
 */
public record Inertia(double total, Vector center, List<Vector> matrix) {
    private static final int SWEEPS = 12;

    /** It keeps a copy of the rows. */
    public Inertia {
        matrix = List.copyOf(matrix);
    }

    /** The moment of inertia about any axis, through the centre or not. */
    public double about(Axis axis) {
        Vector arm = center.minus(axis.origin()).cross(axis.direction());
        return product(axis.direction(), axis.direction()) + total * arm.dot(arm);
    }

    /** The moments about the {@code principalAxes}, smallest first. */
    public List<Double> getPrincipalMoments() {
        return getPrincipalAxes().stream().map(this::about).toList();
    }

    /**
     * The three axes through the centre about which it spins without wobbling, that of the smallest moment first. They are
     * right-handed, and where moments are equal they keep to the world's axes as far as they can.
     */
    public List<Axis> getPrincipalAxes() {
        List<Vector> axes = new ArrayList<>(List.of(Axis.X.direction(), Axis.Y.direction(), Axis.Z.direction()));
        double noise = Tolerance.CONFUSION
                * (matrix.get(0).x() + matrix.get(1).y() + matrix.get(2).z());
        // Jacobi's method: turn each pair of axes until their product of inertia vanishes.
        for (int step = 0; step < 3 * SWEEPS; step++) {
            Vector one = axes.get(step % 3);
            Vector other = axes.get((step + 1) % 3);
            if (Math.abs(product(one, other)) > noise) {
                double angle = Math.atan(2 * product(one, other) / (product(one, one) - product(other, other))) / 2;
                axes.set(step % 3, one.multiply(Math.cos(angle)).plus(other.multiply(Math.sin(angle))));
                axes.set((step + 1) % 3, other.multiply(Math.cos(angle)).minus(one.multiply(Math.sin(angle))));
            }
        }
        axes.sort((one, other) -> {
            double difference = product(one, one) - product(other, other);
            return Math.abs(difference) <= noise ? 0 : Double.compare(difference, 0);
        });
        return Stream.of(axes.get(0), axes.get(1), axes.get(0).cross(axes.get(1)))
                .map(direction -> new Axis(center, direction))
                .toList();
    }

    private double product(Vector one, Vector other) {
        return one.dot(new Vector(
                matrix.get(0).dot(other),
                matrix.get(1).dot(other),
                matrix.get(2).dot(other)));
    }
}
