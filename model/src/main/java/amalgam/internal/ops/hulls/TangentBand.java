package amalgam.internal.ops.hulls;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of the cone or cylinder that touches two balls, between two angles about the line through their centres.
 *
 * @param frame its normal points from the first centre to the second
 */
record TangentBand(Ball first, Ball second, Plane frame, double from, double to) {
    private static final double TURN = 2 * Math.PI;

    /** The pieces between two balls that no other ball reaches beyond. */
    static List<TangentBand> between(Ball first, Ball second, List<Ball> all) {
        TangentBand whole = new TangentBand(
                first, second, new Plane(first.center(), second.center().minus(first.center())), 0, TURN);
        List<TangentBand> left = List.of(whole);
        for (int i = 0; i < all.size() && !left.isEmpty(); i++) {
            if (!all.get(i).equals(first) && !all.get(i).equals(second)) {
                left = whole.clearOf(all.get(i), left);
            }
        }
        int last = left.size() - 1;
        if (last < 1 || left.get(0).from > 0 || left.get(last).to < TURN) {
            return left;
        }
        return Stream.concat(
                        left.subList(1, last).stream(),
                        Stream.of(whole.part(left.get(last).from, left.get(0).to + TURN)))
                .toList();
    }

    boolean isWhole() {
        return to - from >= TURN;
    }

    /** The outward normal along the line at an angle. */
    Vector normal(double angle) {
        return frame.getLocation().turn(new Vector(spread() * Math.cos(angle), spread() * Math.sin(angle), lean()));
    }

    /** The straight edge from ball to ball at an angle. */
    Topo line(double angle) {
        return ShapeQueries.line(first.at(normal(angle)), second.at(normal(angle)));
    }

    Topo face() {
        return ShapeQueries.revolved(line(from), new Axis(frame.origin(), frame.normal()), Math.toDegrees(to - from));
    }

    /** The arc in which it touches one of its balls. */
    Topo arcOn(Ball ball) {
        Plane level = new Plane(ball.at(frame.normal().multiply(lean())), frame.normal(), frame.xDir());
        double radius = ball.radius() * spread();
        return Edges.ellipse(ShapeQueries.frame(level), radius, radius, from, to);
    }

    /** Along the normal at the angle t, the other ball reaches further by swing * cos(t - its bearing) + lead. */
    private List<TangentBand> clearOf(Ball other, List<TangentBand> pieces) {
        Vector place = frame.toLocal(other.center());
        double swing = spread() * Math.hypot(place.x(), place.y());
        double lead = lean() * place.z() + other.radius() - first.radius();
        if (swing + Math.abs(lead) < Tolerance.CONFUSION) {
            // It touches the same cone, which only the outermost two of a row may claim.
            return place.z() > 0 && place.z() < length() ? pieces : List.of();
        }
        if (swing + lead < Tolerance.CONFUSION || lead >= swing) {
            return lead >= swing ? List.of() : pieces;
        }
        double bearing = Math.atan2(place.y(), place.x());
        double half = Math.acos(-lead / swing);
        List<TangentBand> clear = new ArrayList<>();
        for (TangentBand piece : pieces) {
            for (int turns = -1; turns <= 1; turns++) {
                double start = Math.max(piece.from, bearing + half + turns * TURN);
                double end = Math.min(piece.to, bearing - half + (turns + 1) * TURN);
                if (end - start > Tolerance.ROUNDING) {
                    clear.add(part(start, end));
                }
            }
        }
        return clear;
    }

    private TangentBand part(double start, double end) {
        return new TangentBand(first, second, frame, start, end);
    }

    private double length() {
        return first.center().distanceTo(second.center());
    }

    /** The part of each normal that lies along the axis. */
    private double lean() {
        return (first.radius() - second.radius()) / length();
    }

    private double spread() {
        return Math.sqrt(1 - lean() * lean());
    }
}
