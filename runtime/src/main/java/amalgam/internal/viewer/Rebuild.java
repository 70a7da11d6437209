package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Export;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import amalgam.internal.worker.Problem;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Evaluates a script in the worker, and keeps its model there for questions until a later one succeeds.
 *
 * @param script an absolute path
 * @param chosen the texts of parameter values, by name
 */
record Rebuild(String script, Variant variant, Map<String, String> chosen) implements Job<Rebuild.Rebuilt> {
    /** There is a picture or a problem. The parameters and the steps are those that the script reached. */
    record Rebuilt(List<Parameter> parameters, List<Map<String, Object>> steps, DisplayModel picture, Problem problem)
            implements Serializable {}

    /** Puts a question to the model that is kept. */
    record Asking<R extends Serializable>(ModelQuery<R> question) implements Job<R> {
        @Override
        public R run() {
            Kept asked = question instanceof AtStep<?> ? latest : kept;
            if (asked == null) {
                throw new AmalgamException(
                        "the worker no longer holds this model, so it can only be looked at; mend the script, and try again");
            }
            return asked.run.run(() -> question.answer(asked.run, asked.exports));
        }
    }

    private record Kept(ScriptRun run, List<Export> exports) {}

    private static Kept kept;

    /** The last run, even if it failed, for its steps. */
    private static Kept latest;

    @Override
    public Rebuilt run() {
        ScriptRun run = new ScriptRun(Project.of(Path.of(script)), variant, chosen, ParentChannel::tell);
        run.keepHistory();
        latest = new Kept(run, List.of());
        try {
            return run.attempt(() -> {
                List<Export> exports = run.evaluate(Path.of(script));
                DisplayModel picture = DisplayModel.of(run, exports);
                kept = new Kept(run, exports);
                return new Rebuilt(run.parameters(), Step.toJson(run), picture, null);
            });
        } catch (Failure failure) {
            return new Rebuilt(run.parameters(), Step.toJson(run), null, failure.problem());
        }
    }
}
