package amalgam.internal.compare;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds whether one shape is another, where it is or after a rigid motion. They are the same if points all over each lie
 * on the other. So it does not matter how faces are split, and no boolean has to cut a solid from its twin, which is the
 * kernel's worst case. Answers are kept, so the copies in an assembly cost one comparison.
 */
final class Congruence {
    /** How far apart exact faces may be, in millimetres, unless another tolerance is given. */
    private static final double EXACT_TOLERANCE = 0.001;

    /** A few points refuse most wrong motions. */
    private static final int FIRST_POINTS = 32;

    private static final int BATCH = 50_000;
    private static final int MAX_MOTIONS = 200;

    private final Double chosenTolerance;
    private final Map<Object, Boundary> boundaries = new HashMap<>();
    private final Map<Object, Boolean> fits = new HashMap<>();
    private final Map<Object, Optional<Location>> motions = new HashMap<>();

    /** With a null tolerance, it suits the shapes. */
    Congruence(Double tolerance) {
        this.chosenTolerance = tolerance;
    }

    /** Each of two meshes may stray from the shape that it stands for. */
    double tolerance(ShapeValue one, ShapeValue other) {
        return Objects.requireNonNullElse(
                chosenTolerance,
                one.hasMesh() || other.hasMesh()
                        ? 2 * Evaluation.current().meshTolerance().linear()
                        : EXACT_TOLERANCE);
    }

    boolean coincide(ShapeValue one, ShapeValue other) {
        return areAlikeInSize(one, other) && fits(one, other, Location.ORIGIN);
    }

    /** The motion that takes the first on to the second: a shift, if that will do. A mirror image has none. */
    Optional<Location> motion(ShapeValue one, ShapeValue other) {
        if (!areAlikeInSize(one, other)) {
            return Optional.empty();
        }
        // It is kept as it is between the shapes before their locations, and so serves all their copies.
        return motions.computeIfAbsent(
                        List.of(one.baseKey(), other.baseKey()),
                        key -> search(one, other).map(motion -> between(one, other, motion)))
                .map(kept -> other.getLocation()
                        .multiply(kept)
                        .multiply(one.getLocation().inverse()));
    }

    private Optional<Location> search(ShapeValue one, ShapeValue other) {
        return Stream.<Supplier<Stream<Location>>>of(
                        () -> Stream.of(Location.at(other.getCenter().minus(one.getCenter()))),
                        () -> byPrincipalAxes(one, other),
                        () -> byLandmarks(one, other))
                .flatMap(Supplier::get)
                .filter(motion -> fits(one, other, motion))
                .findFirst();
    }

    private boolean areAlikeInSize(ShapeValue one, ShapeValue other) {
        return Objects.equals(one.getDimension(), other.getDimension())
                && Math.abs(one.getVolume() - other.getVolume())
                        <= tolerance(one, other) * one.getArea() + Tolerance.MEASURE * one.getVolume();
    }

    private boolean fits(ShapeValue one, ShapeValue other, Location motion) {
        Location between = between(one, other, motion);
        List<Long> rounded = Arrays.stream(between.toMatrix())
                .mapToObj(number -> Math.round(number / Tolerance.CONFUSION))
                .toList();
        return fits.computeIfAbsent(List.of(one.baseKey(), other.baseKey(), rounded), key -> {
            Boundary first = boundary(one, other);
            Boundary second = boundary(other, one);
            double tolerance = tolerance(one, other);
            return lieOn(ShapeQueries.sample(first.samples(), FIRST_POINTS), between, second, tolerance)
                    && lieOn(first.samples(), between, second, tolerance)
                    && lieOn(second.samples(), between.inverse(), first, tolerance);
        });
    }

    private static Location between(ShapeValue one, ShapeValue other, Location motion) {
        return other.getLocation().inverse().multiply(motion).multiply(one.getLocation());
    }

    private static boolean lieOn(List<Vector> points, Location motion, Boundary boundary, double tolerance) {
        return IntStream.iterate(0, start -> start < points.size(), start -> start + BATCH)
                .allMatch(start -> boundary.holds(
                        points.subList(start, Math.min(points.size(), start + BATCH)).stream()
                                .map(point -> point.moved(motion))
                                .toList(),
                        tolerance));
    }

    /** Beside a mesh, an exact shape is meshed too. */
    private Boundary boundary(ShapeValue shape, ShapeValue beside) {
        boolean meshed = shape.hasMesh() || beside.hasMesh();
        return boundaries.computeIfAbsent(
                List.of(shape.baseKey(), meshed), key -> meshed ? Boundary.meshed(shape) : Boundary.exact(shape));
    }

    /** These find the motion unless two moments of inertia are equal, as those of a nut or a cube are. */
    private static Stream<Location> byPrincipalAxes(ShapeValue one, ShapeValue other) {
        if (one.getDimension() == null || one.getDimension() < 2) {
            return Stream.empty();
        }
        List<Axis> from = one.getSecondMoments().getPrincipalAxes();
        List<Axis> to = other.getSecondMoments().getPrincipalAxes();
        Location back = frame(
                        one.getCenter(), from.get(0).direction(), from.get(1).direction())
                .inverse();
        return Stream.of(1, -1)
                .flatMap(first -> Stream.of(1, -1)
                        .map(second -> frame(
                                        other.getCenter(),
                                        to.get(0).direction().multiply(first),
                                        to.get(1).direction().multiply(second))
                                .multiply(back)));
    }

    /** Takes two landmarks of one shape on to each pair of the other's that stands alike about its centre. */
    private Stream<Location> byLandmarks(ShapeValue one, ShapeValue other) {
        List<Vector> arms = arms(one, other);
        List<Vector> targets = arms(other, one);
        double slack = 2 * tolerance(one, other);
        double reach = arms.stream().mapToDouble(Vector::getLength).max().orElse(0);
        Vector first = rarest(arms, arm -> arm.getLength() > reach / 4, targets, slack);
        if (first == null) {
            return Stream.empty();
        }
        double spread = arms.stream()
                .mapToDouble(arm -> arm.cross(first).getLength())
                .max()
                .orElse(0);
        Vector second =
                rarest(arms, arm -> arm.cross(first).getLength() > Math.max(spread / 4, slack * reach), targets, slack);
        if (second == null) {
            return Stream.empty();
        }
        Location back = frame(one.getCenter(), first, second).inverse();
        List<Vector> seconds = asLong(second, targets, slack).toList();
        return asLong(first, targets, slack)
                .limit(MAX_MOTIONS)
                .flatMap(a -> seconds.stream()
                        .filter(b -> Math.abs(a.distanceTo(b) - first.distanceTo(second)) <= slack
                                && a.cross(b).getLength() > Tolerance.ON)
                        .map(b -> frame(other.getCenter(), a, b).multiply(back)))
                .limit(MAX_MOTIONS);
    }

    /** From its centre to each of its landmarks. */
    private List<Vector> arms(ShapeValue shape, ShapeValue beside) {
        Vector center = shape.getCenter();
        return boundary(shape, beside).landmarks().stream()
                .map(point -> point.moved(shape.getLocation()).minus(center))
                .toList();
    }

    /** Of some fit arms, the one that the fewest targets could be, though one at least; or null. */
    private static Vector rarest(List<Vector> arms, Predicate<Vector> fit, List<Vector> targets, double slack) {
        return ShapeQueries.sample(arms.stream().filter(fit).toList(), FIRST_POINTS).stream()
                .map(arm -> Map.entry(arm, asLong(arm, targets, slack).count()))
                .filter(entry -> entry.getValue() > 0)
                .min(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    private static Stream<Vector> asLong(Vector arm, List<Vector> targets, double slack) {
        return targets.stream().filter(target -> Math.abs(target.getLength() - arm.getLength()) <= slack);
    }

    private static Location frame(Vector origin, Vector first, Vector second) {
        return new Plane(origin, first.cross(second).normalized(), first.normalized()).getLocation();
    }
}
