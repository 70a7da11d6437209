package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves triangles. */
final class TriangleSolver {
    private TriangleSolver() {}

    /** All three sides, from three known sides and angles; the unknown are null. Of two solutions it gives the acute one. */
    static double[] sides(Double[] sides, Double[] angles) {
        long knownSides = Stream.of(sides).filter(Objects::nonNull).count();
        if (knownSides == 0
                || knownSides + Stream.of(angles).filter(Objects::nonNull).count() != 3) {
            throw new AmalgamException(
                    "triangle: give exactly three of the sides a, b, c and the angles A, B, C, with at least one side");
        }
        double[] length = new double[3];
        double[] angle = new double[3];
        for (int i = 0; i < 3; i++) {
            length[i] = sides[i] == null ? 0 : Checks.size("triangle", "abc".substring(i, i + 1), sides[i]);
            angle[i] = angles[i] == null
                    ? 0
                    : Math.toRadians(Checks.between("triangle", "ABC".substring(i, i + 1), angles[i], 0, 180));
        }
        if (knownSides == 3) {
            return length;
        }
        if (knownSides == 2) {
            int at = first(angle, true);
            int unknown = first(length, false);
            if (at == unknown) {
                double one = length[(at + 1) % 3];
                double other = length[(at + 2) % 3];
                length[at] = Math.sqrt(one * one + other * other - 2 * one * other * Math.cos(angle[at]));
                return length;
            }
            int other = 3 - at - unknown;
            angle[other] = Math.asin(length[other] * Math.sin(angle[at]) / length[at]);
        }
        double rest = Math.PI - angle[0] - angle[1] - angle[2];
        if (Double.isNaN(rest) || rest < Tolerance.ROUNDING) {
            throw new AmalgamException(
                    "triangle: no triangle has these sides and angles; make an angle smaller, or the side opposite it longer");
        }
        angle[first(angle, false)] = rest;
        double diameter = length[first(length, true)] / Math.sin(angle[first(length, true)]);
        return Arrays.stream(angle).map(each -> diameter * Math.sin(each)).toArray();
    }

    private static int first(double[] values, boolean known) {
        return IntStream.range(0, 3)
                .filter(i -> values[i] != 0 == known)
                .findFirst()
                .orElseThrow();
    }
}
