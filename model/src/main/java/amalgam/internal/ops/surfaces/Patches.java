package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Surfaces;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Faces through grids of points, and within outlines. They face up, or outwards if they go round. */
public final class Patches {
    /** Z, leaning just enough to decide for upright faces too, as it does for flat ones. */
    private static final Vector UPWARDS = new Vector(1e-6, -1e-3, 1);
    /** How far a patch may miss its outline and its points. */
    private static final double MAX_MISS = 0.002;

    private static final int MAX_PROBES = 24;

    private Patches() {}

    /** The rows are equally long. Where the last row or column repeats the first, the face closes smoothly. */
    public static Topo throughGrid(List<List<Vector>> rows) {
        List<List<Vector>> columns = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
        boolean closedDown = isClosed("row", rows);
        boolean closedAcross = isClosed("column", columns);
        List<Vector> points = rows.stream().flatMap(List::stream).toList();
        Topo face = Strategies.of("surface", through(points, Tolerance.ON))
                .then(
                        "bicubic spline",
                        () -> Surfaces.throughGrid(ShapeQueries.numbers(points), columns.size(), closedDown, closedAcross))
                .orElseThrow(cause -> new AmalgamException("surface: no sound face passes through these points: " + cause
                        + "; give them in order, row by row, and evenly spread"));
        return closedDown || closedAcross ? Shells.facingOut(face) : Shells.facing(face, point -> UPWARDS);
    }

    /** Within closed outlines: any number in a plane, or else one. It is bent to pass through the points. */
    public static Topo within(Topo curves, List<Vector> points) {
        List<Chain> loops = Chains.of(curves);
        if (!loops.stream().allMatch(Chain::isClosed)) {
            throw new AmalgamException("patch: the outline is open: " + Chains.smallestGap(loops));
        }
        if (points.isEmpty() && Geometry.planeThrough(curves).isPresent()) {
            return PlanarFaces.enclosedBy("patch", Chains.edgesOf(curves));
        }
        if (loops.size() > 1) {
            throw new AmalgamException("patch: there are outlines at " + loops.get(0).start() + " and at "
                    + loops.get(1).start() + ", but a curved patch takes one; patch each alone, or loft between them");
        }
        Chain outline = loops.get(0);
        Strategies strategies = Strategies.of("patch", definition(outline, points))
                .then("Coons patch", () -> points.isEmpty() && hasFourCorners(outline) ? Surfaces.coons(outline.edges()) : null);
        for (int fineness : new int[] {1, 2, 4}) {
            strategies.then(
                    "thin plate " + fineness, () -> Surfaces.filling(outline.edges(), ShapeQueries.numbers(points), fineness));
        }
        return Shells.facing(
                strategies.orElseThrow(cause -> new AmalgamException("patch: no smooth face fits the outline from "
                        + outline.start() + ": " + cause + "; divide it with another curve, and patch each part")),
                point -> UPWARDS);
    }

    /** A face through the points, whose rim is the outline, and which does not swing far out of their box. */
    static Definition definition(Chain outline, List<Vector> points) {
        List<Vector> rim = outline.edges().stream()
                .flatMap(edge -> DoubleStream.of(0, 0.1, 0.45, 0.8).mapToObj(at -> ShapeQueries.position(edge, at)))
                .toList();
        BoundingBox box = points.stream()
                .map(point -> new BoundingBox(point, point))
                .reduce(ShapeQueries.box(outline.wire()), BoundingBox::plus);
        Vector swing = new Vector(1, 1, 1).multiply(box.getDiagonal() / 4);
        BoundingBox room = new BoundingBox(box.min().minus(swing), box.max().plus(swing));
        return Definition.of(face -> Measures.tolerance(face) <= MAX_MISS, "it does not follow the outline closely")
                .and(face -> missed(rim, Topology.compound(Shells.freeEdges(face)), MAX_MISS))
                .and(Definition.of(
                        face -> Math.abs(ShapeQueries.size(Shells.freeEdges(face), 1) / outline.length() - 1) < MAX_MISS,
                        "its rim is longer than the outline"))
                .and(through(points, MAX_MISS))
                .and(Definition.of(
                        face -> Samples.vectors(Samples.coarseMesh(face).points()).stream().allMatch(room::contains),
                        "it swings far out"));
    }

    /** Valid faces with an area, which pass through points and not through themselves. */
    static Definition through(List<Vector> points, double tolerance) {
        return Definition.of(faces -> ShapeQueries.size(faces.pieces(), 2) > Tolerance.ROUNDING, "it has no area")
                .and(Definition.of(Measures::isValid, "it is not valid"))
                .and(faces -> missed(points, faces, tolerance))
                .and(SelfCrossing::flawIn);
    }

    private static Optional<String> missed(List<Vector> points, Topo shape, double tolerance) {
        return ShapeQueries.sample(points, MAX_PROBES).stream()
                .filter(point -> ShapeQueries.distance(point, shape) > tolerance)
                .map(point -> "it misses " + point)
                .findFirst();
    }

    /** A Coons patch has no normal where two of its sides run smoothly into each other. */
    private static boolean hasFourCorners(Chain outline) {
        return outline.edges().size() == 4
                && IntStream.range(0, 4)
                        .allMatch(i -> ShapeQueries.tangent(outline.before(i), 1)
                                        .angleTo(ShapeQueries.tangent(outline.edges().get(i), 0))
                                > 1);
    }

    /** It refuses neighbours that are the same, since no spline passes a place twice in no time. */
    private static boolean isClosed(String noun, List<List<Vector>> lines) {
        for (int i = 1; i < lines.size(); i++) {
            if (areSame(lines.get(i - 1), lines.get(i))) {
                throw new AmalgamException("surface: " + noun + "s " + (i - 1) + " and " + i + " are the same, from "
                        + lines.get(i).get(0) + "; leave one out");
            }
        }
        return areSame(lines.get(0), lines.get(lines.size() - 1));
    }

    private static boolean areSame(List<Vector> one, List<Vector> other) {
        return IntStream.range(0, one.size()).allMatch(i -> one.get(i).distanceTo(other.get(i)) < Tolerance.TOUCHING);
    }
}
