package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Tolerance;
import amalgam.modeling.Curves;
import amalgam.shape.Shape;
import java.util.Arrays;
import java.util.List;

@Doc("Lines, splines and helices")
final class CurveWords {
    private CurveWords() {}

    @Word(api = "Curves.line", example = "line([0, 0], [10, 5])")
    static Shape line(Session session, Vector from, Vector to, Combining options) {
        return session.place(Curves.line(from, to), options.mode());
    }

    @Word(api = "Curves.polyline", example = "polyline([0, 0], [10, 0], [10, 5], close: true)")
    static Shape polyline(
            Session session,
            @Spread List<Vector> points,
            @Option(doc = "Whether it returns to the first.", or = "false") boolean close,
            Combining options) {
        return session.place(Curves.polyline(points, close), options.mode());
    }

    @Word(api = "Curves.filletPolyline", example = "filletPolyline([0, 0], [20, 0], [20, 10], radius: 4)")
    static Shape filletPolyline(
            Session session,
            @Spread List<Vector> points,
            double radius,
            @Option(doc = "Whether it returns to the first.", or = "false") boolean close,
            Combining options) {
        return session.place(Curves.filletPolyline(points, radius, close), options.mode());
    }

    @Word(
            doc = "A line of some length, at an angle from +X or along a direction.",
            example = "polarLine([0, 0], 10, 30)")
    static Shape polarLine(
            Session session,
            Vector start,
            double length,
            @Omittable Double angle,
            @Option(doc = "Its direction, in place of the angle.") Vector direction,
            @Option(doc = "An axis along which `length` is measured, rather than along the line.") Axis along,
            Combining options) {
        if (angle == null == (direction == null)) {
            throw new AmalgamException("polarLine: give either an angle or direction:");
        }
        Vector heading =
                angle == null ? direction.normalized() : Axis.X.direction().rotated(Axis.Z, angle);
        double share = along == null ? 1 : Math.abs(heading.dot(along.direction()));
        if (share < Tolerance.ROUNDING) {
            throw new AmalgamException("polarLine: it runs across " + along
                    + ", so no length along that reaches its end; change the angle or along:");
        }
        return line(
                session,
                start,
                start.plus(heading.multiply(Checks.nonZero("polarLine", "length", length) / share)),
                options);
    }

    @Word(api = "Curves.intersectingLine", example = "intersectingLine([0, 0], [1, 1], line([10, 0], [0, 10]))")
    static Shape intersectingLine(Session session, Vector start, Vector direction, Shape other, Combining options) {
        return session.place(Curves.intersectingLine(start, direction, other), options.mode());
    }

    @Word(api = "Curves.spline", example = "spline([0, 0], [10, 5], [20, 0], tangents: [[1, 0], [1, 0]])")
    static Shape spline(
            Session session,
            @Spread List<Vector> points,
            @Option(doc = "Its directions: at both ends, or at each point.") List<Vector> tangents,
            @Option(
                            doc =
                                    "A factor for each tangent, whose length then counts. At a length of 1 it keeps the pace of"
                                            + " straight lines between the points, and at more it holds its direction for longer.")
                    List<Double> tangentScalars,
            @Option(doc = "Whether it closes smoothly.", or = "false") boolean periodic,
            Combining options) {
        List<Vector> directions = tangents == null ? List.of() : tangents;
        Shape curve = Curves.spline(points, directions, tangentScalars == null ? List.of() : tangentScalars, periodic);
        if (tangentScalars == null && directions.stream().anyMatch(CurveWords::meansItsLength)) {
            Evaluation.current()
                    .warn("spline: only the directions of tangents: count, not their lengths;"
                            + " give magnitudes as tangentScalars:, or write each tangent with length 1");
        }
        return session.place(curve, options.mode());
    }

    @Word(api = "Curves.bezier", example = "bezier([0, 0], [5, 10], [15, 10], [20, 0])")
    static Shape bezier(
            Session session,
            @Spread List<Vector> points,
            @Option(doc = "One for each point.") List<Double> weights,
            Combining options) {
        return session.place(Curves.bezier(points, weights == null ? List.of() : weights), options.mode());
    }

    @Word(api = "Curves.helix", example = "helix(5, 20, 10)")
    static Shape helix(
            Session session,
            double pitch,
            double height,
            double radius,
            @Option(doc = "The centre of its base.") Vector center,
            @Option(doc = "The direction in which it rises.") Vector direction,
            @Option(doc = "The angle by which it widens.", or = "0") double coneAngle,
            @Option(doc = "Whether it turns clockwise as it rises.", or = "false") boolean lefthand,
            Combining options) {
        Plane base =
                new Plane(center == null ? Vector.ZERO : center, direction == null ? Axis.Z.direction() : direction);
        return session.place(base.multiply(Curves.helix(pitch, height, radius, coneAngle, lefthand)), options.mode());
    }

    /** [1, 1] may be just a direction, but [3, 0] says no more than [1, 0] unless its length is meant. */
    private static boolean meansItsLength(Vector tangent) {
        return Arrays.stream(tangent.toArray()).filter(part -> part != 0).count() == 1
                && Math.abs(tangent.getLength() - 1) > Tolerance.ON;
    }
}
