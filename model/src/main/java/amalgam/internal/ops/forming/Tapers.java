package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.OffsetCurve;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Extrusions with sloping walls. Corners stay sharp. */
public final class Tapers {
    private Tapers() {}

    /** A positive angle narrows. */
    public static Topo extruded(Topo face, Vector by, double angle) {
        if (!ShapeQueries.isFlat(face) || !ShapeQueries.plane(face).normal().isParallelTo(by)) {
            throw new AmalgamException(
                    "extrude: a taper needs a flat face pushed along its normal; leave out dir:, or use loft");
        }
        Topo base = ShapeQueries.facing(face, by);
        Plane plane = ShapeQueries.plane(base);
        double inset = by.getLength() * Math.tan(Math.toRadians(angle));
        Topo prism = ShapeQueries.extruded(base, by);
        return Strategies.of("extrude", new TaperDefinition(base, by, inset))
                .then(
                        "drafted walls",
                        () -> isPlain(base) ? Drafts.byKernel(prism, walls(prism, plane), plane, angle) : null)
                .then("wedges", () -> isPlain(base) ? byWedges(prism, base, by, inset) : null)
                .then("ruled walls", () -> RuledTaper.on(base, by, inset))
                .firstIf(hasCornerOfArcs(base), "wedges")
                .orElseThrow(cause -> Checks.refuse(
                        "extrude",
                        "taper",
                        angle,
                        "the walls then run into each other within " + Numbers.text(by.getLength()) + " mm (" + cause
                                + "); use a smaller taper or amount"));
    }

    /** Whether a face has only straight and circular edges. */
    static boolean isPlain(Topo face) {
        return Chains.edgesOf(face).stream()
                .allMatch(edge -> Geometry.type(edge).isLineOrCircle());
    }

    /** The kernel never ends on a draft of the two cones that meet there. */
    private static boolean hasCornerOfArcs(Topo face) {
        return CornerBlends.outlines("extrude", face).stream()
                .flatMap(chain -> IntStream.range(0, chain.edges().size()).mapToObj(i -> Corner.at(chain, i)))
                .anyMatch(corner -> corner.turn() > Tolerance.SMOOTH_FACES
                        && Geometry.type(corner.before()) == Geometry.Type.CIRCLE
                        && Geometry.type(corner.after()) == Geometry.Type.CIRCLE);
    }

    private static int[] walls(Topo prism, Plane plane) {
        List<Topo> faces = prism.subShapes(TopoType.FACE);
        return IntStream.range(0, faces.size())
                .filter(i -> !ShapeQueries.isFlat(faces.get(i))
                        || !ShapeQueries.plane(faces.get(i)).normal().isParallelTo(plane.normal()))
                .toArray();
    }

    /** A wedge along each edge and a pyramid at each open corner. This copes with edges that vanish on the way up. */
    private static Topo byWedges(Topo prism, Topo base, Vector by, double inset) {
        Vector up = by.normalized();
        List<Topo> wedges = new ArrayList<>();
        for (Chain chain : CornerBlends.outlines("extrude", base)) {
            for (int i = 0; i < chain.edges().size(); i++) {
                Topo edge = chain.edges().get(i);
                Corner corner = Corner.at(chain, i);
                Vector foot = corner.point();
                Topo profile = PlanarFaces.polygon(
                        foot,
                        foot.plus(by),
                        new OffsetCurve(edge, up, inset).at(0).plus(by));
                if (Geometry.type(edge) == Geometry.Type.LINE) {
                    wedges.add(ShapeQueries.extruded(
                            profile, ShapeQueries.position(edge, 1).minus(foot)));
                } else {
                    wedges.add(Revolutions.alongArc(profile, edge));
                }
                if (PlanarOffset.opens(corner, up, inset)) {
                    List<Vector> top = Stream.concat(Stream.of(foot), PlanarOffset.mitre(corner, up, inset).stream())
                            .map(by::plus)
                            .toList();
                    wedges.add(pyramid(foot, top));
                }
            }
        }
        wedges.replaceAll(Validation::rightWayOut);
        return inset > 0
                ? CheckedBoolean.cut(prism, wedges)
                : CheckedBoolean.union(
                        Stream.concat(Stream.of(prism), wedges.stream()).toList());
    }

    private static Topo pyramid(Vector tip, List<Vector> base) {
        List<Topo> faces = new ArrayList<>(List.of(PlanarFaces.polygon(base.toArray(Vector[]::new))));
        for (int i = 0; i < base.size(); i++) {
            faces.add(PlanarFaces.polygon(tip, base.get(i), base.get((i + 1) % base.size())));
        }
        return Edges.sewn(faces, Tolerance.TOUCHING);
    }
}
