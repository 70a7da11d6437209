package amalgam.internal.curve2d;

import amalgam.internal.math.Affine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A line, a conic or a spline, whose parameter runs from 0 to 1. */
public abstract sealed class Curve permits Line, Conic, Spline {
    /** Points closer than this are one point. It allows for the kernel's approximations of helices and cuts. */
    public static final double TOLERANCE = 2e-4;

    /** No chord strays from its curve by more than this share of its length. */
    private static final double SAG = 0.06;

    /** The step of the parameter over which a velocity is measured. */
    private static final double STEP = 1e-6;

    /** A speed below this, in millimetres per unit of the parameter, has no direction. */
    private static final double STILL = 1e-6;

    /** Bisection stops at this share of the parameter's range. */
    private static final double BISECTED = 1e-10;

    /** No cubic stands for less than this share of the parameter's range. */
    private static final double SHORTEST_CUBIC = 1e-5;

    private List<Chord> chords;
    private Box box;

    public abstract Point at(double t);

    /** The stretch between two parameters; it runs backwards if the first is the greater. */
    public abstract Curve piece(double from, double to);

    /** Scaled about the origin, then shifted. */
    public abstract Curve placed(double scale, Point shift);

    /** Its image, heights included. */
    public abstract Curve mapped(Affine map);

    /** Rising parameters from 0 to 1, between which it is smooth and turns by less than half a circle. */
    abstract double[] breaks();

    /** How many smooth stretches it has: a measure of the work that it makes. */
    public final int spans() {
        return breaks().length - 1;
    }

    /** Whether it stays within a distance of its start. */
    final boolean isWithin(double distance) {
        Point start = start();
        int steps = 8 * spans();
        return IntStream.range(0, steps)
                .allMatch(i -> at(1 - (double) i / steps).distanceTo(start) <= distance);
    }

    public final Point start() {
        return at(0);
    }

    public final Point end() {
        return at(1);
    }

    public final Curve reversed() {
        return piece(1, 0);
    }

    public final Point velocity(double t) {
        double before = Math.max(0, t - STEP);
        double after = Math.min(1, t + STEP);
        return at(after).minus(at(before)).times(1 / (after - before));
    }

    public final List<Chord> chords() {
        if (chords == null) {
            chords = new ArrayList<>(1);
            double[] breaks = breaks();
            for (int i = 1; i < breaks.length; i++) {
                addChords(chord(breaks[i - 1], breaks[i], at(breaks[i - 1]), at(breaks[i])), 0);
            }
        }
        return chords;
    }

    private Chord chord(double from, double to, Point start, Point end) {
        return new Chord(this, from, to, start, end, this instanceof Line ? 0 : SAG * start.distanceTo(end));
    }

    private void addChords(Chord chord, int depth) {
        boolean close = true;
        for (int i = 1; i <= 3 && close && depth < 7 && !(this instanceof Line); i++) {
            close = at(chord.parameter(i / 4.0)).distanceTo(chord.start(), chord.end())
                    <= chord.sag() / 2 + TOLERANCE / 4;
        }
        if (close) {
            chords.add(chord);
        } else {
            double middle = chord.parameter(0.5);
            Point point = at(middle);
            addChords(chord(chord.from(), middle, chord.start(), point), depth + 1);
            addChords(chord(middle, chord.to(), point, chord.end()), depth + 1);
        }
    }

    /** That of its chords, which is near enough for comparisons. */
    public final double length() {
        double length = 0;
        for (Chord chord : chords()) {
            length += chord.start().distanceTo(chord.end());
        }
        return length;
    }

    /** A bounding box that is quick to find, and a little too large. */
    public final Box box() {
        if (box == null) {
            box = Box.NONE;
            for (Chord chord : chords()) {
                box = box.with(chord.box());
            }
        }
        return box;
    }

    /** The tight bounding box. */
    public final Box bounds() {
        return Box.around(extremes().toArray(new Point[0]));
    }

    /** Its ends, and the points at which it turns back in x or y. */
    public final List<Point> extremes() {
        List<Point> points = new ArrayList<>(List.of(start(), end()));
        for (Point direction : List.of(new Point(1, 0), new Point(0, 1))) {
            turns(direction).forEach(t -> points.add(at(t)));
        }
        return points;
    }

    /** The rising parameters at which it turns back along a direction. */
    public final List<Double> turns(Point direction) {
        List<Double> turns = new ArrayList<>();
        double last = 0;
        double sense = 0;
        for (Chord chord : this instanceof Line ? List.<Chord>of() : chords()) {
            for (double share : new double[] {0.001, 0.5, 0.999}) {
                double t = chord.parameter(share);
                double rate = velocity(t).dot(direction);
                if (Math.abs(rate) > STILL) {
                    if (rate * sense < 0) {
                        turns.add(turn(last, t, direction.times(sense)));
                    }
                    last = t;
                    sense = Math.signum(rate);
                }
            }
        }
        return turns;
    }

    private double turn(double from, double to, Point direction) {
        double t = from;
        for (double step = (to - from) / 2; step > BISECTED; step /= 2) {
            t += velocity(t + step).dot(direction) > 0 ? step : 0;
        }
        return t;
    }

    /** The parameters at which it passes through a point. One passage may be given more than once. */
    public final List<Double> passages(Point point, double tolerance) {
        List<Double> found = new ArrayList<>(0);
        for (Chord chord : chords()) {
            chord.addPassage(point, tolerance, found);
        }
        return found;
    }

    /** 0, those of the parameters that leave no stretch too short to draw, and 1. */
    public final List<Double> cutAt(List<Double> parameters) {
        List<Double> sorted = new ArrayList<>(parameters);
        Collections.sort(sorted);
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        for (double t : sorted) {
            if (isLong(cuts.get(cuts.size() - 1), t) && isLong(t, 1)) {
                cuts.add(t);
            }
        }
        cuts.add(1.0);
        return cuts;
    }

    /** The longest pieces that are made of chosen stretches between neighbouring cuts. */
    public final List<Curve> stretches(List<Double> cuts, BiPredicate<Double, Double> chosen) {
        List<Curve> pieces = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < cuts.size(); i++) {
            if (i == cuts.size() - 1 || !chosen.test(cuts.get(i), cuts.get(i + 1))) {
                if (i > first) {
                    pieces.add(i - first == cuts.size() - 1 ? this : piece(cuts.get(first), cuts.get(i)));
                }
                first = i + 1;
            }
        }
        return pieces;
    }

    private boolean isLong(double from, double to) {
        Point start = at(from);
        return start.distanceTo(at(to)) > 2 * TOLERANCE || start.distanceTo(at(from + (to - from) * 0.4)) > TOLERANCE;
    }

    /** Cubic Béziers of four points each: exact where that can be, and else within the tolerance. */
    public final List<Point[]> cubics(double tolerance) {
        List<Point[]> cubics = new ArrayList<>();
        double[] breaks = breaks();
        for (int i = 1; i < breaks.length; i++) {
            addCubics(breaks[i - 1], breaks[i], tolerance, cubics);
        }
        return cubics;
    }

    private void addCubics(double from, double to, double tolerance, List<Point[]> cubics) {
        Point a = at(from);
        Point b = at(from + (to - from) / 3);
        Point c = at(to - (to - from) / 3);
        Point d = at(to);
        Point near = a.times(-5 / 6.0).plus(b.times(3)).minus(c.times(1.5)).plus(d.times(1 / 3.0));
        Point far = d.times(-5 / 6.0).plus(c.times(3)).minus(b.times(1.5)).plus(a.times(1 / 3.0));
        boolean close = true;
        for (double s : new double[] {0.125, 0.5, 0.875}) {
            Point inner = near.towards(far, s);
            Point point = a.towards(near, s).towards(inner, s).towards(inner.towards(far.towards(d, s), s), s);
            close &= point.distanceTo(at(from + (to - from) * s)) < tolerance;
        }
        if (close || to - from < SHORTEST_CUBIC) {
            cubics.add(new Point[] {a, near, far, d});
        } else {
            addCubics(from, (from + to) / 2, tolerance, cubics);
            addCubics((from + to) / 2, to, tolerance, cubics);
        }
    }
}
