package amalgam.internal.ops.checking;

import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Counts how often a solid's surface encloses the points of a line: once inside, and never outside. Faces that pass
 * through each other show as a count of two, even where no edge pierces a face.
 */
public final class Winding {
    /** Lines are moved and tilted a little, since those that suggest themselves tend to meet edges. */
    private static final List<Vector> NUDGES =
            List.of(new Vector(7e-3, 3e-3, 5e-3), new Vector(-4e-3, 6e-3, -7e-3), new Vector(5e-3, -8e-3, -2e-3));

    /** A shorter stretch may be two faces that touch. */
    private static final double SHORTEST = 20 * Tolerance.GAP;

    private Winding() {}

    /** A point on one of the lines that is enclosed twice or inside out. Lines beside it must bear that out. */
    public static Optional<Vector> coveredTwice(Topo solid, List<Axis> lines) {
        List<Axis> suspects = lines;
        Map<Axis, Vector> found = Map.of();
        for (int i = 0; i < NUDGES.size() && !suspects.isEmpty(); i++) {
            found = wrongPoints(solid, suspects, NUDGES.get(i));
            suspects = List.copyOf(found.keySet());
        }
        return found.values().stream().findFirst();
    }

    private static Map<Axis, Vector> wrongPoints(Topo solid, List<Axis> lines, Vector nudge) {
        List<Axis> moved = lines.stream()
                .map(line ->
                        new Axis(line.origin().plus(nudge), line.direction().plus(nudge)))
                .toList();
        double[] numbers = Measures.crossings(
                solid,
                ShapeQueries.numbers(moved.stream()
                        .flatMap(line -> Stream.of(line.origin(), line.direction()))
                        .toList()));
        Map<Integer, TreeMap<Double, Integer>> crossings = new TreeMap<>();
        for (int i = 0; i < numbers.length; i += 3) {
            crossings
                    .computeIfAbsent((int) numbers[i], line -> new TreeMap<>())
                    .merge(numbers[i + 1], (int) numbers[i + 2], Integer::sum);
        }
        Map<Axis, Vector> wrong = new LinkedHashMap<>();
        crossings.forEach((line, steps) -> wrongDistance(steps)
                .ifPresent(distance -> wrong.put(
                        lines.get(line),
                        moved.get(line)
                                .origin()
                                .plus(moved.get(line).direction().multiply(distance)))));
        return wrong;
    }

    /** A line that does not leave as often as it enters has missed a face, and proves nothing. */
    private static OptionalDouble wrongDistance(TreeMap<Double, Integer> steps) {
        OptionalDouble wrong = OptionalDouble.empty();
        int count = 0;
        double from = 0;
        for (Map.Entry<Double, Integer> step : steps.entrySet()) {
            if ((count < 0 || count > 1) && step.getKey() - from > SHORTEST) {
                wrong = OptionalDouble.of((from + step.getKey()) / 2);
            }
            from = step.getKey();
            count += step.getValue();
        }
        return count == 0 ? wrong : OptionalDouble.empty();
    }
}
