package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Transition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Solids through sections, along paths and round axes. */
public final class Lofts {
    private Lofts() {}

    /** Sections are faces with equally many holes; the first and the last may be vertices. */
    public static Topo loft(List<Topo> sections, boolean ruled) {
        return Validation.attempt(
                        withHoles("loft", sections, wires -> Sweeps.lofted(wires, ruled, true)),
                        solid -> Validation.isSound(solid, 3))
                .orElseThrow(() -> new AmalgamException("loft: the surface through these " + sections.size()
                        + " sections is flat or passes through itself; put them in order on different planes"
                        + (ruled || sections.size() == 2 ? "" : ", or try ruled: true")));
    }

    /** Faces give one solid through all of them; a wire gives a shell. {@code upright} may be null. */
    public static Topo sweep(List<Topo> sections, Chain path, boolean frenet, Vector upright, Transition transition) {
        boolean solid = sections.get(0).type() == TopoType.FACE;
        double[] binormal = upright == null ? new double[0] : upright.toArray();
        Function<List<Topo>, Topo> pipe =
                wires -> Sweeps.swept(wires, path.wire(), frenet, binormal, transition.ordinal(), solid);
        return Validation.attempt(
                        solid ? withHoles("sweep", sections, pipe) : () -> pipe.apply(sections),
                        result -> Validation.isSound(result, solid ? 3 : 2)
                                && (!solid
                                        || sections.size() > 1
                                        || upright != null
                                        || transition != Transition.RIGHT
                                        || hasPappusVolume(result, sections.get(0), path)))
                .orElseThrow(
                        () -> new AmalgamException("sweep: the result is flat or passes through itself. The section"
                                + " must cross the path, as path.locationAt(0) * section does, and be narrower than its"
                                + " tightest bend and than the gap between its turns"));
    }

    public static Topo revolve(Topo face, Axis axis, double degrees) {
        return Validation.attempt(
                        () -> Validation.rightWayOut(ShapeQueries.revolved(face, axis, degrees)),
                        solid -> Validation.isSound(solid, 3))
                .orElseThrow(() -> new AmalgamException("revolve: " + SubShapes.describe(face)
                        + (ShapeQueries.isFlat(face)
                                        && ShapeQueries.plane(face).normal().isParallelTo(axis.direction())
                                ? " faces along the axis " + axis
                                        + "; sketch it on a plane that holds the axis, such as XZ for Z"
                                : " crosses the axis " + axis + "; move it wholly to one side, or split it there")));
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
        double[] circle = Geometry.round(arc);
        Vector center = ShapeQueries.vector(circle, 1);
        Vector outward = ShapeQueries.position(arc, 0).minus(center);
        Axis axis = new Axis(center, outward.cross(ShapeQueries.tangent(arc, 0)));
        double reach = ShapeQueries.reach(center, ShapeQueries.roughBox(profile));
        Vector far = outward.normalized().multiply(reach);
        Vector up = axis.direction().multiply(reach);
        Topo halfPlane = PlanarFaces.polygon(
                center.minus(up), center.minus(up).plus(far), center.plus(up).plus(far), center.plus(up));
        return ShapeQueries.revolved(
                CheckedBoolean.common(profile, halfPlane),
                axis,
                Math.min(360, Math.toDegrees(ShapeQueries.length(arc) / circle[0])));
    }

    /** A section that is centred on the path and square to it sweeps its area times the path's length. */
    private static boolean hasPappusVolume(Topo solid, Topo section, Chain path) {
        if (!ShapeQueries.isFlat(section)
                || ShapeQueries.center(section).distanceTo(path.start()) > Tolerance.GAP
                || !ShapeQueries.plane(section).normal().isParallelTo(path.at(0).tangent())) {
            return true;
        }
        double expected = Measures.size(section, 2) * path.length();
        return Math.abs(ShapeQueries.volume(solid) - expected) <= 0.01 * expected;
    }

    /** Builds the outlines into a solid, and cuts from it the solids built from matching holes. */
    private static Supplier<Topo> withHoles(String operation, List<Topo> sections, Function<List<Topo>, Topo> build) {
        List<List<Topo>> tunnels = tunnels(operation, sections);
        List<Topo> outlines = sections.stream()
                .map(section -> section.type() == TopoType.FACE ? Topology.outerWire(section) : section)
                .toList();
        return () -> CheckedBoolean.cut(
                Validation.rightWayOut(build.apply(outlines)),
                tunnels.stream().map(build).map(Validation::rightWayOut).toList());
    }

    /** Each hole continues in the one that lies most alike, seen from the centre of the next section. */
    private static List<List<Topo>> tunnels(String operation, List<Topo> sections) {
        List<List<Topo>> tunnels = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            Topo section = sections.get(i);
            List<Topo> holes =
                    new ArrayList<>(section.type() == TopoType.FACE ? ShapeQueries.holes(section) : List.of());
            if (i == 0) {
                holes.forEach(hole -> tunnels.add(new ArrayList<>(List.of(hole))));
                continue;
            }
            if (holes.size() != tunnels.size()) {
                throw new AmalgamException(operation + ": the first section has "
                        + Numbers.count(tunnels.size(), "hole") + ", but section " + (i + 1) + " has " + holes.size()
                        + "; give each as many, or cut the holes afterwards");
            }
            Vector step = ShapeQueries.center(section).minus(ShapeQueries.center(sections.get(i - 1)));
            for (List<Topo> tunnel : tunnels) {
                Vector expected = ShapeQueries.center(tunnel.get(i - 1)).plus(step);
                holes.sort(Comparator.comparingDouble(
                        hole -> ShapeQueries.center(hole).distanceTo(expected)));
                tunnel.add(holes.remove(0));
            }
        }
        return tunnels;
    }
}
