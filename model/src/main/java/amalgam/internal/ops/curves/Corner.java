package amalgam.internal.ops.curves;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Optional;
import java.util.function.Function;

/** Where one edge ends and the next begins. Distances are measured from there, back along the one and on along the other. */
public record Corner(Topo before, Topo after) {
    private static final double CONVERGED = Tolerance.CONFUSION / 10;
    private static final double DIFFERENCE_STEP = 1e-5;

    /** What replaces a corner: how much it takes from each edge, and the new edge between. */
    public record Blend(double back, double on, Topo edge) {}

    public static Corner at(Chain chain, int index) {
        return new Corner(chain.before(index), chain.edges().get(index));
    }

    public Vector point() {
        return ShapeQueries.position(after, 0);
    }

    /** The change of direction in degrees, from 0 to 180. */
    public double turn() {
        return ShapeQueries.tangent(before, 1).angleTo(ShapeQueries.tangent(after, 0));
    }

    public boolean isSmooth() {
        return turn() < Tolerance.SMOOTH_EDGES;
    }

    /** Whether it turns left, seen from the side that the normal faces. */
    public boolean turnsLeft(Vector normal) {
        return ShapeQueries.tangent(before, 1)
                        .cross(ShapeQueries.tangent(after, 0))
                        .dot(normal)
                > 0;
    }

    public Optional<Blend> chamfer(double back, double on) {
        return fits(back, on)
                ? Optional.of(new Blend(
                        back,
                        on,
                        ShapeQueries.line(
                                placeBack(back).position(), placeOn(on).position())))
                : Optional.empty();
    }

    /** The arc that is tangent to both edges, by Newton's method on where its centre lies as seen from each. */
    public Optional<Blend> fillet(double radius) {
        if (turn() > 180 - Tolerance.SMOOTH_EDGES) {
            return Optional.empty();
        }
        Vector normal = ShapeQueries.tangent(before, 1)
                .cross(ShapeQueries.tangent(after, 0))
                .normalized();
        Function<Chain.Place, Vector> center =
                place -> place.position().plus(normal.cross(place.tangent()).multiply(radius));
        double straight = radius * Math.tan(Math.toRadians(turn() / 2));
        double back = Math.min(straight, ShapeQueries.length(before));
        double on = Math.min(straight, ShapeQueries.length(after));
        for (int step = 0; step < 40; step++) {
            Vector one = center.apply(placeBack(back));
            Vector other = center.apply(placeOn(on));
            Vector miss = other.minus(one);
            if (miss.getLength() < CONVERGED) {
                Chain.Place start = placeBack(back);
                return Optional.of(new Blend(
                        back,
                        on,
                        Arcs.tangent(
                                start.position(), start.tangent(), placeOn(on).position())));
            }
            double nudge = DIFFERENCE_STEP * Math.min(back, on);
            Vector byBack = one.minus(center.apply(placeBack(back - nudge))).div(nudge);
            Vector byOn = other.minus(center.apply(placeOn(on - nudge))).div(nudge);
            double determinant = byBack.cross(byOn).dot(normal);
            if (Math.abs(determinant) < Tolerance.ZERO) {
                break;
            }
            back = Math.max(
                    back / 4,
                    Math.min(
                            ShapeQueries.length(before), back + miss.cross(byOn).dot(normal) / determinant));
            on = Math.max(
                    on / 4,
                    Math.min(ShapeQueries.length(after), on + miss.cross(byBack).dot(normal) / determinant));
            if (Math.min(back, on) < Tolerance.TOUCHING) {
                break;
            }
        }
        return Optional.empty();
    }

    private boolean fits(double back, double on) {
        return back <= ShapeQueries.length(before) + Tolerance.TOUCHING
                && on <= ShapeQueries.length(after) + Tolerance.TOUCHING;
    }

    private Chain.Place placeBack(double distance) {
        return new Chain.Place(before, 1 - distance / ShapeQueries.length(before));
    }

    private Chain.Place placeOn(double distance) {
        return new Chain.Place(after, distance / ShapeQueries.length(after));
    }
}
