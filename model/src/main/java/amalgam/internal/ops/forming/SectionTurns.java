package amalgam.internal.ops.forming;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How far the sections of a sweep are turned about its path, from each to the next. */
public final class SectionTurns {
    /** A step of so many degrees more than the one before it is a jump, not a steady twist. */
    private static final double JUMP = 44;

    /** The path is followed between two sections in so many steps. */
    private static final int STEPS = 16;

    private SectionTurns() {}

    /** A warning, if sections of one outline turn by very different steps. */
    public static Optional<String> jump(List<Topo> sections, Chain path) {
        int corners = sections.get(0).count(TopoType.VERTEX);
        if (sections.size() < 3
                || !sections.stream()
                        .allMatch(each -> each.type() == TopoType.FACE
                                && ShapeQueries.isFlat(each)
                                && each.count(TopoType.VERTEX) == corners)) {
            return Optional.empty();
        }
        double[] steps = IntStream.range(1, sections.size())
                .mapToDouble(i -> turn(sections.get(i - 1), sections.get(i), path))
                .toArray();
        for (int i = 1; i < steps.length; i++) {
            int larger = Math.abs(steps[i]) > Math.abs(steps[i - 1]) ? i : i - 1;
            if (Math.abs(Math.IEEEremainder(steps[i] - steps[i - 1], 360)) > JUMP
                    && !looksAlike(sections.get(larger), steps[larger])) {
                return Optional.of("sweep: section " + (larger + 2) + " jumps: it is turned by "
                        + Math.round(Math.abs(steps[larger])) + " degrees against section " + (larger + 1)
                        + ", so the sweep twists or pinches there; turn neighbouring sections alike");
            }
        }
        return Optional.empty();
    }

    /** Against a frame that follows the path and does not twist. */
    private static double turn(Topo from, Topo to, Chain path) {
        Plane frame = frameOf(from);
        Plane goal = frameOf(to);
        double start = nearestFraction(path, frame.origin());
        double end = nearestFraction(path, goal.origin());
        for (int i = 1; i < STEPS; i++) {
            Chain.Place place = path.at(start + (end - start) * i / STEPS);
            if (place.position().distanceTo(frame.origin()) > Tolerance.GAP) {
                frame = Sections.carried(frame, new Plane(place.position(), place.tangent()));
            }
        }
        Vector mark = Sections.carried(frame, goal).toLocal(goal.origin().plus(goal.xDir()));
        return Math.toDegrees(Math.atan2(mark.y(), mark.x()));
    }

    private static double nearestFraction(Chain path, Vector point) {
        return IntStream.rangeClosed(0, 4 * STEPS)
                .mapToObj(i -> i / (4.0 * STEPS))
                .min(Comparator.comparingDouble(at -> path.at(at).position().distanceTo(point)))
                .orElseThrow();
    }

    /** Its x points to the first corner, which copies of one outline share. */
    private static Plane frameOf(Topo section) {
        Plane plane = ShapeQueries.plane(section);
        Vector corner = ShapeQueries.center(section.subShapes(TopoType.VERTEX).get(0));
        return new Plane(plane.origin(), plane.normal(), corner.minus(plane.origin()));
    }

    /** Whether such a turn leaves the outline where it is, as it does a circle. */
    private static boolean looksAlike(Topo section, double degrees) {
        Plane plane = ShapeQueries.plane(section);
        List<Vector> turned = Sampling.onEdges(List.of(section)).stream()
                .map(point -> point.rotated(new Axis(plane.origin(), plane.normal()), degrees))
                .toList();
        double near = ShapeQueries.roughBox(section).getDiagonal() / 20;
        return Sampling.fartherThan(near, Chains.edgesOf(section), turned).isEmpty();
    }
}
