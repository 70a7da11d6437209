package amalgam.internal.outline;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A NURBS curve with all its knots written out. As a segment, it starts and ends at a pole. */
public final class Spline implements Segment {
    private final int degree;
    private final List<Vector> poles;
    private final double[] weights;
    private final double[] knots;

    private Spline(int degree, List<Vector> poles, double[] weights, double[] knots) {
        this.degree = degree;
        this.poles = poles;
        this.weights = weights;
        this.knots = knots;
    }

    /** A Bézier curve, or a line if it is straight. */
    public static Segment bezier(Vector... poles) {
        double[] knots = new double[2 * poles.length];
        Arrays.fill(knots, poles.length, knots.length, 1);
        double[] weights = Arrays.copyOfRange(knots, poles.length, knots.length);
        return new Spline(poles.length - 1, List.of(poles), weights, knots).simplified();
    }

    /** Any NURBS curve, clamped or not, cut wherever its knots allow a corner. */
    public static List<Segment> pieces(int degree, List<Vector> poles, double[] weights, double[] knots) {
        Spline whole = new Spline(degree, poles, weights, knots);
        List<Segment> pieces = new ArrayList<>();
        double from = whole.first();
        for (int i = degree + 1; i <= poles.size(); i++) {
            if (knots[i] > from && (i == poles.size() || knots[i] == knots[i + degree - 1])) {
                pieces.add(whole.piece(from, knots[i]).simplified());
                from = knots[i];
            }
        }
        return pieces;
    }

    @Override
    public Vector at(double fraction) {
        if (fraction <= 0 || fraction >= 1) {
            return poles.get(fraction <= 0 ? 0 : poles.size() - 1);
        }
        double[] parameters = new double[degree];
        Arrays.fill(parameters, first() + fraction * (last() - first()));
        return point(blossom(span(parameters[0]), parameters));
    }

    @Override
    public int steps() {
        return (poles.size() - degree) * 2 * degree;
    }

    @Override
    public Segment reversed() {
        List<Vector> backwards = new ArrayList<>(poles);
        Collections.reverse(backwards);
        return new Spline(
                degree,
                backwards,
                IntStream.rangeClosed(1, weights.length)
                        .mapToDouble(i -> weights[weights.length - i])
                        .toArray(),
                IntStream.rangeClosed(1, knots.length)
                        .mapToDouble(i -> -knots[knots.length - i])
                        .toArray());
    }

    @Override
    public Segment mapped(Affine map) {
        return new Spline(degree, poles.stream().map(map::point).toList(), weights, knots);
    }

    @Override
    public List<Segment> stretched(Vector start, Vector end) {
        List<Vector> moved = new ArrayList<>(poles);
        moved.set(0, start);
        moved.set(moved.size() - 1, end);
        return List.of(new Spline(degree, moved, weights, knots));
    }

    /** A curve whose poles advance steadily along its chord cannot cross itself; others are halved. */
    @Override
    public List<Segment> untangled() {
        Vector chord = end().minus(start());
        boolean steady = chord.getLength() > Contour.GAP
                && IntStream.range(1, poles.size())
                        .allMatch(i -> poles.get(i).minus(poles.get(i - 1)).dot(chord) >= 0);
        if (steady || isWithin(100 * Contour.GAP)) {
            return List.of(this);
        }
        double middle = (first() + last()) / 2;
        return Stream.of(piece(first(), middle), piece(middle, last()))
                .flatMap(half -> half.untangled().stream())
                .toList();
    }

    @Override
    public Topo edge() {
        Map<Double, Integer> repeats = new TreeMap<>();
        for (double knot : knots) {
            repeats.merge((knot - first()) / (last() - first()) + 0.0, 1, Integer::sum);
        }
        return Edges.bspline(
                degree,
                ShapeQueries.numbers(poles),
                weights,
                repeats.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                repeats.values().stream().mapToInt(Integer::intValue).toArray());
    }

    private Segment simplified() {
        Line chord = new Line(start(), end());
        return poles.stream().allMatch(pole -> chord.distanceTo(pole) < 1e-10) ? chord : this;
    }

    private double first() {
        return knots[degree];
    }

    private double last() {
        return knots[poles.size()];
    }

    /** The last knot at or before a parameter, among those that start a span. */
    private int span(double parameter) {
        int low = degree;
        int high = poles.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (knots[middle] <= parameter && knots[middle] < last()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The part between two parameters, clamped. Each of its poles is the blossom of the knots that follow it. */
    private Spline piece(double from, double to) {
        double[] inner = Arrays.stream(knots, span(from), span(to) + 1)
                .filter(knot -> knot > from && knot < to)
                .toArray();
        double[] clamped = new double[inner.length + 2 * degree + 2];
        Arrays.fill(clamped, 0, degree + 1, from);
        Arrays.fill(clamped, degree + 1, clamped.length, to);
        System.arraycopy(inner, 0, clamped, degree + 1, inner.length);
        List<Vector> newPoles = new ArrayList<>();
        double[] newWeights = new double[inner.length + degree + 1];
        for (int i = 0; i < newWeights.length; i++) {
            int widest = i;
            for (int j = i; j <= i + degree; j++) {
                widest = clamped[j + 1] - clamped[j] > clamped[widest + 1] - clamped[widest] ? j : widest;
            }
            double[] pole = blossom(span(clamped[widest]), Arrays.copyOfRange(clamped, i + 1, i + degree + 1));
            newPoles.add(point(pole));
            newWeights[i] = pole[3];
        }
        return new Spline(degree, newPoles, newWeights, clamped);
    }

    /** De Boor's scheme on one span, with a parameter for each round; the result is weighted x, y, z and the weight. */
    private double[] blossom(int span, double... parameters) {
        double[][] points = new double[degree + 1][];
        for (int i = 0; i <= degree; i++) {
            Vector pole = poles.get(span - degree + i);
            double weight = weights[span - degree + i];
            points[i] = new double[] {pole.x() * weight, pole.y() * weight, pole.z() * weight, weight};
        }
        for (int round = 1; round <= degree; round++) {
            for (int i = degree; i >= round; i--) {
                double low = knots[span - degree + i];
                double share = (parameters[round - 1] - low) / (knots[span + i + 1 - round] - low);
                for (int axis = 0; axis < 4; axis++) {
                    points[i][axis] = (1 - share) * points[i - 1][axis] + share * points[i][axis];
                }
            }
        }
        return points[degree];
    }

    private static Vector point(double... weighted) {
        return ShapeQueries.vector(weighted, 0).div(weighted[3]);
    }
}
