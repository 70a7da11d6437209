package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A section that follows a smooth path, turned towards a guide, and perhaps scaled with its distance from that. */
public final class GuidedSweep {
    private static final int SURVEY_STEPS = 48;
    /** The least share of an edge of the path that makes a leg. */
    private static final double MIN_LEG = 0.001;

    private final Chain path;
    private final GuideCurve guide;
    private final boolean scaled;

    public GuidedSweep(Chain path, Chain guide, boolean scaled) {
        this.path = path;
        this.guide = new GuideCurve(guide);
        this.scaled = scaled;
        for (int i = path.isClosed() ? 0 : 1; i < path.edges().size(); i++) {
            Chain.Place start = new Chain.Place(path.edges().get(i), 0);
            if (ShapeQueries.tangent(path.before(i), 1).angleTo(start.tangent()) > Tolerance.SMOOTH_EDGES) {
                throw new AmalgamException("sweep: the path has a corner at " + start.position()
                        + ", but with a guide it must be smooth; fillet the corner");
            }
        }
    }

    /** The solid of a flat face, or the faces of a wire. */
    public Topo of(Topo given) {
        if (given.type() == TopoType.FACE && !ShapeQueries.isFlat(given)) {
            throw new AmalgamException(
                    "sweep: " + SubShapes.describe(given) + " is curved; with a guide, use a flat one");
        }
        Topo section = local(given);
        SectionMotion motion = motion(given);
        MotionCheck check = new MotionCheck(section, motion);
        check.fold().ifPresent(place -> {
            throw refusal("the section runs back over itself at " + place);
        });
        Strategies strategies = Strategies.of("sweep", definition(check));
        for (int factor : new int[] {3, 12}) {
            strategies.then(
                    "splines in " + factor * motion.steps() + " steps",
                    () -> Tube.swept(section, motion, wire -> Tube.following(wire, motion.finer(factor))));
        }
        return strategies.orElseThrow(GuidedSweep::refusal);
    }

    Definition definition(Topo given) {
        return definition(new MotionCheck(local(given), motion(given)));
    }

    /** Unlike a twist, a path can come back to where it has been. */
    private static Definition definition(MotionCheck check) {
        return check.and(SelfCrossing::flawIn);
    }

    /** A section in the coordinates of its place on the path. */
    private Topo local(Topo given) {
        return ShapeQueries.moved(given, pose(placeOf(given), 1).place().inverse());
    }

    /** The end of the path that a section stands square at, or else the place nearest to it. */
    private Chain.Place placeOf(Topo section) {
        Vector center = ShapeQueries.center(section);
        Comparator<Chain.Place> byDistance =
                Comparator.comparingDouble(place -> place.position().distanceTo(center));
        return Stream.of(path.at(0), path.at(1))
                .filter(end -> PlanarFaces.liesIn(section, new Plane(end.position(), end.tangent())))
                .min(byDistance)
                .orElseGet(() -> nearest(center));
    }

    private Chain.Place nearest(Vector point) {
        return path.edges().stream()
                .map(edge -> new Chain.Place(edge, Geometry.fractionNearest(edge, point.toArray())))
                .min(Comparator.comparingDouble(place -> place.position().distanceTo(point)))
                .orElseThrow();
    }

    /** A leg ends wherever the path or the guide has a joint. */
    private SectionMotion motion(Topo given) {
        double reach = guide.from(placeOf(given)).getLength();
        List<Chain.Place> joints = guide.corners().stream().map(this::nearest).toList();
        List<DoubleFunction<Pose>> legs = new ArrayList<>();
        for (Topo edge : path.edges()) {
            DoubleStream inner = joints.stream()
                    .filter(joint -> joint.edge().equals(edge) && joint.fraction() < 1 - MIN_LEG)
                    .mapToDouble(Chain.Place::fraction)
                    .sorted();
            double last = 0;
            for (double to : DoubleStream.concat(inner, DoubleStream.of(1)).toArray()) {
                double from = last;
                if (to - from >= MIN_LEG) {
                    legs.add(time -> pose(new Chain.Place(edge, from + (to - from) * time), reach));
                    last = to;
                }
            }
        }
        return SectionMotion.turning(
                legs, legs.stream().mapToDouble(GuidedSweep::turn).max().orElseThrow());
    }

    /** About how many degrees a leg turns through. */
    private static double turn(DoubleFunction<Pose> leg) {
        List<Plane> planes = SectionMotion.poses(leg, SURVEY_STEPS).stream()
                .map(pose -> pose.place().getPlane())
                .toList();
        return IntStream.range(1, planes.size())
                .mapToDouble(i -> planes.get(i).xDir().angleTo(planes.get(i - 1).xDir())
                        + planes.get(i).normal().angleTo(planes.get(i - 1).normal()))
                .sum();
    }

    private Pose pose(Chain.Place place, double reach) {
        Vector towards = guide.from(place);
        return new Pose(
                new Plane(place.position(), place.tangent(), towards).getLocation(),
                scaled ? towards.getLength() / reach : 1);
    }

    private static AmalgamException refusal(String cause) {
        return new AmalgamException("sweep: with this guide " + cause + ". The section must cross the path and be"
                + " narrower than its bends, and the guide must keep to one side of the path");
    }
}
