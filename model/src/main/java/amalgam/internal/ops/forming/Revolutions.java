package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Solids round an axis. */
public final class Revolutions {
    private Revolutions() {}

    public static Topo revolve(Topo face, Axis axis, double degrees) {
        return Strategies.of("revolve", definition(face, axis, degrees))
                .then("kernel", () -> Validation.rightWayOut(ShapeQueries.revolved(face, axis, degrees)))
                .orElseThrow(cause -> new AmalgamException("revolve: " + SubShapes.describe(face)
                        + (ShapeQueries.isFlat(face)
                                        && ShapeQueries.plane(face).normal().isParallelTo(axis.direction())
                                ? " faces along the axis " + axis
                                        + "; sketch it on a plane that holds the axis, such as XZ for Z"
                                : " crosses the axis " + axis + " (" + cause
                                        + "); move it wholly to one side, or split it there")));
    }

    /** No point is covered twice, so all of the face moves to one side of itself; and Pappus gives the volume. */
    static Definition definition(Topo face, Axis axis, double degrees) {
        return Validation.sound(3)
                .and(Definition.of(solid -> movesOneWay(face, axis), "it covers some points twice"))
                .and(Definition.of(
                        solid -> !ShapeQueries.isFlat(face)
                                || hasVolume(
                                        solid,
                                        Math.toRadians(degrees)
                                                * Measures.size(face, 2)
                                                * speed(
                                                        ShapeQueries.center(face),
                                                        ShapeQueries.plane(face).normal(),
                                                        axis)),
                        "its volume is not that of the profile, turned"));
    }

    private static boolean hasVolume(Topo solid, double signed) {
        return Math.abs(ShapeQueries.volume(solid) / Math.abs(signed) - 1) < 100 * Tolerance.MEASURE;
    }

    private static boolean movesOneWay(Topo face, Axis axis) {
        if (!ShapeQueries.isFlat(face)) {
            return Extrusions.haveOneSign(Sampling.onFaces(List.of(face), 6).stream()
                    .mapToDouble(sample -> speed(sample.point(), sample.normal(), axis)));
        }
        BoundingBox box = ShapeQueries.box(
                face, new Plane(axis.origin(), ShapeQueries.plane(face).normal().cross(axis.direction())));
        return Extrusions.haveOneSign(DoubleStream.of(box.min().z(), box.max().z()));
    }

    /** How fast a point of a face moves along the face's normal, for each radian. */
    private static double speed(Vector point, Vector normal, Axis axis) {
        return axis.direction().cross(point.minus(axis.origin())).dot(normal);
    }

    /** A solid as a lathe turns it about Z; each point of its outside is a radius and a height. */
    public static Topo turned(List<Vector> outside) {
        List<Vector> profile =
                new ArrayList<>(List.of(Vector.of(0, outside.get(0).y())));
        profile.addAll(outside);
        profile.add(Vector.of(0, outside.get(outside.size() - 1).y()));
        Topo face = PlanarFaces.face(
                Chain.through(profile.stream().map(Plane.XZ::multiply).toList(), true), Plane.XZ);
        return Validation.rightWayOut(ShapeQueries.revolved(face, Axis.Z, 360));
    }

    /** A flat profile at the start of an arc, turned along it. What reaches past the arc's axis is left out. */
    public static Topo alongArc(Topo profile, Topo arc) {
        Axis axis = Arcs.axis(arc);
        Vector center = axis.origin();
        Vector outward = ShapeQueries.position(arc, 0).minus(center);
        double reach = ShapeQueries.reach(center, ShapeQueries.roughBox(profile));
        Vector far = outward.normalized().multiply(reach);
        Vector up = axis.direction().multiply(reach);
        Topo halfPlane = PlanarFaces.polygon(
                center.minus(up), center.minus(up).plus(far), center.plus(up).plus(far), center.plus(up));
        Topo face = CheckedBoolean.common(profile, halfPlane).pieces().get(0);
        List<Topo> outline = Topology.edgesInOrder(Topology.outerWire(face)).stream()
                .map(edge -> startingOutwards(edge, outward))
                .toList();
        return ShapeQueries.revolved(
                PlanarFaces.face(new Chain(outline), ShapeQueries.plane(face)), axis, degreesOf(arc));
    }

    /** An edge at the start of an arc, turned along it into a face. */
    public static Topo curveAlongArc(Topo edge, Topo arc) {
        Axis axis = Arcs.axis(arc);
        return ShapeQueries.revolved(
                startingOutwards(edge, ShapeQueries.position(arc, 0).minus(axis.origin())), axis, degreesOf(arc));
    }

    private static double degreesOf(Topo arc) {
        return Math.min(360, Math.toDegrees(ShapeQueries.length(arc) / Geometry.round(arc)[0]));
    }

    /** The kernel turns a circle into a true torus only if the circle's angles count from its outermost point. */
    private static Topo startingOutwards(Topo edge, Vector outward) {
        if (Geometry.type(edge) != Geometry.Type.CIRCLE) {
            return edge;
        }
        double radius = Geometry.round(edge)[0];
        Plane plane = new Plane(Arcs.axis(edge).origin(), Arcs.axis(edge).direction(), outward);
        Vector start = plane.toLocal(ShapeQueries.position(edge, 0));
        double from = Math.atan2(start.y(), start.x());
        return Edges.ellipse(ShapeQueries.frame(plane), radius, radius, from, from + Math.toRadians(degreesOf(edge)));
    }
}
