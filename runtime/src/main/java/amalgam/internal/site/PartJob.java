package amalgam.internal.site;

import amalgam.error.AmalgamException;
import amalgam.internal.build.BomRow;
import amalgam.internal.build.Exported;
import amalgam.internal.build.FormatChoice;
import amalgam.internal.build.OutputFile;
import amalgam.internal.format.Format;
import amalgam.internal.format.guide.Guide;
import amalgam.internal.format.png.PngWriter;
import amalgam.internal.format.writing.Document;
import amalgam.internal.graph.Node;
import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Export;
import amalgam.internal.script.Inputs;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.support.Json;
import amalgam.internal.viewer.DisplayModel;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Evaluates a script, and makes all that a site shows of it.
 *
 * @param source an absolute path
 */
record PartJob(String source, String root, Variant variant, boolean drawings) implements Job<PartJob.Part> {
    private static final int THUMBNAIL_WIDTH = 560;
    private static final int THUMBNAIL_HEIGHT = 420;

    /** The site shows these in its own way, and never as plain downloads. */
    private static final Set<Format> SHOWN = Set.of(Format.PNG, Format.DRAWINGS, Format.GUIDE);

    /**
     * @param source from the project's root
     * @param inputs fingerprints by absolute path
     * @param repeatable whether the same inputs are sure to give the same result
     */
    record Part(
            String source,
            List<Exhibit> exhibits,
            List<Parameter> parameters,
            List<String> vendored,
            Map<String, String> inputs,
            boolean repeatable)
            implements Serializable {
        boolean isCurrent() {
            return repeatable
                    && inputs.keySet().stream()
                            .allMatch(path -> Inputs.fingerprint(Path.of(path)).equals(inputs.get(path)));
        }
    }

    @Override
    public Part run() {
        ScriptRun run = new ScriptRun(new Project(Path.of(root)), variant, Map.of(), ParentChannel::tell);
        return run.attempt(() -> {
            List<Exhibit> exhibits = run.evaluate(Path.of(source)).stream()
                    .map(export -> Node.attempt("publishing", export.line(), () -> exhibit(run, export)))
                    .toList();
            return new Part(
                    run.project().relative(Path.of(source)),
                    exhibits,
                    run.parameters(),
                    run.vendoredFiles().stream().map(VendoredFile::id).toList(),
                    run.inputs().fingerprints(),
                    run.isRepeatable());
        });
    }

    private Exhibit exhibit(ScriptRun run, Export export) {
        Exported exported = Exported.of(run, Path.of(source), List.of(export), downloads(run, export))
                .get(0);
        Document document = export.document(run.settings().writing());
        boolean visible = Format.PNG.writer().suits(export.shape());
        Document small = new Document(
                document.name(),
                document.shape(),
                document.options().with(document.options().picture().sized(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT)));
        return new Exhibit(
                export.name(),
                Json.asObject(Json.parse(Json.write(exported.description()), source)),
                Stream.concat(exported.files().stream(), drawing(run, export).stream())
                        .toList(),
                visible ? PngWriter.picture(document) : null,
                visible ? PngWriter.picture(small) : null,
                visible ? DisplayModel.selfContained(run, List.of(export)) : null,
                BomRow.of(export, run.project().relative(Path.of(source)), run.vendoredFiles()),
                PrintArchive.prints(export, run.settings().writing()),
                Guide.of(document));
    }

    /** The formats that the script or the settings name, and else all the usual ones. */
    private static FormatChoice downloads(ScriptRun run, Export export) {
        List<String> names = Stream.of(export.formats(), run.settings().formats(), List.of(Format.ALL))
                .filter(Objects::nonNull)
                .map(ids -> ids.stream()
                        .filter(id ->
                                SHOWN.stream().noneMatch(format -> format.id().equals(id)))
                        .toList())
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .orElseThrow();
        return FormatChoice.of(names, false, Map.of());
    }

    /** A part that cannot be drawn still has its page. */
    private List<OutputFile> drawing(ScriptRun run, Export export) {
        try {
            return drawings && Format.DRAWINGS.writer().suits(export.shape())
                    ? OutputFile.of(Format.DRAWINGS, export, run.settings())
                    : List.of();
        } catch (AmalgamException e) {
            run.warn("'" + export.name() + "' gets no drawing: " + e.getMessage(), export.line());
            return List.of();
        }
    }
}
