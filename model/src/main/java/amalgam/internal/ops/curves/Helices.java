package amalgam.internal.ops.curves;

import amalgam.internal.kernel.Edges;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.support.Tolerance;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Helices round Z. Each turn is its own edge, because booleans go wrong on faces that wind more than once. */
public final class Helices {
    private Helices() {}

    /** It starts on +X at height 0, and widens by the cone's half angle in degrees. */
    public static Chain of(double pitch, double height, double radius, double coneAngle, boolean lefthand) {
        double turns = height / pitch;
        int edges = (int) Math.ceil(turns - Tolerance.TOUCHING);
        double halfAngle = Math.toRadians(coneAngle);
        DoubleFunction<double[]> unrolled =
                turn -> new double[] {(lefthand ? -2 : 2) * Math.PI * turn, turn * pitch / Math.cos(halfAngle)};
        return new Chain(IntStream.range(0, Math.max(1, edges))
                .mapToObj(i -> Edges.helixTurn(
                        radius, halfAngle, unrolled.apply(i), unrolled.apply(i < edges - 1 ? i + 1 : turns)))
                .toList());
    }
}
