package amalgam.internal.diff;

import amalgam.internal.build.ExportJob;
import amalgam.internal.build.Exported;
import amalgam.internal.build.FormatChoice;
import amalgam.internal.format.Format;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Evaluates a script, and gives each export in the one format that serves a comparison best. */
record ModelJob(String source, String root, Variant variant) implements Job<ArrayList<Exported>> {
    @Override
    public ArrayList<Exported> run() {
        ScriptRun run = new ScriptRun(new Project(Path.of(root)), variant, Map.of(), ParentChannel::tell);
        return run.attempt(() -> ExportJob.exportsOf(run, Path.of(source)).stream()
                .flatMap(export -> Exported.of(run, Path.of(source), List.of(export), choice(export)).stream())
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    /** STEP keeps the names of members, and glTF does so for meshes. */
    private static FormatChoice choice(Export export) {
        Format format = export.shape().hasMesh() ? Format.GLTF : export.shape().isGroup() ? Format.STEP : Format.BREP;
        return FormatChoice.of(List.of(format.id()), false, Map.of());
    }
}
