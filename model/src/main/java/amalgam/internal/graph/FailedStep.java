package amalgam.internal.graph;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.NamedParts;
import amalgam.internal.support.Evaluation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/**
 * An operation that failed, in an evaluation that keeps its history.
 *
 * @param key that of its {@link Node}
 * @param inputs the shape that it was to change, then its selection or its tools
 * @param atFault the edges, faces and vertices that its message names
 */
public record FailedStep(String operation, String key, AmalgamException error, List<Topo> inputs, List<Topo> atFault) {
    private static final class Last extends AtomicReference<FailedStep> {}

    /** The last failure, if it is blamed on this line. A script may have caught it and gone on. */
    public static Optional<FailedStep> at(SourceLine line, Evaluation evaluation) {
        return Optional.ofNullable(evaluation.state(Last.class, Last::new).get())
                .filter(step -> step.error
                        .sourceLine()
                        .filter(blamed -> blamed.equals(line))
                        .isPresent());
    }

    /** Whether a step waits for this one, and so can never be worked out. */
    public boolean holdsUp(Node step) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(step));
        while (!waiting.isEmpty()) {
            Node next = waiting.pop();
            if (next.key().equals(key)) {
                return true;
            }
            Node.Plan plan = seen.add(next) ? next.pendingPlan() : null;
            if (plan instanceof BooleanRun run) {
                waiting.push(run.left());
                waiting.addAll(run.tools());
            } else if (plan != null) {
                waiting.addAll(plan.needs());
            }
        }
        return false;
    }

    /** Notes a failure, unless a step within this one has done so. */
    static void note(String operation, String key, AmalgamException error, List<Topo> inputs) {
        Last last = Evaluation.current().state(Last.class, Last::new);
        if (Evaluation.current().keepsHistory()
                && !inputs.isEmpty()
                && (last.get() == null || !last.get().error.equals(error))) {
            last.set(new FailedStep(operation, key, error, inputs, NamedParts.in(error.getMessage())));
        }
    }
}
