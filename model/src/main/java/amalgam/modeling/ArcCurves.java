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

    public static Shape centerArc(Vector center, double radius, double startAngle, double arcSize) {
        Vector start = center.plus(Vector.of(Checks.size("centerArc", "radius", radius), 0)
                .rotated(Axis.Z, Checks.finite("centerArc", "startAngle", startAngle)));
        Checks.arc("centerArc", "arcSize", arcSize);
        return Shapes.lazy("centerArc", 1, () -> Arcs.about(center, start, UP, arcSize), center, start, arcSize);
    }

    public static Shape threePointArc(Vector from, Vector through, Vector to) {
        if (through.minus(from).cross(to.minus(from)).getLength()
                <= Tolerance.CONFUSION * from.distanceTo(through) * from.distanceTo(to)) {
            throw new AmalgamException("threePointArc: " + from + ", " + through + " and " + to
                    + " lie on one line; move the middle one, or use line");
        }
        return Shapes.lazy("threePointArc", 1, () -> Arcs.through(from, through, to), from, through, to);
    }

    /** It bulges to the left of its chord by the sagitta, or to the right for a negative one. */
    public static Shape sagittaArc(Vector from, Vector to, double sagitta) {
        Checks.size(
                "sagittaArc",
                "the distance between its ends",
                UP.cross(to.minus(from)).getLength());
        Vector left = UP.cross(to.minus(from)).normalized();
        return threePointArc(
                from, from.plus(to).div(2).plus(left.multiply(Checks.nonZero("sagittaArc", "sagitta", sagitta))), to);
    }

    /** It bulges to the left of its chord, or to the right for a negative radius; the long way is the rest of that circle. */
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

    public static Shape tangentArc(Vector from, Vector to, Vector tangent) {
        Checks.size("tangentArc", "the distance between its ends", from.distanceTo(to));
        if (tangent.isParallelTo(to.minus(from))) {
            throw new AmalgamException("tangentArc: " + to + " lies straight along the tangent " + tangent
                    + "; use line, or another tangent");
        }
        return Shapes.lazy("tangentArc", 1, () -> Arcs.tangent(from, tangent, to), from, to, tangent);
    }

    /** It leaves along the tangent and turns left, or right for a negative angle. */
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

    /** It leaves along the tangent and ends touching another curve: the first such arc or the last, with left turns before right ones, and short before long. */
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

    /** The angles are those of the ellipse's parameter, so that 90 is the end of its y radius. */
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
