package amalgam.internal.ops.offsets;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Hollows a duct or a funnel: a ring of free-form faces between two parallel flat ends. The other side of the wall is
 * lofted through the curves in which the offset surfaces cross a stack of planes. The kernel cannot trim such offset
 * surfaces where their faces begin tangent and end in a corner, as from a circle to a square.
 */
final class OffsetBySections {
    private static final int LEVELS = 7;
    private static final int POINTS_AN_EDGE = 9;
    private static final int NEWTON_STEPS = 4;

    /** Below so many degrees between two faces, their offsets cross too flatly to find where. */
    private static final double FLAT_CORNER = 2;

    private final Offset offset;
    private final List<Topo> walls;

    private OffsetBySections(Offset offset, List<Topo> walls) {
        this.offset = offset;
        this.walls = walls;
    }

    /** Null unless the solid is of that kind, with one end open at least, and both if the wall lies outside. */
    static Topo of(Offset offset) {
        if (!offset.isHollow() || !ShapeQueries.isFlat(offset.openFaces().get(0))) {
            return null;
        }
        Plane mouth = ShapeQueries.plane(offset.openFaces().get(0));
        Map<Boolean, List<Topo>> isEnd = offset.solid().subShapes(TopoType.FACE).stream()
                .collect(Collectors.partitioningBy(face -> ShapeQueries.isFlat(face)
                        && ShapeQueries.plane(face).normal().isParallelTo(mouth.normal())));
        boolean bothOpen = offset.openings().length == 2;
        if (isEnd.get(true).size() != 2
                || !isEnd.get(true).containsAll(offset.openFaces())
                || !bothOpen && offset.amount() > 0
                || ShapeQueries.genus(offset.solid()) > 0) {
            return null;
        }
        double depth = ShapeQueries.box(offset.solid(), mouth).min().z() + (bothOpen ? 0 : offset.thickness());
        OffsetBySections sections = new OffsetBySections(offset, isEnd.get(false));
        List<Topo> outlines = IntStream.range(0, LEVELS)
                .mapToObj(level -> sections.outline(mouth.offset(depth * level / (LEVELS - 1))))
                .toList();
        List<Topo> faces = new ArrayList<>(offset.keptFaces());
        faces.addAll(Sweeps.lofted(outlines, false, false).subShapes(TopoType.FACE));
        faces.add(sections.rim(offset.openFaces().get(0), outlines.get(0)));
        faces.add(
                bothOpen
                        ? sections.rim(offset.openFaces().get(1), outlines.get(LEVELS - 1))
                        : Edges.planarFace(
                                ShapeQueries.frame(mouth.offset(depth)), outlines.get(LEVELS - 1), List.of()));
        return Edges.sewn(faces, 10 * Tolerance.GAP);
    }

    /** Whether an edge between two walls is smooth at one end and sharp at the other. */
    static boolean hasFadingCrease(Topo solid) {
        return Crease.all(solid).stream()
                .filter(crease -> Geometry.type(crease.face(crease.one())).isFreeFormSurface())
                .anyMatch(crease ->
                        Math.abs(crease.turnAt(0.001)) < FLAT_CORNER != Math.abs(crease.turnAt(0.999)) < FLAT_CORNER);
    }

    private Topo rim(Topo opening, Topo outline) {
        List<Topo> wires = List.of(Topology.outerWire(opening), outline);
        int outer = offset.amount() < 0 ? 0 : 1;
        return Edges.planarFace(
                ShapeQueries.frame(ShapeQueries.plane(opening)), wires.get(outer), List.of(wires.get(1 - outer)));
    }

    private Topo outline(Plane level) {
        // Not merged as other sections are, since each wall must keep an edge of its own.
        List<Topo> cut = Booleans.combined(
                        Operation.COMMON, List.of(Slices.sheet(offset.solid(), level)), List.of(offset.solid()), 0)
                .subShapes(TopoType.FACE);
        if (cut.size() != 1) {
            throw new KernelException("a section of the solid is not one face");
        }
        List<Topo> edges = Topology.edgesInOrder(Topology.outerWire(cut.get(0)));
        List<Topo> faces = edges.stream().map(this::wallOf).toList();
        List<Vector> corners = IntStream.range(0, edges.size())
                .mapToObj(i -> corner(
                        faces.get(Math.floorMod(i - 1, edges.size())),
                        faces.get(i),
                        ShapeQueries.position(edges.get(i), 0),
                        level))
                .toList();
        return new Chain(IntStream.range(0, edges.size())
                        .mapToObj(i -> parallel(
                                edges.get(i), faces.get(i), corners.get(i), corners.get((i + 1) % edges.size()), level))
                        .toList())
                .wire();
    }

    private Topo wallOf(Topo edge) {
        Vector middle = ShapeQueries.position(edge, 0.5);
        return Collections.min(
                walls,
                Comparator.comparingDouble(face -> Sampling.nearest(List.of(middle), List.of(face), offset.thickness())
                        .get(0)
                        .distance()));
    }

    private Topo parallel(Topo edge, Topo face, Vector start, Vector end, Plane level) {
        boolean closed = start.equals(end);
        double from = closed ? 0 : Geometry.fractionNearest(edge, start.toArray());
        double to = closed ? 1 : Geometry.fractionNearest(edge, end.toArray());
        int count = closed ? 4 * POINTS_AN_EDGE : POINTS_AN_EDGE;
        List<Vector> points = new ArrayList<>(List.of(start));
        for (int i = 1; i < count; i++) {
            points.add(beside(face, ShapeQueries.position(edge, from + (to - from) * i / count), level));
        }
        if (!closed) {
            points.add(end);
        }
        return Edges.interpolated(ShapeQueries.numbers(points), new double[0], closed);
    }

    /** A point of the plane, near the given one, at the wall's distance from a face's surface. */
    private Vector beside(Topo face, Vector near, Plane level) {
        Vector point = near;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Sample foot = Sampling.onSurface(face, point);
            Vector way = level.normal().cross(foot.normal()).cross(level.normal());
            point = point.plus(way.multiply(shortfall(foot, point) / way.dot(foot.normal())));
        }
        return point;
    }

    /** Likewise, from both of two faces. */
    private Vector corner(Topo before, Topo after, Vector near, Plane level) {
        Vector point =
                beside(before, near, level).plus(beside(after, near, level)).div(2);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Sample one = Sampling.onSurface(before, point);
            Sample other = Sampling.onSurface(after, point);
            double determinant = one.normal().cross(other.normal()).dot(level.normal());
            if (Math.abs(determinant) < Math.toRadians(FLAT_CORNER)) {
                break;
            }
            point = point.plus(other.normal()
                    .cross(level.normal())
                    .multiply(shortfall(one, point))
                    .plus(level.normal().cross(one.normal()).multiply(shortfall(other, point)))
                    .div(determinant));
        }
        return point;
    }

    private double shortfall(Sample foot, Vector point) {
        return foot.lifted(offset.amount()).minus(point).dot(foot.normal());
    }
}
