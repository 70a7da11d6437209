package amalgam.internal.build;

import amalgam.internal.project.Variant;
import amalgam.internal.worker.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What became of one script.
 *
 * @param problem null unless it failed
 * @param secondsByLine empty unless it was profiled
 */
public record Outcome(
        Path source,
        Variant variant,
        Status status,
        List<Publisher.Published> exports,
        Problem problem,
        List<String> parameterNames,
        double seconds,
        Map<String, Double> secondsByLine) {
    public enum Status {
        BUILT,
        UNCHANGED,
        FAILED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Outcome failed(Path source, Variant variant, Problem problem, double seconds) {
        return new Outcome(
                source, variant, Status.FAILED, List.of(), problem.orAt(source), List.of(), seconds, Map.of());
    }
}
