package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds the lines and circles that other curves look like: a circle seen edge-on, a helix seen along its axis. */
public final class Fits {
    /** For curves that the kernel has not approximated. */
    static final double EXACT = 1e-6;

    private Fits() {}

    /** What the viewer sees of a curve, in the simplest terms; nothing if it is seen end-on. Heights are lost. */
    public static List<Curve> simplest(Curve curve) {
        if (curve.length() < Curve.TOLERANCE) {
            return List.of();
        }
        if (curve instanceof Line || curve instanceof Conic conic && conic.minorRadius() > Curve.TOLERANCE) {
            return List.of(curve);
        }
        List<Point> points = samples(curve);
        double tolerance = isLevel(points) ? EXACT : Curve.TOLERANCE;
        Point direction = direction(points, tolerance);
        if (direction != null) {
            List<Point> reached = new ArrayList<>(List.of(curve.start(), curve.end()));
            curve.turns(direction).forEach(t -> reached.add(curve.at(t)));
            reached.sort(Comparator.comparingDouble(direction::dot));
            return List.of(new Line(reached.get(0), reached.get(reached.size() - 1)));
        }
        Conic arc = arc(points, tolerance);
        return List.of(arc == null ? curve : arc);
    }

    /** The parameters at which a curve that looks straight doubles back. */
    public static List<Double> folds(Curve curve) {
        boolean open = curve instanceof Line || curve instanceof Conic conic && conic.minorRadius() > Curve.TOLERANCE;
        Point direction = open ? null : direction(samples(curve), Curve.TOLERANCE);
        return direction == null ? List.of() : curve.turns(direction);
    }

    /** A line, a level arc or else a spline, through points of a smooth curve in space. */
    public static Curve through(List<Point> points) {
        Point start = points.get(0);
        Point end = points.get(points.size() - 1);
        if (points.stream().allMatch(point -> isBetween(point, start, end))) {
            return new Line(start, end);
        }
        Conic arc = points.size() > 3 && isLevel(points) ? arc(points, Curve.TOLERANCE) : null;
        return arc == null ? Spline.through(points) : arc.placed(1, new Point(0, 0, start.height()));
    }

    private static boolean isBetween(Point point, Point start, Point end) {
        Point whole = end.minus(start);
        Point part = point.minus(start);
        double share = (part.dot(whole) + part.height() * whole.height())
                / (whole.dot(whole) + whole.height() * whole.height() + Double.MIN_NORMAL);
        return part.spaceTo(whole.times(share)) < Curve.TOLERANCE;
    }

    private static List<Point> samples(Curve curve) {
        List<Point> points = new ArrayList<>(List.of(curve.start()));
        int steps = Math.max(2, 8 / curve.chords().size());
        for (Chord chord : curve.chords()) {
            for (int i = 1; i <= steps; i++) {
                points.add(i == steps ? chord.end() : curve.at(chord.parameter((double) i / steps)));
            }
        }
        return points;
    }

    private static boolean isLevel(List<Point> points) {
        return points.stream()
                .allMatch(point -> Math.abs(point.height() - points.get(0).height()) < 10 * EXACT);
    }

    /** That of the straight line on which all points lie, or null. */
    private static Point direction(List<Point> points, double tolerance) {
        Point one = farthest(points, points.get(0));
        Point other = farthest(points, one);
        boolean straight = points.stream().allMatch(point -> point.distanceTo(one, other) < tolerance);
        return straight && one.distanceTo(other) > 0 ? one.minus(other).unit() : null;
    }

    private static Point farthest(List<Point> points, Point from) {
        return Collections.max(points, Comparator.comparingDouble(from::distanceTo));
    }

    /** The arc that the points cover, or null if they lie on no circle. */
    private static Conic arc(List<Point> points, double tolerance) {
        Point center = center(points);
        double radius = points.stream().mapToDouble(center::distanceTo).sum() / points.size();
        // Where round figures fit as well, they are what the script said.
        for (double grid : new double[] {1e3, 1e9}) {
            Point neat = new Point(Math.rint(center.x() * grid) / grid, Math.rint(center.y() * grid) / grid);
            double neatRadius = Math.rint(radius * grid) / grid;
            if (points.stream().allMatch(point -> Math.abs(point.distanceTo(neat) - neatRadius) < tolerance / 2)) {
                return covered(points, neat, neatRadius);
            }
        }
        return null;
    }

    private static Conic covered(List<Point> points, Point center, double radius) {
        double angle = 0;
        double least = 0;
        double most = 0;
        for (int i = 1; i < points.size(); i++) {
            angle += points.get(i - 1).minus(center).angleTo(points.get(i).minus(center));
            least = Math.min(least, angle);
            most = Math.max(most, angle);
        }
        return Conic.arc(
                center, radius, points.get(0).minus(center).angle() + least, Math.min(most - least, Conic.TURN));
    }

    /** By least squares; not a number if the points are in line. */
    private static Point center(List<Point> points) {
        Point mean = points.stream().reduce(Point.ZERO, Point::plus).times(1.0 / points.size());
        Point rowX = Point.ZERO;
        Point rowY = Point.ZERO;
        Point moment = Point.ZERO;
        for (Point point : points) {
            Point offset = point.minus(mean);
            rowX = rowX.plus(offset.times(offset.x()));
            rowY = rowY.plus(offset.times(offset.y()));
            moment = moment.plus(offset.times(offset.dot(offset) / 2));
        }
        return mean.plus(moment.cross(rowY) / rowX.cross(rowY), rowX.cross(moment) / rowX.cross(rowY));
    }
}
