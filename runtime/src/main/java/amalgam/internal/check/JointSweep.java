package amalgam.internal.check;

import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.internal.check.Interferences.Clash;
import amalgam.internal.ops.meshes.MeshRelations;
import amalgam.internal.ops.meshes.Piece;
import amalgam.internal.shape.Motion;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Moves one freedom of a joint through its range, with all others as they stand, and finds what it runs into. */
final class JointSweep {
    /** The most that a point moves in a step, in mm, as far as {@link #MAX_STEPS} allows. */
    private static final double STEP = 1;

    private static final int MAX_STEPS = 90;
    private static final int HALVINGS = 8;

    /** Moving members that come this near as they stand, in mm, drive each other, as gears and cams do. */
    private static final double MESHING = 0.5;

    private final Interferences interferences;
    private final Motion motion;
    private final Member child;
    private final List<CheckedBody> moving;
    private final List<CheckedBody> standing;
    private final Set<Member> jointed;

    /**
     * @param moved the members of the joint's group that follow it, the joint's own child first
     * @param jointed all members that any joint moves, apart from those round the joint's group
     */
    JointSweep(
            Interferences interferences,
            List<CheckedBody> bodies,
            Motion motion,
            List<Member> moved,
            Set<Member> jointed) {
        this.interferences = interferences;
        this.motion = motion;
        this.jointed = jointed;
        child = moved.get(0);
        Set<Member> followers = Set.copyOf(moved);
        Map<Boolean, List<CheckedBody>> split = bodies.stream()
                .collect(Collectors.partitioningBy(
                        body -> body.member().outwards().anyMatch(followers::contains)));
        moving = split.get(true);
        standing = split.get(false);
    }

    /** Pairs that overlap as they stand are left out. */
    void report(BiConsumer<List<Member>, Flaw> findings) {
        for (double end : motion.ends()) {
            for (CheckedBody body : moving) {
                int steps = (int) Math.min(MAX_STEPS, Math.ceil(travel(body, end) / STEP));
                List<CheckedBody> poses = IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> body.moved(motion.to(value(end, step, steps))))
                        .toList();
                double[] swept = body.box().clone();
                poses.forEach(pose -> Arrays.setAll(
                        swept, i -> i < 3 ? Math.min(swept[i], pose.box()[i]) : Math.max(swept[i], pose.box()[i])));
                standing.stream()
                        .filter(other -> other.reaches(swept))
                        .forEach(other -> firstClash(poses, other, end)
                                .ifPresent(flaw -> findings.accept(List.of(body.member(), other.member()), flaw)));
            }
        }
    }

    private double value(double end, int step, int steps) {
        return motion.freedom().value() + (end - motion.freedom().value()) * step / Math.max(1, steps);
    }

    /** At least as far as any of its points goes. */
    private double travel(CheckedBody body, double end) {
        double change = Math.abs(end - motion.freedom().value());
        if (!motion.freedom().turns()) {
            return change;
        }
        Location toAxis = new Plane(motion.axis().origin(), motion.axis().direction())
                .getLocation()
                .inverse();
        double[] box = body.form().box(toAxis.multiply(body.location()));
        return Math.toRadians(change) * Math.hypot(Math.max(-box[0], box[3]), Math.max(-box[1], box[4]));
    }

    /** Sparse tests go forwards, and full ones go back from what those found, or from the end of the range. */
    private Optional<Flaw> firstClash(List<CheckedBody> poses, CheckedBody other, double end) {
        int steps = poses.size() - 1;
        if (interferences.between(poses.get(0), other).isPresent()) {
            return Optional.empty();
        }
        int first = IntStream.range(1, steps)
                .filter(step ->
                        interferences.between(poses.get(step), other, true).isPresent())
                .findFirst()
                .orElse(steps);
        if (interferences.between(poses.get(first), other).isEmpty() || drives(poses.get(0), other)) {
            return Optional.empty();
        }
        while (interferences.between(poses.get(first - 1), other).isPresent()) {
            first--;
        }
        Clash clash = interferences.between(poses.get(first), other).orElseThrow();
        return Optional.of(flaw(poses.get(0), clash, value(end, first - 1, steps), value(end, first, steps)));
    }

    private boolean drives(CheckedBody body, CheckedBody other) {
        return other.member().outwards().anyMatch(jointed::contains)
                && MeshRelations.distance(List.of(piece(body)), List.of(piece(other))) <= MESHING;
    }

    private static Piece piece(CheckedBody body) {
        return Piece.of(body.form().surface.geometry.transformed(body.location().toMatrix()));
    }

    private Flaw flaw(CheckedBody body, Clash found, double clear, double clashing) {
        Clash clash = found;
        double free = clear;
        double blocked = clashing;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (free + blocked) / 2;
            Optional<Clash> nearer = interferences.between(body.moved(motion.to(middle)), found.other());
            clash = nearer.orElse(clash);
            free = nearer.isPresent() ? free : middle;
            blocked = nearer.isPresent() ? middle : blocked;
        }
        String value = Numbers.text(free, 1) + (motion.freedom().turns() ? "°" : " mm");
        String message = clash.names() + " collide at " + Flaw.place(clash.at()) + " when the "
                + motion.freedom().name().replaceFirst("^the ", "") + " of "
                + child.quoted() + " goes " + (blocked > free ? "above " : "below ") + value + "; "
                + (motion.isLimited() ? "end its range before that" : "give the joint a range") + ", or make room";
        return new Flaw(Rule.INTERFERENCE, motion.isLimited(), message, clash.at(), clash.painted());
    }
}
