package amalgam.internal.ops.planar;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Offsets;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Shadows of vertices, curves and faces. */
public final class Projections {
    private Projections() {}

    /** Along the plane's normal. */
    public static Topo ontoPlane(Topo shape, Plane plane) {
        List<Topo> shadows = new ArrayList<>();
        for (Topo piece : shape.pieces()) {
            if (piece.type() == TopoType.VERTEX) {
                shadows.add(ShapeQueries.vertex(foot(ShapeQueries.center(piece), plane)));
            } else if (piece.type().dimension() == 1) {
                Chains.of(flattened(piece, plane)).forEach(chain -> shadows.add(chain.wire()));
            } else {
                piece.subShapes(TopoType.FACE).forEach(face -> shadows.add(shadow(face, plane)));
            }
        }
        return CheckedBoolean.union(shadows);
    }

    /** Where faces or curves first meet a target's surface, going along a direction. */
    public static Topo ontoShape(Topo shape, Topo target, Vector direction) {
        List<Topo> hits = new ArrayList<>();
        for (Topo piece : shape.pieces()) {
            Vector far =
                    direction.multiply(ShapeQueries.reach(ShapeQueries.center(piece), ShapeQueries.roughBox(target)));
            int dimension = piece.type().dimension();
            Topo beam = dimension == 1
                    ? ShapeQueries.extruded(Chains.single("project", piece).wire(), far)
                    : Validation.rightWayOut(ShapeQueries.extruded(piece, far));
            Stream<Topo> met = dimension == 2
                    ? target.subShapes(TopoType.FACE).stream()
                            .flatMap(face -> CheckedBoolean.common(face, beam).subShapes(TopoType.FACE).stream())
                    : Booleans.divided(beam.subShapes(TopoType.FACE), target.subShapes(TopoType.FACE))
                            .subShapes(TopoType.EDGE)
                            .stream()
                            .filter(edge -> DoubleStream.of(0.2, 0.5, 0.8)
                                    .allMatch(t -> ShapeQueries.distance(
                                                    ShapeQueries.position(edge, t), ShapeQueries.skin(target))
                                            < Tolerance.GAP));
            met.filter(part -> isLit(part, piece, target, direction)).forEach(hits::add);
        }
        return hits.isEmpty() || hits.get(0).type() == TopoType.FACE ? Topology.group(hits) : Chains.union(hits);
    }

    /** Whether nothing of the target lies between a part of its surface and what casts the shadow. */
    private static boolean isLit(Topo part, Topo source, Topo target, Vector direction) {
        Vector point = part.type() == TopoType.FACE ? ShapeQueries.pointOn(part) : ShapeQueries.position(part, 0.5);
        Topo ray = ShapeQueries.line(
                point, point.minus(direction.multiply(ShapeQueries.reach(point, ShapeQueries.roughBox(source)))));
        Vector origin = ShapeQueries.vector(Measures.nearest(ray, source), 1);
        return origin.distanceTo(point) < 0.02
                || !Relations.intersects(
                        ShapeQueries.line(
                                point.minus(direction.multiply(0.01)), origin.plus(direction.multiply(0.005))),
                        ShapeQueries.skin(target));
    }

    private static Topo shadow(Topo face, Plane plane) {
        if (ShapeQueries.isFlat(face)
                && Math.abs(ShapeQueries.plane(face).normal().dot(plane.normal())) < Tolerance.TOUCHING) {
            throw new AmalgamException("project: " + SubShapes.describe(face)
                    + " stands edge-on to the plane, so its shadow has no area; project its edges instead");
        }
        return Topology.group(PlanarFaces.enclosedBy("project", flattened(face, plane)).pieces().stream()
                .map(flat -> ShapeQueries.facing(flat, plane.normal()))
                .toList());
    }

    private static List<Topo> flattened(Topo shape, Plane plane) {
        List<Topo> edges = new ArrayList<>();
        for (Topo edge : Chains.edgesOf(shape)) {
            Vector start = ShapeQueries.position(edge, 0);
            if (PlanarFaces.liesIn(edge, plane.offset(plane.toLocal(start).z()))) {
                edges.add(
                        ShapeQueries.moved(edge, Location.at(foot(start, plane).minus(start))));
            } else if (Geometry.type(edge) == Geometry.Type.LINE) {
                edges.addAll(Chain.through(
                                List.of(foot(start, plane), foot(ShapeQueries.position(edge, 1), plane)), false)
                        .edges());
            } else {
                Topo wire = new Chain(List.of(edge)).wire();
                edges.addAll(Chains.edgesOf(Offsets.projected(
                        wire, Slices.sheet(edge, plane), plane.normal().toArray())));
            }
        }
        return edges;
    }

    private static Vector foot(Vector point, Plane plane) {
        return point.minus(plane.normal().multiply(plane.toLocal(point).z()));
    }
}
