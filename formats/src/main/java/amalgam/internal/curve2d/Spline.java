package amalgam.internal.curve2d;

import amalgam.geometry.Vector;
import amalgam.internal.math.Affine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A NURBS curve. One that {@link #piece} has made starts and ends on its outer poles. */
public final class Spline extends Curve {
    private static final double SAME_KNOT = 1e-8;

    /** Poles this near to their chord, in millimetres, make a line. */
    private static final double STRAIGHT = 1e-10;

    private final int degree;
    private final Point[] poles;
    private final double[] weights;
    private final double[] knots;
    private final double[][] termsBySpan;

    /** The knots, with their repeats, number {@code degree + 1} more than the poles. */
    public Spline(int degree, Point[] poles, double[] weights, double[] knots) {
        this.degree = degree;
        this.poles = poles;
        this.weights = weights;
        termsBySpan = new double[poles.length][];
        this.knots = new double[knots.length];
        Arrays.setAll(this.knots, i -> (knots[i] - knots[degree]) / (knots[poles.length] - knots[degree]));
    }

    /** A Bézier curve, or a line if it is straight. */
    public static Curve bezier(Point... poles) {
        double[] knots = new double[2 * poles.length];
        Arrays.fill(knots, poles.length, knots.length, 1);
        double[] weights = Arrays.copyOfRange(knots, poles.length, knots.length);
        return new Spline(poles.length - 1, poles, weights, knots).simplified();
    }

    /** A smooth cubic through three or more points of which no neighbours coincide in space. */
    public static Spline through(List<Point> points) {
        int count = points.size();
        double[] along = stations(points);
        List<Point> poles = new ArrayList<>(List.of(points.get(0)));
        double[] knots = new double[2 * count + 4];
        for (int i = 0; i < count; i++) {
            Point slope = slope(points, along, i);
            if (i > 0) {
                poles.add(points.get(i).minus(slope.times((along[i] - along[i - 1]) / 3)));
            }
            poles.add(points.get(i).plus(slope.times(i < count - 1 ? (along[i + 1] - along[i]) / 3 : 0)));
        }
        Arrays.setAll(knots, i -> along[Math.max(0, Math.min(count - 1, i / 2 - 1))]);
        double[] weights = new double[2 * count];
        Arrays.fill(weights, 1);
        return new Spline(3, poles.toArray(new Point[0]), weights, knots);
    }

    /** The parameters at which {@link #through} passes the points. */
    public static double[] stations(List<Point> points) {
        double[] along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + points.get(i).spaceTo(points.get(i - 1));
        }
        return Arrays.stream(along)
                .map(distance -> distance / along[along.length - 1])
                .toArray();
    }

    /** That of the polynomial through the five nearest points. */
    private static Point slope(List<Point> points, double[] along, int at) {
        int from = Math.max(0, Math.min(at - 2, points.size() - 5));
        int to = Math.min(points.size(), from + 5);
        Point slope = Point.ZERO;
        for (int j = from; j < to; j++) {
            double factor = j == at ? 0 : 1 / (along[j] - along[at]);
            for (int k = from; k < to; k++) {
                factor *= k == j || k == at ? 1 : (along[at] - along[k]) / (along[j] - along[k]);
            }
            slope = slope.plus(points.get(j).minus(points.get(at)).times(factor));
        }
        return slope;
    }

    public int degree() {
        return degree;
    }

    public List<Point> poles() {
        return List.of(poles);
    }

    public double[] weights() {
        return weights.clone();
    }

    public double[] knots() {
        return knots.clone();
    }

    /** Itself, cut wherever its knots allow a corner. Straight pieces are lines. */
    public List<Curve> smoothPieces() {
        List<Curve> pieces = new ArrayList<>();
        double from = 0;
        for (int i = degree + 1; i <= poles.length; i++) {
            if (knots[i] > from && (i == poles.length || knots[i] == knots[i + degree - 1])) {
                pieces.add(piece(from, knots[i]).simplified());
                from = knots[i];
            }
        }
        return pieces;
    }

    /** With its outer poles moved. */
    Spline between(Point start, Point end) {
        Point[] moved = poles.clone();
        moved[0] = start;
        moved[moved.length - 1] = end;
        return new Spline(degree, moved, weights, knots);
    }

    private Curve simplified() {
        Point start = start();
        Point end = end();
        Vector along = end.minus(start).toVector();
        boolean straight = Stream.of(poles)
                .allMatch(pole -> pole.distanceTo(start, end) < STRAIGHT
                        && pole.minus(start).toVector().cross(along).getLength() <= STRAIGHT * along.getLength());
        return straight ? new Line(start, end) : this;
    }

    @Override
    public Point at(double t) {
        if (t == 0 && knots[1] == 0 || t == 1 && knots[knots.length - 2] == 1) {
            return poles[t == 0 ? 0 : poles.length - 1];
        }
        int span = spanOf(t);
        double[] terms = terms(span);
        double share = (t - knots[span]) / (knots[span + 1] - knots[span]);
        double[] sum = new double[4];
        double power = 1;
        for (int j = 0; j <= degree; j++, power *= share) {
            for (int k = 0; k < 4; k++) {
                sum[k] = sum[k] * (1 - share) + terms[4 * j + k] * power;
            }
        }
        return pointOf(sum);
    }

    /** The weighted Bézier poles of a span, times their binomial coefficients. */
    private double[] terms(int span) {
        if (termsBySpan[span] == null) {
            termsBySpan[span] = new double[4 * degree + 4];
            double[] arguments = new double[degree];
            Arrays.fill(arguments, knots[span]);
            double binomial = 1;
            for (int j = 0; j <= degree; j++) {
                Arrays.fill(arguments, 0, j, knots[span + 1]);
                double[] pole = blossom(span, arguments);
                for (int k = 0; k < 4; k++) {
                    termsBySpan[span][4 * j + k] = pole[k] * binomial;
                }
                binomial = binomial * (degree - j) / (j + 1);
            }
        }
        return termsBySpan[span];
    }

    @Override
    public Spline piece(double from, double to) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        double[] all = new double[knots.length + 2 * degree + 2];
        int count = degree + 1;
        Arrays.fill(all, 0, count, low);
        for (double knot : knots) {
            if (knot > low + SAME_KNOT && knot < high - SAME_KNOT) {
                all[count++] = knot;
            }
        }
        Arrays.fill(all, count, count + degree + 1, high);
        Point[] newPoles = new Point[count];
        double[] newWeights = new double[count];
        for (int i = 0; i < count; i++) {
            int widest = i;
            for (int j = i + 1; j <= i + degree; j++) {
                widest = all[j + 1] - all[j] > all[widest + 1] - all[widest] ? j : widest;
            }
            double[] pole = blossom(
                    spanOf((all[widest] + all[widest + 1]) / 2), Arrays.copyOfRange(all, i + 1, i + 1 + degree));
            int index = from < to ? i : count - 1 - i;
            newPoles[index] = pointOf(pole);
            newWeights[index] = pole[3];
        }
        double[] newKnots = new double[count + degree + 1];
        Arrays.setAll(newKnots, i -> from < to ? all[i] : -all[newKnots.length - 1 - i]);
        return new Spline(degree, newPoles, newWeights, newKnots);
    }

    @Override
    public Spline placed(double scale, Point shift) {
        Point[] moved = new Point[poles.length];
        Arrays.setAll(moved, i -> poles[i].times(scale).plus(shift));
        return new Spline(degree, moved, weights, knots);
    }

    @Override
    public Spline mapped(Affine map) {
        return new Spline(degree, Stream.of(poles).map(pole -> pole.mapped(map)).toArray(Point[]::new), weights, knots);
    }

    @Override
    double[] breaks() {
        double[] breaks = new double[poles.length + 1];
        int count = 1;
        for (int i = degree + 1; i <= poles.length; i++) {
            if (knots[i] > breaks[count - 1]) {
                breaks[count++] = knots[i];
            }
        }
        return Arrays.copyOf(breaks, count);
    }

    private int spanOf(double t) {
        int low = degree;
        int high = poles.length - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (knots[middle] <= t && knots[middle] < 1) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** De Boor's scheme with a parameter of its own for each round. The first four numbers are the weighted point. */
    private double[] blossom(int span, double[] arguments) {
        double[] rows = new double[4 * degree + 4];
        for (int j = 0; j <= degree; j++) {
            Point pole = poles[span - degree + j];
            double weight = weights[span - degree + j];
            rows[4 * j] = pole.x() * weight;
            rows[4 * j + 1] = pole.y() * weight;
            rows[4 * j + 2] = pole.height() * weight;
            rows[4 * j + 3] = weight;
        }
        for (int round = 1; round <= degree; round++) {
            for (int j = 0; j <= degree - round; j++) {
                double low = knots[span - degree + j + round];
                double share = (arguments[round - 1] - low) / (knots[span + j + 1] - low);
                for (int k = 4 * j; k < 4 * j + 4; k++) {
                    rows[k] += (rows[k + 4] - rows[k]) * share;
                }
            }
        }
        return rows;
    }

    private static Point pointOf(double[] weighted) {
        return new Point(weighted[0] / weighted[3], weighted[1] / weighted[3], weighted[2] / weighted[3]);
    }
}
