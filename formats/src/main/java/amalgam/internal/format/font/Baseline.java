package amalgam.internal.format.font;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.math.Affine;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;

/** A curve that letters stand on. It goes round if it is closed, and else straight on past its ends. */
public record Baseline(Chain chain) {
    public double length() {
        return chain.length();
    }

    /** {@code text} is the box of a text whose x is the distance along the curve. */
    public void warnUnlessItHolds(BoundingBox text) {
        double excess = chain.isClosed()
                ? text.getSize().x() - length()
                : Math.max(-text.min().x(), text.max().x() - length());
        if (excess > 10 * Tolerance.GAP) {
            Evaluation.current()
                    .warn(
                            "text: it runs " + Numbers.text(excess, 3)
                                    + " mm past the end of its path; use a smaller size, a longer path or another positionOnPath:");
        }
    }

    /** A letter moved from the X axis to as far along a flat curve, and turned with it, in its plane's coordinates. */
    public Typesetter.Letter carry(Typesetter.Letter letter, Plane plane) {
        double middle = middle(letter);
        Axis line = lineAt(middle).moved(plane.getLocation().inverse());
        Vector tangent = line.direction();
        Vector foot = line.origin().minus(tangent.multiply(middle));
        return letter.mapped(new Affine(
                Vector.of(tangent.x(), tangent.y()),
                Vector.of(-tangent.y(), tangent.x()),
                Vector.ZERO,
                Vector.of(foot.x(), foot.y())));
    }

    /** The move that takes a letter from the X axis to as far along the curve. {@code up} is asked at the tangent there. */
    public Location stand(Typesetter.Letter letter, Function<Axis, Vector> up) {
        double middle = middle(letter);
        Axis line = lineAt(middle);
        Vector normal = line.direction().cross(up.apply(line));
        if (normal.getLength() < Tolerance.PARALLEL) {
            throw new AmalgamException("text: at " + line.origin() + " the path runs along " + line.direction()
                    + ", so a letter cannot stand on it; give another direction as up:");
        }
        return new Plane(line.origin().minus(line.direction().multiply(middle)), normal, line.direction())
                .getLocation();
    }

    private static double middle(Typesetter.Letter letter) {
        DoubleSummaryStatistics across = letter.outlines().stream()
                .flatMap(List::stream)
                .mapToDouble(segment -> segment.start().x())
                .summaryStatistics();
        return (across.getMin() + across.getMax()) / 2;
    }

    /** The tangent at a distance along the curve. */
    private Axis lineAt(double distance) {
        double fraction = distance / length() - (chain.isClosed() ? Math.floor(distance / length()) : 0);
        double within = Math.max(0, Math.min(1, fraction));
        Chain.Place place = chain.at(within);
        return new Axis(
                place.position().plus(place.tangent().multiply((fraction - within) * length())), place.tangent());
    }
}
