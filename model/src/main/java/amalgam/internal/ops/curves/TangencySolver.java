package amalgam.internal.ops.curves;

import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Pairs of places, one on each of two flat curves, at which two conditions hold: Newton's method, started in each cell
 * of a grid over both curves in which both conditions change sign or nearly do. So it finds every pair on splines too,
 * where OCCT's {@code Geom2dGcc} solvers need a guess for each.
 */
final class TangencySolver {
    private static final int CELLS = 48;
    private static final int MAX_STEPS = 60;

    /** The share of an edge over which slopes are measured. */
    private static final double NUDGE = 1e-6;

    /** Places on the plane's own XY. */
    record Place(Vector point, Vector tangent) {
        /** The point at a distance to its left. */
        Vector beside(double distance) {
            return point.plus(Vector.of(-tangent.y(), tangent.x()).multiply(distance));
        }
    }

    /** An edge, or a point, by a parameter from 0 to 1. */
    @FunctionalInterface
    interface Track {
        Place at(double t);

        /** A point counts as a circle of no size, so that it has a tangent in every direction. */
        static Track of(Topo part, Plane plane) {
            if (part.type() == TopoType.VERTEX) {
                Vector point = plane.toLocal(ShapeQueries.center(part));
                return t -> new Place(point, Vector.of(Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)));
            }
            Location local = plane.getLocation().inverse();
            return t -> {
                double[] found = Geometry.along(part, t);
                return new Place(ShapeQueries.vector(found, 0).moved(local), local.turn(ShapeQueries.vector(found, 3)));
            };
        }
    }

    record Contact(Place first, Place second) {}

    private final Track first;
    private final Track second;
    private final List<Place> firstSamples;
    private final List<Place> secondSamples;

    TangencySolver(Track first, Track second) {
        this.first = first;
        this.second = second;
        firstSamples = samples(first);
        secondSamples = samples(second);
    }

    /** Where the x and the y of a miss, in mm, are both zero. One pair may come several times. */
    List<Contact> where(BiFunction<Place, Place, Vector> miss) {
        Vector[][] grid = firstSamples.stream()
                .map(one -> secondSamples.stream()
                        .map(other -> miss.apply(one, other))
                        .toArray(Vector[]::new))
                .toArray(Vector[][]::new);
        List<Contact> found = new ArrayList<>();
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                List<Vector> corners = List.of(grid[i][j], grid[i + 1][j], grid[i][j + 1], grid[i + 1][j + 1]);
                if (nearsZero(corners, Vector::x) && nearsZero(corners, Vector::y)) {
                    solved(miss, (i + 0.5) / CELLS, (j + 0.5) / CELLS).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static List<Place> samples(Track track) {
        return IntStream.rangeClosed(0, CELLS)
                .mapToObj(i -> track.at((double) i / CELLS))
                .toList();
    }

    /** The margin catches a miss that only grazes zero. */
    private static boolean nearsZero(List<Vector> corners, ToDoubleFunction<Vector> coordinate) {
        DoubleSummaryStatistics range = corners.stream().mapToDouble(coordinate).summaryStatistics();
        double margin = Tolerance.TOUCHING + (range.getMax() - range.getMin()) / 2;
        return range.getMin() <= margin && range.getMax() >= -margin;
    }

    private Optional<Contact> solved(BiFunction<Place, Place, Vector> miss, double fromS, double fromT) {
        double s = fromS;
        double t = fromT;
        Contact best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS && Math.hypot(s - fromS, t - fromT) < 2.0 / CELLS; step++) {
            Contact here = new Contact(first.at(s), second.at(t));
            Vector error = miss.apply(here.first, here.second);
            if (error.getLength() < least) {
                least = error.getLength();
                best = here;
            } else if (step > 2) {
                break;
            }
            Vector byS = slope(at -> miss.apply(first.at(at), here.second), s);
            Vector byT = slope(at -> miss.apply(here.first, second.at(at)), t);
            double determinant = byS.cross(byT).z();
            if (determinant == 0) {
                break;
            }
            s = clamped(s - error.cross(byT).z() / determinant);
            t = clamped(t - byS.cross(error).z() / determinant);
        }
        return least < Tolerance.CONFUSION ? Optional.of(best) : Optional.empty();
    }

    private static Vector slope(DoubleFunction<Vector> function, double at) {
        double low = clamped(at - NUDGE);
        double high = clamped(at + NUDGE);
        return function.apply(high).minus(function.apply(low)).div(high - low);
    }

    private static double clamped(double t) {
        return Math.max(0, Math.min(1, t));
    }
}
