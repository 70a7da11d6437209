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
    /** There is a picture or a problem. The parameters are those that the script reached. */
    record Rebuilt(List<Parameter> parameters, DisplayModel picture, Problem problem) implements Serializable {}

    /** Puts a question to the model that is kept. */
    record Asking<R extends Serializable>(ModelQuery<R> question) implements Job<R> {
        @Override
        public R run() {
            if (kept == null) {
                throw new AmalgamException(
                        "the worker no longer holds this model, so it can only be looked at; mend the script, and try again");
            }
            return kept.run.run(() -> question.answer(kept.run, kept.exports));
        }
    }

    private record Kept(ScriptRun run, List<Export> exports) {}

    private static Kept kept;

    @Override
    public Rebuilt run() {
        ScriptRun run = new ScriptRun(Project.of(Path.of(script)), variant, chosen, ParentChannel::tell);
        try {
            return run.attempt(() -> {
                List<Export> exports = run.evaluate(Path.of(script));
                DisplayModel picture = DisplayModel.of(run, exports);
                kept = new Kept(run, exports);
                return new Rebuilt(run.parameters(), picture, null);
            });
        } catch (Failure failure) {
            return new Rebuilt(run.parameters(), null, failure.problem());
        }
    }
}
