package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.curves.BlendCurve;
import amalgam.internal.ops.curves.CommonTangents;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Selection;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Curves that touch or carry on from others, so that no tangency need be worked out by hand. Lengths are in mm. */
public final class Tangents {
    private Tangents() {}

    /**
     * All lines that touch two curves or points in one plane; a face stands for its outline. Each runs from the first to
     * the second, and seen that way they come from left to right: between two circles, the first and the last are those
     * of a belt.
     *
     * @throws AmalgamException if the shapes do not lie in one plane
     */
    public static ShapeList tangentLines(Shape first, Shape second) {
        return all("tangentLines", first, second, CommonTangents::lines);
    }

    /**
     * All arcs of a radius that touch two curves or points in one plane, on their outsides or their insides; a face
     * stands for its outline. Each takes the shorter way round from the first to the second. The shortest come first,
     * and those of one length from left to right, seen that way.
     *
     * @throws AmalgamException if the shapes do not lie in one plane, or the arc fits all along them
     */
    public static ShapeList tangentArcs(Shape first, Shape second, double radius) {
        Checks.size("tangentArcs", "radius", radius);
        return all("tangentArcs", first, second, tangents -> tangents.arcs(radius), radius);
    }

    /** A vertex, to stand for a point where a shape is needed. */
    public static Shape point(Vector position) {
        return Shapes.lazy("vertex", 0, () -> ShapeQueries.vertex(position), position);
    }

    /**
     * A smooth curve across the gap between the nearest free ends of two curves, with no jump in direction or curvature.
     *
     * @throws AmalgamException if a curve has no free end, or the blend would double back on itself
     */
    public static Shape blendCurve(Shape first, Shape second) {
        return blendCurve(first, second, null, null, true, List.of(1.0, 1.0));
    }

    /**
     * As {@link #blendCurve(Shape, Shape)}, between the ends nearest to {@code from} and {@code to}, where those are not
     * null. A larger scalar makes it hold the direction of its end for longer.
     */
    public static Shape blendCurve(
            Shape first, Shape second, Vector from, Vector to, boolean matchCurvature, List<Double> scalars) {
        Checks.within("blendCurve", "the number of tangentScalars", scalars.size(), 1, 2);
        scalars.forEach(scalar -> Checks.within("blendCurve", "a tangent scalar", scalar, 0.1, 10));
        Chain one = openChain("the first curve", first);
        Chain other = openChain("the second curve", second);
        BlendCurve blend = Stream.of(one, one.reversed())
                .filter(before -> isChosen(before.end(), before.start(), from, other))
                .flatMap(before -> Stream.of(other, other.reversed())
                        .filter(after -> isChosen(after.start(), after.end(), to, one))
                        .map(after -> new BlendCurve(before, after, matchCurvature)))
                .min(Comparator.comparingLong(each ->
                        Math.round(each.before().end().distanceTo(each.after().start()) / Tolerance.GAP)))
                .orElseThrow(() -> new AmalgamException("blendCurve: the curves already meet at those ends, so there"
                        + " is no gap to cross; shorten them with trimmed, or round the corner with fillet"));
        return Shapes.from(
                "blendCurve",
                1,
                List.of(first, second),
                in -> blend.made(scalars.get(0), scalars.get(scalars.size() - 1)),
                from,
                to,
                matchCurvature,
                scalars);
    }

    /** Whether an end is free of the other curve, and nearer than its opposite to the point, if there is one. */
    private static boolean isChosen(Vector end, Vector opposite, Vector near, Chain other) {
        return Math.min(end.distanceTo(other.start()), end.distanceTo(other.end())) > Tolerance.GAP
                && (near == null || end.distanceTo(near) <= opposite.distanceTo(near));
    }

    private static Chain openChain(String role, Shape curve) {
        Kinds.require("blendCurve", role, curve, 1);
        Chain chain = Chains.single("blendCurve", ShapeValue.of(curve).topo());
        if (chain.isClosed()) {
            throw new AmalgamException("blendCurve: " + role + " is closed at " + chain.start()
                    + ", so it has no end; take a piece of it with trimmed");
        }
        return chain;
    }

    private static ShapeList all(
            String operation, Shape first, Shape second, Function<CommonTangents, Topo> search, Object... arguments) {
        Kinds.require(operation, "the first shape", first, 1, 2, 0);
        Kinds.require(operation, "the second shape", second, 1, 2, 0);
        Shape found = Shapes.from(
                operation,
                1,
                List.of(first, second),
                in -> search.apply(new CommonTangents(operation, in.get(0), in.get(1))),
                arguments);
        return new Selection(found.named(null).edges(), operation);
    }
}
