package amalgam.internal.ops.curves;

import amalgam.geometry.Plane;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where curves and faces meet in less than either: curves in points, and faces in curves or points. */
public final class Intersections {
    private Intersections() {}

    /** Whether two shapes can meet so. What lies in the plane of a flat face can only overlap or touch it. */
    public static boolean canCross(Topo one, Topo other) {
        return !liesInPlaneOf(one, other) && !liesInPlaneOf(other, one);
    }

    /** The curves along which two shapes of faces meet, or else the points; it may be empty. */
    public static Topo of(Topo one, Topo other) {
        List<Topo> parts = parts(one);
        Topo divided = Booleans.divided(parts, parts(other));
        if (ShapeQueries.dimension(one) == 2 && ShapeQueries.dimension(other) == 2) {
            List<Topo> shared = Chains.edgesOf(Topology.compound(divided.subShapes(TopoType.EDGE))).stream()
                    .filter(edge -> SubShapes.liesOn(edge, other.pieces()))
                    .toList();
            if (!shared.isEmpty()) {
                return Chains.union(shared);
            }
        }
        Map<Fingerprint, Topo> points = new TreeMap<>();
        divided.subShapes(TopoType.VERTEX).stream()
                .filter(vertex -> SubShapes.liesOn(vertex, other.pieces()))
                .forEach(vertex -> points.putIfAbsent(Fingerprint.of(vertex), vertex));
        return Topology.group(List.copyOf(points.values()));
    }

    private static List<Topo> parts(Topo shape) {
        return shape.subShapes(ShapeQueries.element(ShapeQueries.dimension(shape)));
    }

    private static boolean liesInPlaneOf(Topo shape, Topo faces) {
        List<Topo> all = faces.subShapes(TopoType.FACE);
        if (all.isEmpty() || !all.stream().allMatch(ShapeQueries::isFlat)) {
            return false;
        }
        Plane plane = ShapeQueries.plane(all.get(0));
        return shape.subShapes(TopoType.FACE).stream().allMatch(ShapeQueries::isFlat)
                && PlanarFaces.liesIn(shape, plane)
                && PlanarFaces.liesIn(faces, plane);
    }
}
