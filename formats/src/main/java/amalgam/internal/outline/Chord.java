package amalgam.internal.outline;

import amalgam.geometry.Vector;

/** A straight stand-in for part of a segment, which strays at most {@code sag} from it. It is halved where that matters. */
record Chord(Segment segment, double from, double to, Vector start, Vector end, double sag) {
    private static final double EXACT = 1e-8;

    static Chord of(Segment segment, double from, double to) {
        Vector start = segment.at(from);
        Vector end = segment.at(to);
        double sag = 0;
        for (int third = 1; third < 3 && !(segment instanceof Line) && to - from > 1e-9; third++) {
            sag = Math.max(sag, 1.5 * distance(segment.at(from + (to - from) * third / 3), start, end));
        }
        return new Chord(segment, from, to, start, end, sag);
    }

    private static double distance(Vector point, Vector start, Vector end) {
        return new Line(start, end).distanceTo(point);
    }

    Extent extent() {
        return Extent.of(start, end, sag + Contour.GAP);
    }

    Vector middle() {
        return segment.at((from + to) / 2);
    }

    /** Its share of the area of an outline, as seen from a point; the curve counts as a parabola. */
    double area(Vector apex) {
        return side(apex, start, end) / 2 + side(start, middle(), end) * 2 / 3;
    }

    /** How often the curve passes upwards, less downwards, to the right of a point. */
    int crossings(Vector point) {
        if (point.y() < Math.min(start.y(), end.y()) - sag || point.y() > Math.max(start.y(), end.y()) + sag) {
            return 0;
        }
        if (sag > EXACT && distance(point, start, end) < sag) {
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

    boolean passes(Vector point, double within) {
        return distance(point, start, end) <= sag + within
                && (sag < within / 4 || half(0).passes(point, within) || half(1).passes(point, within));
    }

    private double distanceTo(Chord other) {
        boolean cross = side(start, end, other.start) * side(start, end, other.end) < 0
                && side(other.start, other.end, start) * side(other.start, other.end, end) < 0;
        return cross
                ? 0
                : Math.min(
                        Math.min(distance(other.start, start, end), distance(other.end, start, end)),
                        Math.min(distance(start, other.start, other.end), distance(end, other.start, other.end)));
    }

    private Chord half(int which) {
        double middle = (from + to) / 2;
        return which == 0 ? of(segment, from, middle) : of(segment, middle, to);
    }

    /** Twice the area of a triangle, positive if it is counter-clockwise. */
    private static double side(Vector a, Vector b, Vector c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
