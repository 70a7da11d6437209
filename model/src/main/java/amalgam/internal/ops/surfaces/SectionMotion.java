package amalgam.internal.ops.surfaces;

import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * How a section moves: legs that follow each other, each smooth as its time runs from 0 to 1.
 *
 * @param steps how many even steps resolve a leg
 */
record SectionMotion(List<DoubleFunction<Pose>> legs, int steps) {
    /** Degrees that a section may turn in a step. Quintic splines then miss a circle by 2e-8 of its radius. */
    private static final double STEP_ANGLE = 10;

    private static final int MIN_STEPS = 8;

    /** With as many steps as a leg needs that turns through an angle. */
    static SectionMotion turning(List<DoubleFunction<Pose>> legs, double degreesPerLeg) {
        return new SectionMotion(legs, Math.max(MIN_STEPS, (int) Math.ceil(Math.abs(degreesPerLeg) / STEP_ANGLE)));
    }

    /** The poses of a leg at both its ends and between them. */
    static List<Pose> poses(DoubleFunction<Pose> leg, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> leg.apply((double) i / steps))
                .toList();
    }

    SectionMotion finer(int factor) {
        return new SectionMotion(legs, steps * factor);
    }

    Pose first() {
        return legs.get(0).apply(0);
    }

    Pose last() {
        return legs.get(legs.size() - 1).apply(1);
    }

    /** Whether it ends as it starts. */
    boolean isClosed() {
        double[] start = first().matrix();
        double[] end = last().matrix();
        return IntStream.range(0, start.length).allMatch(i -> Math.abs(start[i] - end[i]) < Tolerance.ON);
    }
}
