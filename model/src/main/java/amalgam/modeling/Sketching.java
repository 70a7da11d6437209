package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.curves.LooseEnds;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.planar.PlanarHull;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.planar.Projections;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.shape.Shape;
import java.util.List;
import java.util.function.Function;

/** Operations that make and change flat faces. */
public final class Sketching {
    private Sketching() {}

    /**
     * Fills closed curves in one plane, where they are. An outline within another is a hole. Where a curve ends part-way
     * along another, what hangs over is left out.
     *
     * @throws AmalgamException if an outline is open, crosses itself or is not flat
     */
    public static Shape makeFace(Shape curves) {
        return fromEdges("makeFace", curves, edges -> PlanarFaces.enclosedBy("makeFace", LooseEnds.trimmed(edges)));
    }

    /**
     * The convex face round curves or faces in one plane.
     *
     * @throws AmalgamException if they are not in one plane
     */
    public static Shape makeHull(Shape shapes) {
        Kinds.requireContent("makeHull", shapes);
        return Shapes.from("makeHull", 2, List.of(shapes), in -> PlanarHull.of(Chains.edgesOf(in.get(0))));
    }

    /**
     * Each edge of flat curves as a band with square ends, centred on the edge.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the curves are not in one plane
     */
    public static Shape trace(Shape curves, double lineWidth) {
        Checks.size("trace", "lineWidth", lineWidth);
        return fromEdges(
                "trace",
                curves,
                edges -> {
                    Plane plane = PlanarFaces.planeOf("trace", Topology.compound(edges));
                    return CheckedBoolean.union(edges.stream()
                            .map(edge -> PlanarOffset.band(edge, plane, lineWidth))
                            .toList());
                },
                lineWidth);
    }

    /**
     * Replaces an edge of a face by the largest arc that touches it and both its neighbours.
     *
     * @throws AmalgamException unless one edge is selected, and such an arc exists
     */
    public static Shape fullRound(Shape faces, Shape edge) {
        Kinds.require("fullRound", "the shape", faces, 2);
        Kinds.require("fullRound", "the selection", edge, 1);
        Checks.within("fullRound", "the number of selected edges", edge.edges().size(), 1, 1);
        return Shapes.from(
                "fullRound",
                2,
                List.of(faces, edge),
                in -> CornerBlends.fullRound(
                        in.get(0), Chains.edgesOf(in.get(1)).get(0)));
    }

    /**
     * The faces in which a plane cuts solids, where they are.
     *
     * @throws AmalgamException unless the shape is made of solids
     */
    public static Shape section(Shape solids, Plane plane) {
        Kinds.require("section", "the shape", solids, 3);
        return Shapes.each("section", solids, topo -> Slices.section(topo, plane), 2, plane);
    }

    /**
     * The shadow of vertices, curves or faces on a plane, cast along its normal.
     *
     * @throws AmalgamException if the shapes are solids
     */
    public static Shape project(Shape shapes, Plane plane) {
        int dimension = Kinds.require("project", "the shapes", shapes, 2, 1, 0);
        return Shapes.from("project", dimension, List.of(shapes), in -> Projections.ontoPlane(in.get(0), plane), plane);
    }

    /**
     * Where curves or faces, cast along a direction, first meet the surface of a target.
     *
     * @throws AmalgamException if they miss the target
     */
    public static Shape project(Shape shapes, Shape target, Vector direction) {
        int dimension = Kinds.require("project", "the shapes", shapes, 2, 1);
        Kinds.require("project", "the target", target, 3, 2);
        Shape shadow = Shapes.from(
                "project",
                dimension,
                List.of(shapes, target),
                in -> Projections.ontoShape(in.get(0), in.get(1), direction.normalized()),
                direction);
        if (shadow.isEmpty()) {
            throw new AmalgamException(
                    "project: going along " + direction + ", the shapes miss the target; move them, or give dir:");
        }
        return shadow;
    }

    private static Shape fromEdges(
            String operation, Shape curves, Function<List<Topo>, Topo> make, Object... arguments) {
        Kinds.require(operation, "the outline", curves, 1);
        return Shapes.from(operation, 2, List.of(curves), in -> make.apply(Chains.edgesOf(in.get(0))), arguments);
    }
}
