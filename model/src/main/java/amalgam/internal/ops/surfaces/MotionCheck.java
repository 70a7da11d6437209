package amalgam.internal.ops.surfaces;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The definition of what a section covers in a motion. The section's outline lies in the result's surface at all times,
 * it never doubles back, and the result is as large as the motion makes it.
 */
final class MotionCheck implements Definition {
    /** How far the surface may lie from where it should. */
    private static final double SLACK = 0.001;
    /** The share by which a volume or an area may differ from the sum over short steps. */
    private static final double VOLUME_ERROR = 0.002;

    private static final double AREA_ERROR = 0.02;
    private static final int PROBES = 48;
    /** Its multiples spread evenly between 0 and 1, and repeat with nothing in a model. */
    private static final double GOLDEN = 0.6180339887;

    private final Topo section;
    private final List<Pose> poses = new ArrayList<>();

    /** The section is a flat face or a wire. */
    MotionCheck(Topo section, SectionMotion motion) {
        this.section = section;
        poses.add(motion.first());
        // Five to a step, so that most lie between those that a strategy may have fitted.
        motion.legs()
                .forEach(leg -> SectionMotion.poses(leg, 5 * motion.steps()).stream()
                        .skip(1)
                        .forEach(poses::add));
    }

    @Override
    public Optional<String> flawIn(Topo result) {
        if (!Measures.isValid(result)) {
            return Optional.of("it is not valid");
        }
        if (section.type() == TopoType.FACE ? !hasVolume(result) : !hasArea(result)) {
            return Optional.of("its " + (section.type() == TopoType.FACE ? "volume" : "area")
                    + " is not that which the section covers");
        }
        List<Topo> edges = Chains.edgesOf(section);
        List<Vector> passed = IntStream.range(0, PROBES)
                .mapToObj(i -> poses.get((int) (poses.size() * (i * GOLDEN % 1)))
                        .apply(ShapeQueries.position(edges.get(i * edges.size() / PROBES), i * Math.sqrt(2) % 1)))
                .toList();
        return SurfaceChecks.missed(passed, result, SLACK);
    }

    /** Where the section stands still or runs back over what it has covered, which no result can mend. */
    Optional<Vector> fold() {
        return section.type() == TopoType.FACE ? foldOfFace() : foldOfWire();
    }

    private Optional<Vector> foldOfFace() {
        Plane plane = ShapeQueries.plane(section);
        double forwards = Math.signum(advance(plane.origin(), plane, 1));
        List<Vector> outline =
                Samples.polylines(section).stream().flatMap(List::stream).toList();
        for (int i = 1; i < poses.size(); i++) {
            for (Vector point : ShapeQueries.sample(outline, PROBES)) {
                if (advance(point, plane, i) * forwards <= 0) {
                    return Optional.of(poses.get(i).apply(point));
                }
            }
        }
        return Optional.empty();
    }

    /** The faces that two neighbouring bits of the wire cover then lie on each other. */
    private Optional<Vector> foldOfWire() {
        List<Vector> line = polyline();
        for (int i = 1; i < poses.size(); i++) {
            Vector before = Vector.ZERO;
            for (int j = 1; j < line.size(); j++) {
                Vector own = covered(line.get(j - 1), line.get(j), i);
                if (own.getLength() > Tolerance.ZERO) {
                    if (own.normalized().dot(before) < Tolerance.PARALLEL - 1) {
                        return Optional.of(poses.get(i).apply(line.get(j - 1)));
                    }
                    before = own.normalized();
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasVolume(Topo result) {
        Plane plane = ShapeQueries.plane(section);
        double expected = 0;
        for (int i = 1; i < poses.size(); i++) {
            Vector scale = poses.get(i - 1).scale().plus(poses.get(i).scale()).div(2);
            expected += Measures.size(section, 2) * scale.x() * scale.y() * advance(plane.origin(), plane, i);
        }
        return result.type() == TopoType.SOLID
                && Math.abs(ShapeQueries.volume(result) / Math.abs(expected) - 1) < VOLUME_ERROR;
    }

    private boolean hasArea(Topo result) {
        List<Vector> line = polyline();
        double expected = 0;
        for (int i = 1; i < poses.size(); i++) {
            for (int j = 1; j < line.size(); j++) {
                expected += covered(line.get(j - 1), line.get(j), i).getLength();
            }
        }
        return Math.abs(ShapeQueries.size(result.pieces(), 2) - expected) < AREA_ERROR * expected;
    }

    /** How far a point of the section moves along the section's normal in a step. */
    private double advance(Vector point, Plane plane, int step) {
        Pose from = poses.get(step - 1);
        Pose to = poses.get(step);
        Vector normal = from.place().turn(plane.normal()).plus(to.place().turn(plane.normal()));
        return to.apply(point).minus(from.apply(point)).dot(normal.normalized());
    }

    /** The normal of what a short line covers in a step, as long as that is large. */
    private Vector covered(Vector start, Vector end, int step) {
        Pose from = poses.get(step - 1);
        Pose to = poses.get(step);
        return to.apply(end)
                .minus(from.apply(start))
                .cross(to.apply(start).minus(from.apply(end)))
                .div(2);
    }

    private List<Vector> polyline() {
        return section.remember(MotionCheck.class, () -> {
            List<Vector> points = new ArrayList<>();
            for (Topo edge : Chains.edgesOf(section)) {
                int pieces = Math.max(32, 4 * Samples.polylines(edge).get(0).size());
                IntStream.rangeClosed(points.isEmpty() ? 0 : 1, pieces)
                        .forEach(i -> points.add(ShapeQueries.position(edge, (double) i / pieces)));
            }
            return points;
        });
    }
}
