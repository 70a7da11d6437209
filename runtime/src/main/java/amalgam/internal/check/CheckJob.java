package amalgam.internal.check;

import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Export;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.Rule;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Evaluates a script, and applies the rules to its exports.
 *
 * @param chosen the texts of parameter values, by name
 * @param rules false to learn only whether it builds
 */
public record CheckJob(String source, Variant variant, Map<String, String> chosen, boolean rules)
        implements Job<CheckJob.Checked> {
    /**
     * @param withPrints how many of the exports are printed parts, or hold one
     * @param problem null unless the script failed
     * @param announced whether the script itself refused its values, by {@code require} or a parameter's limits
     * @param waiver an export's reason for waiving the rule on parameters, or null
     */
    public record Checked(
            List<String> exports,
            long withPrints,
            List<Parameter> parameters,
            List<Finding> findings,
            Problem problem,
            boolean announced,
            String waiver)
            implements Serializable {}

    /** A crash or a timeout is the script's problem too. */
    public Checked on(Worker worker, Duration timeout, Consumer<Event> listener) {
        try {
            return worker.run(this, timeout, listener);
        } catch (Failure e) {
            return failed(e, false);
        }
    }

    @Override
    public Checked run() {
        Path script = Path.of(source);
        ScriptRun run = new ScriptRun(Project.of(script), variant, chosen, ParentChannel::tell);
        try {
            return run.attempt(() -> {
                List<Export> exports = run.evaluate(script);
                return new Checked(
                        exports.stream().map(Export::name).toList(),
                        rules ? exports.stream().filter(Checker::holdsPrint).count() : 0,
                        run.parameters(),
                        rules ? Checker.findings(exports, run.printer()) : List.of(),
                        null,
                        false,
                        exports.stream()
                                .map(export -> export.shape().label().waivers().get(Rule.PARAMETERS))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null));
            });
        } catch (Failure e) {
            return failed(e, run.wasRefused());
        }
    }

    private Checked failed(Failure failure, boolean announced) {
        return new Checked(
                List.of(), 0, List.of(), List.of(), failure.problem().orAt(Path.of(source)), announced, null);
    }
}
