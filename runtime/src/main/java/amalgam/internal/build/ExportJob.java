package amalgam.internal.build;

import amalgam.error.SourceLine;
import amalgam.internal.format.Format;
import amalgam.internal.format.step.StepWriter;
import amalgam.internal.graph.Node;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Export;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.ScriptCache;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import amalgam.modeling.Imports;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Evaluates a script, or imports a model file, and makes the bytes of its exports. Nothing is written.
 *
 * @param source an absolute path
 * @param chosen the texts of parameter values, by name
 */
public record ExportJob(
        String source, String root, FormatChoice formats, Variant variant, Map<String, String> chosen, boolean profile)
        implements Job<ExportJob.Built> {
    /**
     * @param inputs fingerprints by absolute path
     * @param repeatable whether the same inputs are sure to give the same result
     */
    public record Built(
            List<Exported> exports,
            List<String> parameterNames,
            Map<String, String> inputs,
            boolean repeatable,
            Map<String, Double> secondsByLine)
            implements Serializable {}

    @Override
    public void anticipate() {
        if (Project.isScript(Path.of(source))) {
            ScriptCache.anticipate(source);
        }
    }

    @Override
    public Built run() {
        ScriptRun run = new ScriptRun(new Project(Path.of(root)), variant, chosen, ParentChannel::tell);
        if (profile) {
            run.profile();
        }
        return run.attempt(() -> {
            Path file = Path.of(source);
            List<Exported> exports = Exported.of(run, file, exportsOf(run, file, () -> preload(run)), formats);
            return new Built(
                    exports,
                    run.parameters().stream().map(Parameter::name).toList(),
                    run.inputs().fingerprints(),
                    run.isRepeatable(),
                    run.secondsByLine());
        });
    }

    public static List<Export> exportsOf(ScriptRun run, Path source) {
        return exportsOf(run, source, () -> {});
    }

    /** Compiling keeps two cores busy and modelling only one, so that is when STEP's libraries are loaded. */
    private void preload(ScriptRun run) {
        if (formats.names(null, run.settings()).stream().anyMatch(List.of(Format.ALL, Format.STEP.id())::contains)) {
            WorkerMain.inBackground(StepWriter::preload);
        }
    }

    private static List<Export> exportsOf(ScriptRun run, Path source, Runnable beforeModelling) {
        if (Project.isScript(source)) {
            return run.evaluate(source, beforeModelling);
        }
        beforeModelling.run();
        SourceLine whole = new SourceLine(source.toString(), 0);
        return List.of(new Export(
                Project.nameOf(source),
                ShapeValue.of(Node.attempt("importing", whole, () -> Imports.read(source))),
                null,
                whole));
    }
}
