package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.graph.Node;
import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.FileNames;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One export, made but not yet on disk.
 *
 * @param summary the shape in one line
 * @param description its sidecar, but for the files
 * @param picture what the command line chose for its picture
 */
public record Exported(
        String name,
        String summary,
        Map<String, Object> description,
        List<OutputFile> files,
        Map<String, String> picture)
        implements Serializable {
    /** This runs in a worker, within the run's {@link ScriptRun#attempt}. {@code source} is null where no file made the shapes. */
    public static List<Exported> of(ScriptRun run, Path source, List<Export> exports, FormatChoice choice) {
        if (run.variant().isNamed()) {
            judgeName(
                    run,
                    "the variant '" + run.variant().name() + "'",
                    run.variant().name(),
                    new SourceLine(run.project().settingsFile().toString(), 0));
        }
        exports.forEach(
                export -> judgeName(run, "export: the name '" + export.name() + "'", export.name(), export.line()));
        List<List<OutputFile>> files = exports.stream()
                .map(export -> OutputFile.of(
                        choice.formats(export, run.settings()), export.withPicture(choice.picture()), run.settings()))
                .toList();
        // Described last, because writers add fonts and textures to the inputs.
        return IntStream.range(0, exports.size())
                .mapToObj(i -> Node.attempt(
                        "measuring",
                        exports.get(i).line(),
                        () -> new Exported(
                                exports.get(i).name(),
                                Summaries.of(exports.get(i).shape()),
                                SidecarContent.of(run, source, exports.get(i)),
                                files.get(i),
                                choice.picture())))
                .toList();
    }

    /** A name that Windows forbids is an error there, and a warning elsewhere. */
    private static void judgeName(ScriptRun run, String subject, String name, SourceLine line) {
        FileNames.faultOnWindows(name).ifPresent(fault -> {
            if (OperatingSystem.current().restrictsNames()) {
                throw new AmalgamException(subject + " cannot be used, since " + fault + "; choose another").at(line);
            }
            run.warn(subject + " will not work on every system, since " + fault + "; choose another", line);
        });
    }
}
