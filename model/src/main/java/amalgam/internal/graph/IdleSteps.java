package amalgam.internal.graph;

import amalgam.error.SourceLine;
import amalgam.internal.graph.BooleanRun.Step;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.Removal;
import amalgam.internal.support.Evaluation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Warns of script lines whose cuts remove nothing, or whose intersections leave nothing. A line is judged by all its
 * steps together, so the odd tool of a pattern or a loop may miss.
 */
public final class IdleSteps {
    private static final int MAX_REMEMBERED = 200_000;

    /** Whether each step was idle, by its key. A warm run finds its results in the cache, and must warn all the same. */
    private static final Map<String, Boolean> IDLE = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Boolean> eldest) {
            return size() > MAX_REMEMBERED;
        }
    });

    private record Origin(SourceLine line, Operation operation) {}

    private final Map<Origin, List<String>> keysByOrigin = new LinkedHashMap<>();

    /** Intersections that no later step has taken. A script may only ask about those, to test for a collision. */
    private final Set<String> unused = new HashSet<>();

    private IdleSteps() {}

    /** Warns of the lines that are by now known to be idle. After a failure, unused intersections count too. */
    public static void report(Evaluation evaluation, boolean failed) {
        IdleSteps steps = of(evaluation);
        steps.keysByOrigin.entrySet().removeIf(entry -> {
            List<String> keys = entry.getValue();
            boolean idle = keys.stream().allMatch(key -> Boolean.TRUE.equals(IDLE.get(key)))
                    && (failed || !steps.unused.containsAll(keys));
            if (idle) {
                evaluation.warn(
                        entry.getKey().operation == Operation.CUT
                                ? "this cut removes nothing, since the tool does not reach into the shape; check its"
                                        + " place and its direction"
                                : "this intersection leaves nothing, since the shapes do not overlap; check their places",
                        entry.getKey().line);
            }
            return idle;
        });
    }

    static void expect(Step step) {
        if (step.line() != null
                && step.operation() != Operation.FUSE
                && !step.tools().isEmpty()) {
            IdleSteps steps = of(Evaluation.current());
            steps.keysByOrigin
                    .computeIfAbsent(new Origin(step.line(), step.operation()), origin -> new ArrayList<>())
                    .add(step.key());
            if (step.operation() == Operation.COMMON) {
                steps.unused.add(step.key());
            }
        }
    }

    /** Hears that a new step takes these. */
    static void used(List<Node> inputs) {
        Set<String> unused = of(Evaluation.current()).unused;
        if (!unused.isEmpty()) {
            inputs.forEach(input -> unused.remove(input.key()));
        }
    }

    /** Hears what a batch of steps has made of a shape. */
    static void judge(List<Step> steps, Topo before, Topo after) {
        Operation operation = steps.get(0).operation();
        if (operation == Operation.FUSE || before.isEmpty()) {
            return;
        }
        boolean allIdle = operation == Operation.COMMON ? after.isEmpty() : Removal.isNone(before, after);
        Map<SourceLine, List<Step>> byLine =
                steps.stream().filter(step -> step.line() != null).collect(Collectors.groupingBy(Step::line));
        byLine.values().forEach(ofLine -> {
            List<Topo> tools =
                    ofLine.stream().flatMap(step -> step.pieces().stream()).toList();
            boolean idle = !tools.isEmpty() && (allIdle || byLine.size() > 1 && !Removal.byAny(tools, before, after));
            ofLine.forEach(step -> IDLE.put(step.key(), idle));
        });
    }

    private static IdleSteps of(Evaluation evaluation) {
        return evaluation.state(IdleSteps.class, IdleSteps::new);
    }
}
