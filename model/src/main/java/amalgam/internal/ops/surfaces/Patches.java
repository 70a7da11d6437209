package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Faces within outlines. They face up. */
public final class Patches {
    /** How far a patch may miss its outline and its points. */
    private static final double MAX_MISS = 0.002;

    /** Its area, over that of the cone from its outline to the centre of that. */
    private static final double MAX_BULGE = 1.05;

    private static final int FAN_STEPS = 48;

    private Patches() {}

    /** Within closed outlines: any number in a plane, or else one. It is bent to pass through the points. */
    public static Topo within(Topo curves, List<Vector> points) {
        List<Chain> loops = Chains.of(curves);
        if (!loops.stream().allMatch(Chain::isClosed)) {
            throw new AmalgamException("patch: the outline is open: " + Chains.smallestGap(loops));
        }
        if (points.isEmpty() && PlanarFaces.isFlat(curves)) {
            return PlanarFaces.enclosedBy("patch", Chains.edgesOf(curves));
        }
        if (loops.size() > 1) {
            throw new AmalgamException("patch: there are outlines at "
                    + loops.get(0).start() + " and at " + loops.get(1).start()
                    + ", but a curved patch takes one; patch each alone, or loft between them");
        }
        return ShellBuilder.facingUp(curved(loops.get(0), points));
    }

    private static Topo curved(Chain outline, List<Vector> points) {
        Plane plane = meanPlane(outline);
        List<Topo> sides = quartered(outline);
        Strategies strategies = Strategies.of("patch", definition(outline, points));
        strategies.then(
                "Coons patch", () -> points.isEmpty() && hasFourCorners(outline) ? Surfaces.coons(sides) : null);
        for (int fineness : new int[] {1, 2, 4}) {
            for (int order : new int[] {3, 2}) {
                strategies.then(
                        "thin plate of order " + order + " and fineness " + fineness,
                        () -> Surfaces.filling(
                                fineness == 1 ? outline.edges() : sides,
                                ShapeQueries.numbers(points),
                                ShapeQueries.frame(plane),
                                order,
                                fineness));
            }
        }
        return strategies
                .then(
                        "Coons patch of quarters",
                        () -> points.isEmpty() && sides.size() == 4 ? Surfaces.coons(sides) : null)
                .then("a sector for each edge", () -> points.isEmpty() ? sectors(outline, plane) : null)
                .orElseThrow(cause -> new AmalgamException("patch: no smooth face fits the outline from "
                        + outline.start() + ": " + cause + "; divide it with another curve, and patch each part"));
    }

    /** The outline shrinks to its centre, and flattens faster than it shrinks, so that the faces are level there. */
    private static Topo sectors(Chain outline, Plane plane) {
        SectionMotion motion = SectionMotion.turning(
                List.of(time -> new Pose(plane.getLocation(), new Vector(time, time, time * time))), 0);
        Topo local = ShapeQueries.moved(outline.wire(), plane.getLocation().inverse());
        return Tube.swept(local, motion, wire -> Tube.following(wire, motion));
    }

    /** Its edges, with the longest halved until there are four. */
    private static List<Topo> quartered(Chain outline) {
        List<Topo> sides = new ArrayList<>(outline.edges());
        while (sides.size() < 4) {
            int longest = sides.indexOf(Collections.max(sides, Comparator.comparingDouble(ShapeQueries::length)));
            Topo whole = sides.remove(longest);
            sides.addAll(longest, List.of(Edges.trimmed(whole, 0, 0.5), Edges.trimmed(whole, 0.5, 1)));
        }
        return sides;
    }

    private static Plane meanPlane(Chain outline) {
        Vector normal = fan(outline).stream().reduce(Vector.ZERO, Vector::plus);
        if (normal.getLength() < Tolerance.ON) {
            throw new AmalgamException("patch: from every side, the outline from " + outline.start()
                    + " crosses itself or encloses nothing; divide it with another curve, and patch each part");
        }
        return new Plane(ShapeQueries.center(outline.wire()), normal);
    }

    /** The normals of thin triangles from an outline to its centre, as long as these are large. */
    private static List<Vector> fan(Chain outline) {
        Vector center = ShapeQueries.center(outline.wire());
        return outline.edges().stream()
                .flatMap(edge -> IntStream.range(0, FAN_STEPS)
                        .mapToObj(i -> ShapeQueries.position(edge, (double) i / FAN_STEPS)
                                .minus(center)
                                .cross(ShapeQueries.position(edge, (i + 1.0) / FAN_STEPS)
                                        .minus(center))
                                .div(2)))
                .toList();
    }

    /** A face through the points, whose rim is the outline, and which is little larger than it must be. */
    static Definition definition(Chain outline, List<Vector> points) {
        List<Vector> rim = outline.edges().stream()
                .flatMap(edge -> DoubleStream.of(0, 0.1, 0.45, 0.8).mapToObj(at -> ShapeQueries.position(edge, at)))
                .toList();
        Plane plane = meanPlane(outline);
        // A dome through a point adds at most a wall of that height.
        double height = points.stream()
                .mapToDouble(point -> Math.abs(plane.toLocal(point).z()))
                .max()
                .orElse(0);
        double largest =
                MAX_BULGE * fan(outline).stream().mapToDouble(Vector::getLength).sum() + height * outline.length();
        return Definition.of(face -> Measures.tolerance(face) <= MAX_MISS, "it does not follow the outline closely")
                .and(face -> SurfaceChecks.missed(rim, Topology.compound(ShellBuilder.freeEdges(face)), MAX_MISS))
                .and(Definition.of(
                        face -> Math.abs(ShapeQueries.size(ShellBuilder.freeEdges(face), 1) / outline.length() - 1)
                                < MAX_MISS,
                        "its rim is longer than the outline"))
                .and(SurfaceChecks.through(points, MAX_MISS))
                .and(Definition.of(face -> Measures.size(face, 2) <= largest, "it balloons"));
    }

    /** A Coons patch has no normal where two of its sides run smoothly into each other. */
    private static boolean hasFourCorners(Chain outline) {
        return outline.edges().size() == 4
                && IntStream.range(0, 4)
                        .allMatch(i -> ShapeQueries.tangent(outline.before(i), 1)
                                        .angleTo(ShapeQueries.tangent(
                                                outline.edges().get(i), 0))
                                > 1);
    }
}
