package amalgam.internal.ops.sheet;

import amalgam.geometry.Axis;
import amalgam.geometry.Bend;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.UnionFind;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One side of a sheet: the faces that run into each other over its bends, each with its place on XY. */
final class Skin {
    /** The degrees by which a bend may miss being tangent to its flat. Tight jogs in imported parts miss by 2. */
    private static final double MAX_KINK = 5;

    /** A face, its chart, and the move within XY that joins it to its neighbours. */
    record Panel(Topo face, Chart chart, Location placement) {
        Vector flat(Vector point) {
            return chart.flat(point).moved(placement);
        }
    }

    private final Topo solid;
    private final Forms forms;
    private final Gauge gauge;

    /** +Z for the side that faces up on XY, and -Z for the other. */
    private final Vector facing;

    private final Map<Integer, Panel> panels = new LinkedHashMap<>();
    private final Map<Integer, Topo> laid = new HashMap<>();
    private final UnionFind bendGroups;

    /** Bends with no inner radius have no face on their inside, but take a strip of the blank all the same. */
    private final Map<Bend, Topo> sharpBends = new LinkedHashMap<>();

    Skin(Topo solid, Forms forms, Gauge gauge, int first, Panel root) {
        this.solid = solid;
        this.forms = forms;
        this.gauge = gauge;
        facing = root.placement.turn(Axis.Z.direction());
        bendGroups = new UnionFind(solid.count(TopoType.FACE));
        panels.put(first, root);
        Set<Integer> crossed = new HashSet<>();
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(first)); !waiting.isEmpty(); ) {
            int from = waiting.remove();
            for (Crease crease : forms.creasesOf(from)) {
                if (crossed.add(crease.edgeIndex())) {
                    cross(crease, from, waiting);
                }
            }
        }
    }

    static boolean isSharp(Crease crease) {
        List<Topo> faces = crease.solid().subShapes(TopoType.FACE);
        return ShapeQueries.isFlat(faces.get(crease.one())) && ShapeQueries.isFlat(faces.get(crease.other()))
                ? crease.isSharp()
                : Math.abs(crease.turn()) > MAX_KINK;
    }

    static Chart chart(Topo face, Gauge gauge) {
        if (ShapeQueries.isFlat(face)) {
            return Chart.Flat.of(face);
        }
        BendChart chart = BendChart.of(face, gauge).orElseThrow(() -> Refusals.notDevelopable(face));
        if (chart.innerRadius() < -gauge.slack()) {
            throw Refusals.tooTight(face, gauge);
        }
        return chart;
    }

    /** The move that takes two points of a chart to two of XY, and its +Z to a direction. */
    static Location placing(Vector from, Vector towards, Vector onto, Vector ontoTowards, Vector facing) {
        return new Plane(onto, facing, ontoTowards.minus(onto))
                .multiply(new Plane(from, Axis.Z.direction(), towards.minus(from))
                        .getLocation()
                        .inverse());
    }

    /** By the index of the face. */
    Map<Integer, Panel> panels() {
        return Collections.unmodifiableMap(panels);
    }

    List<Topo> faces() {
        return panels.values().stream().map(Panel::face).toList();
    }

    /** The side as faces on XY that face up. */
    List<Topo> pieces() {
        return Stream.concat(panels.keySet().stream().map(this::piece), sharpBends.values().stream())
                .toList();
    }

    Topo piece(int face) {
        return laid.computeIfAbsent(face, index -> {
            Panel panel = panels.get(index);
            Topo placed = ShapeQueries.moved(panel.chart.laid(panel.face), panel.placement);
            // All on one surface, or the kernel would not merge them.
            return Edges.planarFace(
                    ShapeQueries.frame(Plane.XY), Topology.outerWire(placed), ShapeQueries.holes(placed));
        });
    }

    List<Bend> bends() {
        Stream<Bend> round = panels.keySet().stream()
                .filter(face -> panels.get(face).chart instanceof BendChart)
                .collect(Collectors.groupingBy(bendGroups::find, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::bend);
        return Stream.concat(round, sharpBends.keySet().stream()).toList();
    }

    private Bend bend(List<Integer> faces) {
        Panel first = panels.get(faces.get(0));
        Location back = first.placement.inverse();
        List<Vector> outline = Sampling.onEdges(faces.stream().map(this::piece).toList()).stream()
                .map(point -> point.moved(back))
                .toList();
        double kinks = faces.stream()
                .flatMap(face -> forms.creasesOf(face).stream()
                        .filter(crease ->
                                !isSharp(crease) && panels.get(Forms.across(crease, face)).chart instanceof Chart.Flat))
                .mapToDouble(Crease::turn)
                .sum();
        return ((BendChart) first.chart).bendOver(outline, kinks).moved(first.placement);
    }

    /** A convex crease is the rim of the sheet, where this side ends. */
    private void cross(Crease crease, int from, Deque<Integer> waiting) {
        int to = Forms.across(crease, from);
        boolean sharp = isSharp(crease);
        if (sharp && crease.turn() >= 0) {
            return;
        }
        Panel near = panels.get(from);
        Vector start = ShapeQueries.position(crease.edge(), 0.2);
        Vector end = ShapeQueries.position(crease.edge(), 0.8);
        Vector gap = sharp ? sharpBend(crease, near, crease.one() == from) : Vector.ZERO;
        if (!panels.containsKey(to)) {
            Topo face = forms.face(to);
            Chart chart = chart(face, gauge);
            Location placement = placing(
                    chart.flat(start),
                    chart.flat(end),
                    near.flat(start).plus(gap),
                    near.flat(end).plus(gap),
                    facing);
            panels.put(to, new Panel(face, chart, placement));
            waiting.add(to);
        }
        Panel far = panels.get(to);
        if (Stream.of(start, end)
                .anyMatch(at -> near.flat(at).plus(gap).distanceTo(far.flat(at)) > 10 * gauge.slack())) {
            throw Refusals.closed(ShapeQueries.position(crease.edge(), 0.5));
        }
        if (near.chart instanceof BendChart one && far.chart instanceof BendChart other && one.sharesAxisWith(other)) {
            bendGroups.join(from, to);
        }
    }

    /** Notes a bend with no inner radius, and gives the step across it. A crease has its first face on its left. */
    private Vector sharpBend(Crease crease, Panel near, boolean fromLeft) {
        Vector middle = ShapeQueries.position(crease.edge(), 0.5);
        Vector inwards = crease.normal(crease.one(), 0.5)
                .plus(crease.normal(crease.other(), 0.5))
                .normalized();
        double depth = Thickness.depths(solid, List.of(new Sampling.Sample(middle, inwards)))[0];
        if (Geometry.type(crease.edge()) != Geometry.Type.LINE || Math.abs(depth - gauge.thickness()) > gauge.slack()) {
            throw Refusals.insideCorner(crease.edge(), gauge);
        }
        Vector start = near.flat(ShapeQueries.position(crease.edge(), 0));
        Vector end = near.flat(ShapeQueries.position(crease.edge(), 1));
        Vector gap = end.minus(start)
                .cross(facing)
                .normalized()
                .multiply((fromLeft ? 1 : -1) * gauge.allowance(0, -crease.turn()));
        sharpBends.put(
                new Bend(start.plus(gap.div(2)), end.plus(gap.div(2)), facing, -crease.turn(), 0),
                PlanarFaces.polygon(start, end, end.plus(gap), start.plus(gap)));
        return gap;
    }
}
