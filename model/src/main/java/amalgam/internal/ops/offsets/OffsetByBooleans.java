package amalgam.internal.ops.offsets;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Primitives;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.Revolutions;
import amalgam.internal.ops.forming.Sweep;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Offsets made by booleans, from a slab on each face, a rod along each edge where the slabs part, and a ball at its
 * ends. That is slow, but copes where the kernel's own offset does not: where a solid splits, or a rib is left solid.
 */
final class OffsetByBooleans {
    private static final int MAX_FACES = 80;

    private OffsetByBooleans() {}

    /** Null where this way does not apply. */
    static Topo of(Offset offset) {
        Topo solid = offset.solid();
        double amount = offset.amount();
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        if (offset.kind() != Kind.ARC
                || faces.size() > MAX_FACES
                || faces.stream().anyMatch(face -> Geometry.type(face).isFreeFormSurface())) {
            return null;
        }
        // Slabs and rods along free-form edges graze each other, and the kernel takes minutes to fail on that.
        if (Crease.all(solid).stream()
                .anyMatch(crease -> !Geometry.type(crease.edge()).isLineOrCircle())) {
            return null;
        }
        List<Topo> rods = new ArrayList<>();
        List<Topo> balls = new ArrayList<>();
        Map<Fingerprint, Integer> rodsAt = new HashMap<>();
        for (Crease crease : Crease.all(solid)) {
            if (crease.bordersOn(offset.openings())) {
                // A slab ends square to its face, and must not stop short of the opening.
                if (amount < 0
                        ? crease.turn() < 90 - Tolerance.SMOOTH_FACES
                        : Math.abs(crease.turn() - 90) > Tolerance.SMOOTH_FACES) {
                    return null;
                }
            } else if (!offset.isOpening(crease.one())
                    && crease.turn() * Math.signum(amount) > Tolerance.SMOOTH_FACES) {
                rods.add(rod(crease.edge(), Math.abs(amount)));
                for (Topo end : crease.edge().subShapes(TopoType.VERTEX)) {
                    if (rodsAt.merge(Fingerprint.of(end), 1, Integer::sum) == 2) {
                        balls.add(ShapeQueries.moved(
                                Primitives.sphere(Math.abs(amount), -Math.PI / 2, Math.PI / 2, 2 * Math.PI),
                                Location.at(ShapeQueries.center(end))));
                    }
                }
            }
        }
        Stream<Topo> slabs = offset.keptFaces().stream().map(face -> slab(face, offset));
        Topo moved = solid;
        // One at a time: together, the kernel would also intersect the tools with each other, wherever they graze.
        for (Topo tool : Stream.of(slabs, rods.stream(), balls.stream())
                .flatMap(each -> each)
                .toList()) {
            moved = amount > 0 ? CheckedBoolean.union(List.of(moved, tool)) : CheckedBoolean.cut(moved, List.of(tool));
        }
        if (!offset.isHollow()) {
            return moved;
        }
        return amount > 0 ? CheckedBoolean.cut(moved, List.of(solid)) : CheckedBoolean.cut(solid, List.of(moved));
    }

    /** That of a pin, a bore or a fillet that is too tight for the amount reaches just to its axis. */
    private static Topo slab(Topo face, Offset offset) {
        if (Geometry.type(face) != Geometry.Type.CYLINDER || !offset.collapses(face)) {
            return Thickening.thicken(face, 0, offset.amount());
        }
        Topo arc = Chains.edgesOf(face).stream()
                .filter(edge -> Geometry.type(edge) == Geometry.Type.CIRCLE)
                .max(Comparator.comparingDouble(ShapeQueries::length))
                .orElseThrow(() -> new KernelException("a tight face has no arc"));
        Axis axis = Arcs.axis(arc);
        Vector start = ShapeQueries.position(arc, 0);
        Vector along = axis.direction()
                .multiply(2 * ShapeQueries.center(face).minus(start).dot(axis.direction()));
        Topo profile = PlanarFaces.polygon(
                axis.origin(), start, start.plus(along), axis.origin().plus(along));
        return Validation.rightWayOut(Revolutions.alongArc(profile, arc));
    }

    private static Topo rod(Topo edge, double radius) {
        Plane start = new Plane(ShapeQueries.position(edge, 0), ShapeQueries.tangent(edge, 0));
        Topo disc = PlanarFaces.face(
                new Chain(List.of(Edges.ellipse(ShapeQueries.frame(start), radius, radius, 0, 2 * Math.PI))), start);
        return Geometry.type(edge) == Geometry.Type.CIRCLE
                ? Validation.rightWayOut(Revolutions.alongArc(disc, edge))
                : Sweep.of(List.of(disc), edge);
    }
}
