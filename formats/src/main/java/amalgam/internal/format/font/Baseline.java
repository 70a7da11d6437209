package amalgam.internal.format.font;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.math.Affine;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A flat curve that letters stand on. It goes round if it is closed, and else straight on past its ends. */
public record Baseline(Chain chain, Plane plane) {
    public double length() {
        return chain.length();
    }

    /** {@code text} is the box of a text whose x is the distance along the curve. */
    public void warnUnlessItHolds(BoundingBox text) {
        double excess = chain.isClosed()
                ? text.getSize().x() - length()
                : Math.max(-text.min().x(), text.max().x() - length());
        if (excess > 1e-3) {
            Evaluation.current()
                    .warn(
                            "text: it runs " + Numbers.text(excess, 3)
                                    + " mm past the end of its path; use a smaller size, a longer path or another positionOnPath:");
        }
    }

    /** A letter moved from the X axis to as far along the curve, and turned with it, in the plane's coordinates. */
    public Typesetter.Letter carry(Typesetter.Letter letter) {
        DoubleSummaryStatistics across = letter.outlines().stream()
                .flatMap(List::stream)
                .mapToDouble(segment -> segment.start().x())
                .summaryStatistics();
        double middle = (across.getMin() + across.getMax()) / 2;
        double fraction = middle / length() - (chain.isClosed() ? Math.floor(middle / length()) : 0);
        double within = Math.max(0, Math.min(1, fraction));
        Chain.Place place = chain.at(within);
        Vector tangent = plane.getLocation().inverse().turn(place.tangent());
        Vector foot = plane.toLocal(place.position()).plus(tangent.multiply((fraction - within) * length() - middle));
        return letter.mapped(new Affine(
                Vector.of(tangent.x(), tangent.y()),
                Vector.of(-tangent.y(), tangent.x()),
                Vector.ZERO,
                Vector.of(foot.x(), foot.y())));
    }
}
