package amalgam.internal.ops.hulls;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.PlanarHull;
import amalgam.internal.ops.surfaces.Samples;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Hulls that follow from a hull in a plane, and so keep their curves. */
final class FlatHulls {
    private static final int MAX_DIRECTIONS = 6;

    private FlatHulls() {}

    /** The hull of those edges and vertices of a shape that lie in a plane. */
    static Topo within(Topo shape, Plane plane) {
        List<Topo> curved = curvedEdges(shape).stream()
                .filter(edge -> PlanarFaces.liesIn(edge, plane))
                .toList();
        List<Vector> corners = Samples.corners(shape).stream()
                .filter(corner -> Math.abs(plane.toLocal(corner).z()) < Tolerance.ON)
                .toList();
        return round(curved, corners);
    }

    /** The normals of the first few planes that hold curved edges. Only along these can the hull be a prism. */
    static List<Vector> directions(Topo shape) {
        List<Vector> found = new ArrayList<>();
        curvedEdges(shape).stream()
                .takeWhile(edge -> found.size() < MAX_DIRECTIONS)
                .flatMap(edge -> Geometry.planeThrough(edge).stream())
                .map(plane -> ShapeQueries.vector(plane, 3))
                .filter(normal -> found.stream().noneMatch(normal::isParallelTo))
                .forEachOrdered(found::add);
        return found;
    }

    /** The hull of the lowest level along a direction, extruded to the highest. Null if there is only one. */
    static Topo prism(Topo shape, Vector up) {
        DoubleSummaryStatistics levels =
                Samples.corners(shape).stream().mapToDouble(up::dot).summaryStatistics();
        double height = levels.getMax() - levels.getMin();
        return height < Tolerance.ON
                ? null
                : Validation.rightWayOut(ShapeQueries.extruded(
                        within(shape, new Plane(up.multiply(levels.getMin()), up)), up.multiply(height)));
    }

    /** The hull of a section along an axis, revolved. Null unless each piece has a circle about one axis. */
    static Topo turned(Topo shape) {
        List<Axis> axes = circleAxes(shape);
        Axis axis = axes.stream()
                .limit(MAX_DIRECTIONS)
                .filter(candidate -> shape.pieces().stream().allMatch(piece -> turnsAbout(piece, candidate)))
                .findFirst()
                .orElse(null);
        if (axis == null) {
            return null;
        }
        Vector out = new Plane(axis.origin(), axis.direction()).xDir();
        Plane plane = new Plane(axis.origin(), out.cross(axis.direction()), out);
        List<Topo> curved = shape.pieces().stream()
                .filter(piece -> piece.type() == TopoType.SOLID)
                .flatMap(solid -> curvedEdges(Slices.section(solid, plane)).stream())
                .toList();
        List<Vector> corners = Samples.corners(shape).stream()
                .map(corner -> Vector.of(distance(corner, axis), axis.positionOf(corner)))
                .flatMap(corner -> Stream.of(corner, Vector.of(-corner.x(), corner.y())))
                .map(plane::multiply)
                .toList();
        Topo half = Slices.above(round(curved, corners), new Plane(axis.origin(), out));
        return CheckedBoolean.cleaned(Validation.rightWayOut(ShapeQueries.revolved(half, axis, 360)), 3);
    }

    private static boolean turnsAbout(Topo piece, Axis axis) {
        if (piece.type() == TopoType.VERTEX || Ball.filling(piece).isPresent()) {
            return distance(ShapeQueries.center(piece), axis) < Tolerance.ON;
        }
        return circleAxes(piece).stream()
                .anyMatch(own ->
                        own.direction().isParallelTo(axis.direction()) && distance(own.origin(), axis) < Tolerance.ON);
    }

    private static List<Axis> circleAxes(Topo shape) {
        return curvedEdges(shape).stream()
                .filter(edge -> Geometry.type(edge) == Geometry.Type.CIRCLE)
                .map(Geometry::round)
                .map(round -> new Axis(ShapeQueries.vector(round, 1), ShapeQueries.vector(round, 4)))
                .toList();
    }

    private static double distance(Vector point, Axis axis) {
        return point.minus(axis.origin()).cross(axis.direction()).getLength();
    }

    /** A hull in a plane takes only edges, so corners are given to it as lines between them. */
    private static Topo round(List<Topo> curved, List<Vector> corners) {
        List<Topo> edges = new ArrayList<>(curved);
        edges.addAll(Chain.through(corners, false).edges());
        return edges.isEmpty() ? Topology.compound(edges) : PlanarHull.of(edges);
    }

    private static List<Topo> curvedEdges(Topo shape) {
        return Chains.edgesOf(shape).stream()
                .filter(edge -> Geometry.type(edge) != Geometry.Type.LINE)
                .toList();
    }
}
