package amalgam.internal.graph;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.NamedParts;
import amalgam.internal.support.Evaluation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * An operation that failed, in an evaluation that keeps its history.
 *
 * @param inputs the shape that it was to change, then its selection or its tools
 * @param atFault the edges, faces and vertices that its message names
 */
public record FailedStep(String operation, AmalgamException error, List<Topo> inputs, List<Topo> atFault) {
    private static final class Last extends AtomicReference<FailedStep> {}

    /** The last failure, if it is blamed on this line. A script may have caught it and gone on. */
    public static Optional<FailedStep> at(SourceLine line, Evaluation evaluation) {
        return Optional.ofNullable(evaluation.state(Last.class, Last::new).get())
                .filter(step -> step.error
                        .sourceLine()
                        .filter(blamed -> blamed.equals(line))
                        .isPresent());
    }

    /** Notes a failure, unless a step within this one has done so. */
    static void note(String operation, AmalgamException error, List<Topo> inputs) {
        Last last = Evaluation.current().state(Last.class, Last::new);
        if (Evaluation.current().keepsHistory()
                && !inputs.isEmpty()
                && (last.get() == null || !last.get().error.equals(error))) {
            last.set(new FailedStep(operation, error, inputs, NamedParts.in(error.getMessage())));
        }
    }
}
