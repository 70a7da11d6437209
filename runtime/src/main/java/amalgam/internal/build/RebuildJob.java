package amalgam.internal.build;

import amalgam.internal.project.Project;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Makes a source's exports again, for comparison.
 *
 * @param formats for each export's name, the formats to make; of the rest only the description is made
 */
record RebuildJob(String source, String root, Map<String, String> chosen, Map<String, FormatChoice> formats)
        implements Job<ArrayList<Exported>> {
    @Override
    public ArrayList<Exported> run() {
        ScriptRun run = new ScriptRun(new Project(Path.of(root)), chosen, ParentChannel::tell);
        return run.attempt(() -> ExportJob.exportsOf(run, Path.of(source)).stream()
                .flatMap(export -> Exported.of(
                        run,
                        Path.of(source),
                        List.of(export),
                        formats.getOrDefault(export.name(), new FormatChoice(List.of(), null, false, Map.of())))
                        .stream())
                .collect(Collectors.toCollection(ArrayList::new)));
    }
}
