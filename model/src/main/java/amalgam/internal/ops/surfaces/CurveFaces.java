package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The faces that curves cover. Those of a closed curve face outwards; others lie to its right as it rises. */
public final class CurveFaces {
    private static final int SECTION_PROBES = 5;

    private CurveFaces() {}

    public static Topo extruded(Chain curve, Vector from, Vector to) {
        Topo wire = curve.wire();
        Vector by = to.minus(from);
        SectionMotion motion =
                SectionMotion.turning(List.of(time -> new Pose(Location.at(from.plus(by.multiply(time))), 1)), 0);
        Topo faces = swept(
                "extrude",
                wire,
                motion,
                curve.edges().stream()
                        .map(edge -> ShapeQueries.moved(edge, Location.at(from)))
                        .filter(edge -> !runsAlong(edge, by))
                        .map(edge -> (Supplier<Topo>) () -> ShapeQueries.extruded(edge, by)),
                "give a dir: that leaves the curve's plane");
        // Which way the kernel's prism faces has nothing to do with the way that the curve runs.
        Chain.Place place = new Chain.Place(
                curve.edges().stream()
                        .filter(edge -> !runsAlong(edge, by))
                        .findFirst()
                        .orElseThrow(),
                0.5);
        Vector point = place.position().plus(from);
        Topo face = Collections.min(
                faces.subShapes(TopoType.FACE), Comparator.comparingDouble(each -> ShapeQueries.distance(point, each)));
        boolean right = ShapeQueries.normal(face, point).dot(place.tangent().cross(by)) > 0;
        return oriented(curve, right ? faces : Topology.reversed(faces));
    }

    /** They face away from the axis, or else along it. */
    public static Topo revolved(Chain curve, Axis axis, double degrees) {
        SectionMotion motion =
                SectionMotion.turning(List.of(time -> new Pose(Location.rotation(axis, degrees * time), 1)), degrees);
        UnaryOperator<Vector> outward = point ->
                point.minus(axis.origin()).minus(axis.direction().multiply(axis.positionOf(point) - Tolerance.GAP));
        Topo faces = swept(
                "revolve",
                curve.wire(),
                motion,
                curve.edges().stream()
                        .filter(edge -> !runsAlong(edge, axis.direction())
                                || outward.apply(ShapeQueries.position(edge, 0)).getLength() > 2 * Tolerance.GAP)
                        .map(edge -> () -> ShapeQueries.revolved(edge, axis, degrees)),
                "keep the curve to one side of the axis " + axis + ", in a plane that holds that");
        return ShellBuilder.facing(faces, outward);
    }

    /** Through wires that are all open or all closed; the first and the last section may be vertices. */
    public static Topo lofted(List<Topo> sections, boolean ruled) {
        List<Chain> curves = sections.stream()
                .filter(section -> section.type() != TopoType.VERTEX)
                .map(section -> Chains.single("loft", section))
                .toList();
        curves.stream()
                .filter(curve -> curve.isClosed() != curves.get(0).isClosed())
                .findFirst()
                .ifPresent(odd -> {
                    throw new AmalgamException("loft: the curve from " + odd.start() + " is "
                            + (odd.isClosed() ? "closed, but the first is open" : "open, but the first is closed")
                            + "; make them alike");
                });
        return oriented(
                curves.get(0),
                Strategies.of("loft", through(sections))
                        .then("curves run the same way", () -> Sweeps.lofted(aligned(sections), ruled, false))
                        .then("curves as they are drawn", () -> Sweeps.lofted(sections, ruled, false))
                        .orElseThrow(cause -> new AmalgamException("loft: no sound surface runs through these curves: "
                                + cause + "; put them in order and apart" + (ruled ? "" : ", or try ruled: true"))));
    }

    /** Each section lies in the surface, which has an area and does not cross itself. */
    static Definition through(List<Topo> sections) {
        List<Vector> points = sections.stream()
                .flatMap(section -> section.type() == TopoType.VERTEX
                        ? Stream.of(ShapeQueries.center(section))
                        : IntStream.range(0, SECTION_PROBES)
                                .mapToObj(i -> Chains.single("loft", section)
                                        .at(i / (SECTION_PROBES - 1.0))
                                        .position()))
                .toList();
        return SurfaceChecks.through(points, Tolerance.GAP * 10);
    }

    /** Faces from a wire that is closed are turned outwards. */
    public static Topo oriented(Chain curve, Topo faces) {
        return curve.isClosed() ? ShellBuilder.facingOut(faces) : faces;
    }

    private static Topo swept(
            String operation, Topo wire, SectionMotion motion, Stream<Supplier<Topo>> faces, String remedy) {
        MotionCheck check = new MotionCheck(wire, motion);
        Function<String, AmalgamException> refusal = cause -> new AmalgamException(operation + ": the curve from "
                + Chains.single(operation, wire).start() + " gives no sound face: " + cause + "; " + remedy);
        check.fold().ifPresent(place -> {
            throw refusal.apply("it runs back over itself at " + place);
        });
        List<Supplier<Topo>> all = faces.toList();
        if (all.isEmpty()) {
            throw refusal.apply("it covers no area");
        }
        return Strategies.of(operation, check.and(SelfCrossing::flawIn))
                .then(
                        "edge by edge",
                        () -> ShellBuilder.joined(
                                all.stream().map(Supplier::get).toList(), Tolerance.GAP))
                .orElseThrow(refusal);
    }

    private static boolean runsAlong(Topo edge, Vector direction) {
        return Geometry.type(edge) == Geometry.Type.LINE
                && ShapeQueries.tangent(edge, 0).isParallelTo(direction);
    }

    /** Each open curve runs so that its ends lie nearest to those of the one before it. */
    private static List<Topo> aligned(List<Topo> sections) {
        List<Topo> aligned = new ArrayList<>();
        Chain before = null;
        for (Topo section : sections) {
            Chain curve = section.type() == TopoType.VERTEX ? null : Chains.single("loft", section);
            if (curve != null
                    && before != null
                    && !curve.isClosed()
                    && curve.end().minus(curve.start()).dot(before.end().minus(before.start())) < 0) {
                curve = curve.reversed();
            }
            aligned.add(curve == null ? section : curve.wire());
            before = curve;
        }
        return aligned;
    }
}
