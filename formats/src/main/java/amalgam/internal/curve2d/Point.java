package amalgam.internal.curve2d;

import amalgam.geometry.Vector;
import amalgam.internal.math.Affine;

/** A point or a direction in a plane. Its height above the plane is carried along, but not measured. */
public record Point(double x, double y, double height) {
    public static final Point ZERO = new Point(0, 0);

    public Point(double x, double y) {
        this(x, y, 0);
    }

    public static Point of(Vector vector) {
        return new Point(vector.x(), vector.y(), vector.z());
    }

    public Vector toVector() {
        return new Vector(x, y, height);
    }

    public Point mapped(Affine map) {
        return of(map.point(toVector()));
    }

    /** The direction at an angle in radians. */
    public static Point polar(double angle) {
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, height + other.height);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy, height);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, height - other.height);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor, height * factor);
    }

    public Point towards(Point other, double share) {
        return new Point(
                x + (other.x - x) * share, y + (other.y - y) * share, height + (other.height - height) * share);
    }

    /** Turned a quarter counter-clockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    public Point unit() {
        return times(1 / length());
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The one measure that takes heights into account. */
    public double spaceTo(Point other) {
        return Math.hypot(distanceTo(other), height - other.height);
    }

    public double angle() {
        return Math.atan2(y, x);
    }

    /** The angle to another direction, from -π to π. */
    public double angleTo(Point other) {
        return Math.atan2(cross(other), dot(other));
    }

    /** How far along a segment, from 0 to 1, the nearest point to this one lies. */
    public double shareOf(Point from, Point to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double square = dx * dx + dy * dy;
        return square == 0 ? 0 : Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / square));
    }

    public double distanceTo(Point from, Point to) {
        return distanceTo(from.towards(to, shareOf(from, to)));
    }
}
