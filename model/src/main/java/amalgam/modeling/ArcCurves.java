package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import java.util.Comparator;
import java.util.List;

/** Arcs. Where their points leave it open, they lie parallel to XY; a positive angle is counter-clockwise. */
public final class ArcCurves {
    private static final Vector UP = Axis.Z.direction();

    private ArcCurves() {}

    /**
     * An arc round a centre, parallel to XY. It starts at an angle from +X, and runs counter-clockwise for a positive
     * {@code arcSize}.
     *
     * <p>Lengths are in mm, angles in degrees.
     *
     * @throws AmalgamException if {@code arcSize} is 0 or more than a turn
     */
    public static Shape centerArc(Vector center, double radius, double startAngle, double arcSize) {
        Vector start = center.plus(Vector.of(Checks.size("centerArc", "radius", radius), 0)
                .rotated(Axis.Z, Checks.finite("centerArc", "startAngle", startAngle)));
        Checks.arc("centerArc", "arcSize", arcSize);
        return Shapes.lazy("centerArc", 1, () -> Arcs.about(center, start, UP, arcSize), center, start, arcSize);
    }

    /**
     * An arc through three points.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if they lie on one line
     */
    public static Shape threePointArc(Vector from, Vector through, Vector to) {
        if (through.minus(from).cross(to.minus(from)).getLength()
                <= Tolerance.CONFUSION * from.distanceTo(through) * from.distanceTo(to)) {
            throw new AmalgamException("threePointArc: " + from + ", " + through + " and " + to
                    + " lie on one line; move the middle one, or use line");
        }
        return Shapes.lazy("threePointArc", 1, () -> Arcs.through(from, through, to), from, through, to);
    }

    /**
     * An arc between two points that bulges to the left by the sagitta, or to the right for a negative one.
     *
     * <p>Lengths are in mm. Left is as seen from +Z.
     *
     * @throws AmalgamException if the points coincide, or the sagitta is 0
     */
    public static Shape sagittaArc(Vector from, Vector to, double sagitta) {
        Checks.size(
                "sagittaArc",
                "the distance between its ends",
                UP.cross(to.minus(from)).getLength());
        Vector left = UP.cross(to.minus(from)).normalized();
        return threePointArc(
                from, from.plus(to).div(2).plus(left.multiply(Checks.nonZero("sagittaArc", "sagitta", sagitta))), to);
    }

    /**
     * An arc between two points. It bulges to the left, or to the right for a negative radius.
     *
     * <p>Lengths are in mm. Left is as seen from +Z. Without {@code shortSagitta}, it is the rest of that circle.
     *
     * @throws AmalgamException if the radius is less than half the distance between the points
     */
    public static Shape radiusArc(Vector from, Vector to, double radius, boolean shortSagitta) {
        double half = Checks.size("radiusArc", "the distance between its ends", from.distanceTo(to)) / 2;
        if (Math.abs(Checks.distance("radiusArc", "radius", radius)) < half - Tolerance.ROUNDING) {
            throw Checks.refuse(
                    "radiusArc",
                    "radius",
                    radius,
                    "it must be at least half the distance between the ends, " + Numbers.text(half));
        }
        double fromCenter = Math.sqrt(Math.max(0, radius * radius - half * half));
        return sagittaArc(from, to, Math.signum(radius) * ((shortSagitta ? 1 : -1) * Math.abs(radius) - fromCenter));
    }

    /**
     * An arc between two points, which leaves the first in a given direction.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if that direction points straight at the second
     */
    public static Shape tangentArc(Vector from, Vector to, Vector tangent) {
        Checks.size("tangentArc", "the distance between its ends", from.distanceTo(to));
        if (tangent.isParallelTo(to.minus(from))) {
            throw new AmalgamException("tangentArc: " + to + " lies straight along the tangent " + tangent
                    + "; use line, or another tangent");
        }
        return Shapes.lazy("tangentArc", 1, () -> Arcs.tangent(from, tangent, to), from, to, tangent);
    }

    /**
     * An arc that leaves a point along a tangent and turns left, or right for a negative {@code arcSize}.
     *
     * <p>Lengths are in mm, angles in degrees. Left is as seen from +Z.
     *
     * @throws AmalgamException if the tangent runs along Z
     */
    public static Shape jernArc(Vector start, Vector tangent, double radius, double arcSize) {
        Checks.size("jernArc", "radius", radius);
        Checks.arc("jernArc", "arcSize", arcSize);
        if (tangent.isParallelTo(UP)) {
            throw new AmalgamException(
                    "jernArc: the tangent " + tangent + " points out of the plane; draw it in curve(XZ) { ... }");
        }
        Vector left = UP.cross(tangent).normalized();
        Vector center = start.plus(left.multiply(Math.copySign(radius, arcSize)));
        return Shapes.lazy(
                "jernArc",
                1,
                () -> Arcs.about(center, start, tangent.cross(left).normalized(), arcSize),
                start,
                tangent,
                radius,
                arcSize);
    }

    /**
     * An arc that leaves a point along a tangent, and ends where it touches another curve.
     *
     * <p>Lengths are in mm. Of several, it is the {@code first} or else the last, with left turns before right ones,
     * and short before long.
     *
     * @throws AmalgamException if no such arc touches the curve
     */
    public static Shape doubleTangentArc(Vector start, Vector tangent, Shape other, boolean first) {
        Kinds.require("doubleTangentArc", "other", other, 1);
        return Shapes.from(
                "doubleTangentArc",
                1,
                List.of(other),
                in -> {
                    Topo leader = ShapeQueries.line(start, start.plus(tangent.normalized()));
                    Plane plane =
                            PlanarFaces.planeOf("doubleTangentArc", Topology.compound(List.of(in.get(0), leader)));
                    List<Topo> arcs =
                            Arcs.touching(start, tangent, Chains.single("doubleTangentArc", in.get(0)), plane.normal());
                    if (arcs.isEmpty()) {
                        throw new AmalgamException("doubleTangentArc: no arc from " + start + " along " + tangent
                                + " touches the other curve; make that curve longer");
                    }
                    Vector left = plane.normal().cross(tangent);
                    return arcs.stream()
                            .sorted(Comparator.comparing(arc ->
                                    ShapeQueries.position(arc, 0.5).minus(start).dot(left) < 0))
                            .toList()
                            .get(first ? 0 : arcs.size() - 1);
                },
                start,
                tangent,
                first);
    }

    /**
     * An arc of an ellipse, parallel to XY. Its angles are those of the parameter, so that 90 is the end of
     * {@code yRadius}.
     *
     * <p>Lengths are in mm, angles in degrees.
     *
     * @throws AmalgamException if {@code arcSize} is 0 or more than a turn
     */
    public static Shape ellipticalCenterArc(
            Vector center, double xRadius, double yRadius, double startAngle, double arcSize) {
        Checks.size("ellipticalCenterArc", "xRadius", xRadius);
        Checks.size("ellipticalCenterArc", "yRadius", yRadius);
        double sense = Math.signum(Checks.arc("ellipticalCenterArc", "arcSize", arcSize));
        double from = sense * Math.toRadians(Checks.finite("ellipticalCenterArc", "startAngle", startAngle));
        double[] frame = ShapeQueries.frame(new Plane(center, UP.multiply(sense)));
        return Shapes.lazy(
                "ellipticalCenterArc",
                1,
                () -> Edges.ellipse(frame, xRadius, yRadius, from, from + Math.toRadians(Math.abs(arcSize))),
                frame,
                xRadius,
                yRadius,
                from,
                arcSize);
    }
}
