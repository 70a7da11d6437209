package amalgam.internal.ops.curves;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Flat faces from closed outlines. */
public final class PlanarFaces {
    /** Z, leaning just enough to decide for upright planes too. */
    private static final Vector UPWARDS = new Vector(1e-6, -1e-3, 1);

    private PlanarFaces() {}

    /** Faces from loose edges, which must all close and lie in one plane; an outline within another is a hole. */
    public static Topo enclosedBy(String operation, List<Topo> edges) {
        List<Chain> loops = Chains.of(edges);
        if (!loops.stream().allMatch(Chain::isClosed)) {
            throw new AmalgamException(operation + ": the outline is open: " + Chains.smallestGap(loops));
        }
        Plane plane = planeOf(operation, Topology.compound(edges));
        return Strategies.of(operation, Validation.sound(2))
                .then("nested outlines", () -> Topology.group(nested(loops, plane)))
                .orElseThrow(cause -> new AmalgamException(operation + ": the outline " + crossing(edges)));
    }

    /** One face that faces along the plane's normal. */
    public static Topo face(Chain outline, Plane plane) {
        return Edges.planarFace(ShapeQueries.frame(plane), outline.wire(), List.of());
    }

    /** A flat face with straight sides. */
    public static Topo polygon(Vector... corners) {
        Chain outline = Chain.through(List.of(corners), true);
        return face(outline, planeOf("polygon", outline.wire()));
    }

    /** Faces from closed loops that do not cross: each loop lies in an even number of others, or is a hole. */
    public static List<Topo> nested(List<Chain> loops, Plane plane) {
        List<Topo> filled = loops.stream()
                .map(loop -> face(loop, plane))
                .sorted(Comparator.comparingDouble(face -> -Measures.size(face, 2)))
                .toList();
        Map<Topo, List<Topo>> holesByOutline = new LinkedHashMap<>();
        for (int i = 0; i < filled.size(); i++) {
            Topo around = smallestAround(filled, i);
            if (holesByOutline.containsKey(around)) {
                holesByOutline.get(around).add(Topology.outerWire(filled.get(i)));
            } else {
                holesByOutline.put(filled.get(i), new ArrayList<>());
            }
        }
        List<Topo> faces = new ArrayList<>();
        holesByOutline.forEach((outline, holes) -> faces.add(
                holes.isEmpty()
                        ? outline
                        : Edges.planarFace(ShapeQueries.frame(plane), Topology.outerWire(outline), holes)));
        return faces;
    }

    /**
     * The plane that a shape's edges lie in. It faces up, or else as XZ or YZ does. A straight line takes the first of
     * XY, XZ and YZ that it is parallel to.
     */
    public static Plane planeOf(String operation, Topo shape) {
        Vector point = ShapeQueries.center(shape.subShapes(TopoType.VERTEX).get(0));
        for (Plane standard : List.of(Plane.XY, Plane.XZ, Plane.YZ)) {
            Plane parallel = standard.offset(standard.toLocal(point).z());
            if (liesIn(shape, parallel)) {
                return parallel;
            }
        }
        Vector normal = Geometry.planeThrough(shape)
                .map(found -> ShapeQueries.vector(found, 3))
                .orElseThrow(
                        () -> new AmalgamException(operation + ": the edges do not lie in one plane (they fill the "
                                + ShapeQueries.box(shape) + "); draw them on one plane"));
        return new Plane(point, normal.dot(UPWARDS) < 0 ? normal.negative() : normal);
    }

    /** Whether {@link #planeOf} finds a plane. */
    public static boolean isFlat(Topo shape) {
        try {
            planeOf("", shape);
            return true;
        } catch (AmalgamException e) {
            return false;
        }
    }

    public static boolean liesIn(Topo shape, Plane plane) {
        return Chains.edgesOf(shape).stream()
                .allMatch(edge -> DoubleStream.of(0, 0.3, 0.55, 0.8, 1)
                        .allMatch(fraction -> Math.abs(plane.toLocal(ShapeQueries.position(edge, fraction))
                                        .z())
                                < Tolerance.ON));
    }

    /** Whether the faces of one shape, which do not overlap, lie in one plane and share no edge. */
    public static boolean lieApart(List<Topo> faces) {
        if (!faces.stream().allMatch(ShapeQueries::isFlat)) {
            return false;
        }
        Plane plane = ShapeQueries.plane(faces.get(0));
        return faces.stream()
                        .map(ShapeQueries::plane)
                        .allMatch(own -> own.normal().isParallelTo(plane.normal())
                                && Math.abs(plane.toLocal(own.origin()).z()) < Tolerance.ON)
                && (shareNo(faces, TopoType.VERTEX) || shareNo(faces, TopoType.EDGE));
    }

    private static boolean shareNo(List<Topo> faces, TopoType type) {
        List<Topo> all =
                faces.stream().flatMap(face -> face.subShapes(type).stream()).toList();
        return all.stream().map(Fingerprint::of).distinct().count() == all.size();
    }

    /** The faces come largest first, so only earlier ones can hold this one. */
    private static Topo smallestAround(List<Topo> filled, int index) {
        Topo inner = filled.get(index);
        Vector point = ShapeQueries.position(inner.subShapes(TopoType.EDGE).get(0), 0.37);
        for (int i = index - 1; i >= 0; i--) {
            if (ShapeQueries.roughBox(filled.get(i)).contains(point)
                    && ShapeQueries.distance(point, filled.get(i)) < Tolerance.ON) {
                return filled.get(i);
            }
        }
        return null;
    }

    private static String crossing(List<Topo> edges) {
        Set<Fingerprint> corners = Topology.compound(edges).subShapes(TopoType.VERTEX).stream()
                .map(Fingerprint::of)
                .collect(Collectors.toSet());
        return (edges.size() < 2
                        ? List.<Topo>of()
                        : Booleans.divided(edges, List.of()).subShapes(TopoType.VERTEX))
                .stream()
                        .filter(vertex -> !corners.contains(Fingerprint.of(vertex)))
                        .findFirst()
                        .map(vertex ->
                                "crosses itself at " + ShapeQueries.center(vertex) + "; reorder or move its points")
                        .orElse("touches itself or encloses no area; check its points");
    }
}
