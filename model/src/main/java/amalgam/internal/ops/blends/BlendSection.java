package amalgam.internal.ops.blends;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Crease;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A fillet or a chamfer as it should look in the plane across one point of its edge.
 *
 * @param corner the point of the edge
 * @param first where the blend meets the surface of the crease's first face
 * @param middle halfway along the arc or the bevel
 * @param second where it meets the other surface
 */
record BlendSection(Crease crease, boolean convex, Vector corner, Vector first, Vector middle, Vector second) {
    /** How far it reaches from the edge. */
    double setback() {
        return Math.max(corner.distanceTo(first), corner.distanceTo(second));
    }

    /** Where it meets the two surfaces. */
    Stream<Vector> rims() {
        return Stream.of(first, second);
    }

    /** Where it meets a face of the solid, if that is one of its two. */
    Optional<Vector> rimOn(int face) {
        return Optional.ofNullable(face == crease.one() ? first : face == crease.other() ? second : null);
    }

    List<Vector> points() {
        return List.of(corner, first, middle, second);
    }

    /** The face between the blend and the two surfaces: what a convex edge loses, or a concave one gains. */
    Topo face() {
        List<Topo> edges = List.of(
                flank(crease.one(), corner, first),
                Arcs.orLine(first, middle, second),
                flank(crease.other(), second, corner));
        return PlanarFaces.face(
                new Chain(edges), new Plane(corner, first.minus(corner).cross(second.minus(corner))));
    }

    private Topo flank(int face, Vector from, Vector to) {
        return Arcs.orLine(
                from,
                Sampling.onSurface(crease.face(face), from.plus(to).div(2)).point(),
                to);
    }
}
