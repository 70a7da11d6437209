package amalgam.internal.curve2d;

import amalgam.internal.support.Tolerance;
import java.util.List;

/** A straight stand-in for the stretch of a curve between two parameters, which strays at most {@code sag} from it. */
public record Chord(Curve curve, double from, double to, Point start, Point end, double sag) {
    /** A chord with less sag than this, in millimetres, is taken for its curve. */
    private static final double STRAIGHT = 1e-8;

    /** With its sag measured, so that it can be halved until it is close enough. */
    static Chord of(Curve curve, double from, double to) {
        Point start = curve.at(from);
        Point end = curve.at(to);
        double sag = 0;
        for (int third = 1; third < 3 && !(curve instanceof Line) && to - from > Tolerance.ROUNDING; third++) {
            sag = Math.max(sag, 1.5 * curve.at(from + (to - from) * third / 3).distanceTo(start, end));
        }
        return new Chord(curve, from, to, start, end, sag);
    }

    /** A box that holds that stretch of the curve. */
    public Box box() {
        return Box.around(start, end).grown(sag + Curve.TOLERANCE);
    }

    double parameter(double share) {
        return from + (to - from) * share;
    }

    Point middle() {
        return curve.at((from + to) / 2);
    }

    /** Adds the parameter at which the curve passes through a point, if it does. */
    void addPassage(Point point, double tolerance, List<Double> found) {
        if (point.distanceTo(start, end) <= sag + tolerance) {
            double t = nearest(point);
            if (curve.at(t).distanceTo(point) <= tolerance) {
                found.add(t);
            }
        }
    }

    /** Its share of the area of an outline, as seen from a point; the curve counts as a parabola. */
    double area(Point apex) {
        return side(apex, start, end) / 2 + side(start, middle(), end) * 2 / 3;
    }

    /** How often the curve passes upwards, less downwards, to the right of a point. */
    int crossings(Point point) {
        if (point.y() < Math.min(start.y(), end.y()) - sag || point.y() > Math.max(start.y(), end.y()) + sag) {
            return 0;
        }
        if (sag > STRAIGHT && point.distanceTo(start, end) < sag) {
            return half(0).crossings(point) + half(1).crossings(point);
        }
        int way = (end.y() > point.y() ? 1 : 0) - (start.y() > point.y() ? 1 : 0);
        return way * side(start, end, point) > 0 ? way : 0;
    }

    /** Whether the two curves come within {@link Contour#GAP} of each other. */
    boolean meets(Chord other) {
        if (distanceTo(other) > sag + other.sag + Contour.GAP) {
            return false;
        }
        if (sag < other.sag) {
            return other.meets(this);
        }
        return sag < Contour.GAP / 4 || half(0).meets(other) || half(1).meets(other);
    }

    boolean passes(Point point, double within) {
        return point.distanceTo(start, end) <= sag + within
                && (sag < within / 4 || half(0).passes(point, within) || half(1).passes(point, within));
    }

    private double nearest(Point point) {
        double t = parameter(point.shareOf(start, end));
        for (int i = 0; i < 12 && !(curve instanceof Line); i++) {
            Point velocity = curve.velocity(t);
            double step = point.minus(curve.at(t)).dot(velocity) / (velocity.dot(velocity) + Double.MIN_NORMAL);
            double next = Math.max(from, Math.min(to, t + step));
            if (Math.abs(next - t) < Tolerance.ZERO) {
                break;
            }
            t = next;
        }
        return t;
    }

    double distanceTo(Chord other) {
        boolean cross = side(start, end, other.start) * side(start, end, other.end) < 0
                && side(other.start, other.end, start) * side(other.start, other.end, end) < 0;
        return cross
                ? 0
                : Math.min(
                        Math.min(other.start.distanceTo(start, end), other.end.distanceTo(start, end)),
                        Math.min(start.distanceTo(other.start, other.end), end.distanceTo(other.start, other.end)));
    }

    Chord half(int which) {
        double middle = (from + to) / 2;
        return which == 0 ? of(curve, from, middle) : of(curve, middle, to);
    }

    /** Twice the area of a triangle, positive if it is counter-clockwise. */
    private static double side(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
