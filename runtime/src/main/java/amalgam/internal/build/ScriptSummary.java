package amalgam.internal.build;

import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Export;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import amalgam.internal.worker.Problem;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * What a script declares and makes; no file is written.
 *
 * @param problem null unless it failed; its parameters are then those declared before the failure
 */
public record ScriptSummary(List<Parameter> parameters, List<String> exportNames, List<BomRow> rows, Problem problem)
        implements Serializable {
    private record SurveyJob(String source, String root, Variant variant, Map<String, String> chosen)
            implements Job<ScriptSummary> {
        @Override
        public ScriptSummary run() {
            ScriptRun run = new ScriptRun(new Project(Path.of(root)), variant, chosen, ParentChannel::tell);
            try {
                return run.attempt(() -> {
                    List<Export> exports = ExportJob.exportsOf(run, Path.of(source));
                    return new ScriptSummary(
                            run.parameters(),
                            exports.stream().map(Export::name).toList(),
                            BomRow.of(exports, run.project().relative(Path.of(source)), run.vendoredFiles()),
                            null);
                });
            } catch (Failure e) {
                return new ScriptSummary(
                        run.parameters(), List.of(), List.of(), e.problem().orAt(Path.of(source)));
            }
        }
    }

    /** One for each script. */
    public static List<ScriptSummary> of(
            List<Path> scripts,
            Variant variant,
            Map<String, String> chosen,
            Duration timeout,
            BiConsumer<Path, Event> listener) {
        try (WorkerPool workers = new WorkerPool(WorkerPool.usualSize())) {
            return workers.map(scripts, (worker, script) -> {
                try {
                    return worker.run(
                            new SurveyJob(
                                    script.toString(), Project.of(script).root().toString(), variant, chosen),
                            timeout,
                            event -> listener.accept(script, event));
                } catch (Failure e) {
                    return new ScriptSummary(
                            List.of(), List.of(), List.of(), e.problem().orAt(script));
                }
            });
        }
    }
}
