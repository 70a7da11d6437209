package amalgam.internal.format.dxf;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Contour;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Spline;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** SPLINE entities, by their control points or else by their fit points. */
final class Splines {
    private static final int MAX_DEGREE = 25;
    private static final double MAX_WEIGHT = 1e9;
    private static final int CLOSED = 1;

    /** As a share of the range of the knots. */
    private static final double SAME_KNOT = 1e-10;

    /** Each round of relaxation at least halves the error. */
    private static final int ROUNDS = 60;

    private Splines() {}

    static List<Curve> of(Entity entity) {
        List<Vector> poles = entity.points(10);
        if (poles.isEmpty()) {
            return fitted(entity);
        }
        int degree = (int) entity.number(71, 3);
        double[] knots = entity.numbers(40);
        double[] weights = entity.numbers(41).length == 0 ? ones(poles.size()) : entity.numbers(41);
        if (degree < 1 || degree > MAX_DEGREE || poles.size() <= degree || knots.length != poles.size() + degree + 1) {
            throw entity.fault(
                    "has " + knots.length + " knots for " + poles.size() + " control points of degree " + degree);
        }
        if (weights.length != poles.size()
                || Arrays.stream(weights).anyMatch(weight -> weight < 1 / MAX_WEIGHT || weight > MAX_WEIGHT)) {
            throw entity.fault("needs one weight above 0 for each control point");
        }
        double range = knots[poles.size()] - knots[degree];
        for (int i = 1; i < knots.length; i++) {
            if (range <= 0 || knots[i] < knots[i - 1] - SAME_KNOT * range) {
                throw entity.fault("has knots that do not rise");
            }
            knots[i] = knots[i] - knots[i - 1] < SAME_KNOT * range ? knots[i - 1] : knots[i];
        }
        return pieces(degree, poles, weights, knots);
    }

    /** The cubic through the fit points, with chord lengths as knots, and no bend at an end that has no tangent. */
    private static List<Curve> fitted(Entity entity) {
        List<Vector> given = new ArrayList<>(entity.points(11));
        if (entity.flag(CLOSED) && !given.isEmpty()) {
            given.add(given.get(0));
        }
        List<Vector> points = IntStream.range(0, given.size())
                .filter(i -> i == 0 || given.get(i).distanceTo(given.get(i - 1)) > Contour.GAP)
                .mapToObj(given::get)
                .toList();
        if (points.size() < 2) {
            throw entity.fault("has neither control points nor two fit points");
        }
        Vector[] slopes = slopes(entity, points);
        List<Vector> poles = new ArrayList<>(List.of(points.get(0)));
        double[] knots = new double[2 * points.size() + 4];
        for (int i = 1; i < points.size(); i++) {
            double step = points.get(i).distanceTo(points.get(i - 1));
            poles.add(points.get(i - 1).plus(slopes[i - 1].multiply(step / 3)));
            poles.add(points.get(i).minus(slopes[i].multiply(step / 3)));
            Arrays.fill(knots, 2 * i + 2, 2 * i + 6, knots[2 * i + 1] + step);
        }
        poles.add(points.get(points.size() - 1));
        return pieces(3, poles, ones(poles.size()), knots);
    }

    /** The derivatives at the points that make the curvature continuous. */
    private static Vector[] slopes(Entity entity, List<Vector> points) {
        int last = points.size() - 1;
        Vector[] chords = IntStream.range(0, last)
                .mapToObj(i -> points.get(i + 1).minus(points.get(i)))
                .toArray(Vector[]::new);
        Vector[] slopes = new Vector[last + 1];
        Arrays.fill(slopes, Vector.ZERO);
        Optional<Vector> start = tangent(entity, 12);
        Optional<Vector> end = tangent(entity, 13);
        boolean periodic = entity.flag(CLOSED) && start.isEmpty();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 1; i < last; i++) {
                slopes[i] = smooth(chords[i - 1], slopes[i - 1], chords[i], slopes[i + 1]);
            }
            slopes[0] = periodic
                    ? smooth(chords[last - 1], slopes[last - 1], chords[0], slopes[1])
                    : start.orElse(unbent(chords[0], slopes[1]));
            slopes[last] = periodic ? slopes[0] : end.orElse(unbent(chords[last - 1], slopes[last - 1]));
        }
        return slopes;
    }

    private static Vector smooth(Vector chordBefore, Vector slopeBefore, Vector chordAfter, Vector slopeAfter) {
        double share = chordAfter.getLength() / (chordBefore.getLength() + chordAfter.getLength());
        return unbent(chordBefore, slopeBefore)
                .multiply(share)
                .plus(unbent(chordAfter, slopeAfter).multiply(1 - share));
    }

    private static Vector unbent(Vector chord, Vector farSlope) {
        return chord.normalized().multiply(3).minus(farSlope).div(2);
    }

    private static Optional<Vector> tangent(Entity entity, int code) {
        return entity.optionalPoint(code)
                .filter(tangent -> tangent.getLength() > Tolerance.ROUNDING)
                .map(Vector::normalized);
    }

    private static List<Curve> pieces(int degree, List<Vector> poles, double[] weights, double[] knots) {
        return new Spline(degree, poles.stream().map(Point::of).toArray(Point[]::new), weights, knots).smoothPieces();
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }
}
