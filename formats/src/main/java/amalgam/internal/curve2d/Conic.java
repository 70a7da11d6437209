package amalgam.internal.curve2d;

import amalgam.geometry.Vector;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;

/** An arc of a circle or an ellipse. Its minor axis lies left of its major one, and its angles are radians. */
public final class Conic extends Curve {
    public static final double TURN = 2 * Math.PI;

    /** Axes whose squares differ by less than this share are those of a circle. */
    private static final double ROUND = 1e-11;

    private final Point center;
    private final Point major;
    private final Point minor;
    private final double first;
    private final double sweep;

    private Conic(Point center, Point major, Point minor, double first, double sweep) {
        this.center = center;
        this.major = major;
        this.minor = minor;
        this.first = first;
        this.sweep = sweep;
    }

    /** The points {@code center + u cos a + v sin a}, whatever the angle between u and v. */
    public static Conic of(Point center, Point u, Point v, double first, double sweep) {
        double squares = u.dot(u) - v.dot(v);
        boolean round = Math.hypot(squares, 2 * u.dot(v)) < ROUND * u.dot(u);
        // The angle at the tip of the longer axis.
        double shift = round ? 0 : Math.atan2(2 * u.dot(v), squares) / 2;
        Point major = u.times(Math.cos(shift)).plus(v.times(Math.sin(shift)));
        Point minor = v.times(Math.cos(shift)).minus(u.times(Math.sin(shift)));
        double sense = major.cross(minor) < 0 ? -1 : 1;
        return new Conic(center, major, minor.times(sense), (first - shift) * sense, sweep * sense);
    }

    /** With its axes along x and y. */
    public static Conic upright(Point center, double xRadius, double yRadius, double first, double sweep) {
        return of(center, new Point(xRadius, 0), new Point(0, yRadius), first, sweep);
    }

    public static Conic arc(Point center, double radius, double first, double sweep) {
        return new Conic(center, new Point(radius, 0), new Point(0, radius), first, sweep);
    }

    public Point center() {
        return center;
    }

    public Point major() {
        return major;
    }

    public double majorRadius() {
        return major.length();
    }

    public double minorRadius() {
        return minor.length();
    }

    /** Measured from the major axis. */
    public double first() {
        return first;
    }

    /** Positive if it runs counter-clockwise. */
    public double sweep() {
        return sweep;
    }

    public boolean isCircular() {
        return majorRadius() - minorRadius() < Tolerance.CONFUSION;
    }

    public boolean isWhole() {
        return (TURN - Math.abs(sweep)) * majorRadius() < 2 * TOLERANCE && Math.abs(sweep) > Math.PI;
    }

    /** The angle at which its whole ellipse passes a point. */
    double angleOf(Point point) {
        Point offset = point.minus(center);
        return Math.atan2(offset.dot(minor) / minor.dot(minor), offset.dot(major) / major.dot(major));
    }

    Point atAngle(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Point(
                center.x() + major.x() * cos + minor.x() * sin,
                center.y() + major.y() * cos + minor.y() * sin,
                center.height() + major.height() * cos + minor.height() * sin);
    }

    /** Another arc of the same ellipse. */
    Conic between(double newFirst, double newSweep) {
        return new Conic(center, major, minor, newFirst, newSweep);
    }

    @Override
    public Point at(double t) {
        return atAngle(first + sweep * t);
    }

    @Override
    public Conic piece(double from, double to) {
        return between(first + sweep * from, sweep * (to - from));
    }

    @Override
    public Conic placed(double scale, Point shift) {
        return new Conic(center.times(scale).plus(shift), major.times(scale), minor.times(scale), first, sweep);
    }

    /** An arc that the map flattens becomes its chord. */
    @Override
    public Curve mapped(Affine map) {
        Vector u = map.direction(major.toVector());
        Vector v = map.direction(minor.toVector());
        Conic image = of(center.mapped(map), Point.of(u), Point.of(v), first, sweep);
        return u.cross(v).getLength() > Tolerance.CONFUSION * Tolerance.CONFUSION
                ? image
                : new Line(image.start(), image.end());
    }

    @Override
    double[] breaks() {
        int steps = 1 + (int) (Math.abs(sweep) / 0.8);
        double[] breaks = new double[steps + 1];
        Arrays.setAll(breaks, i -> (double) i / steps);
        return breaks;
    }
}
