package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.format.font.FontFolders;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Inputs;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.Json;
import amalgam.internal.support.Sha256;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the last run of a script read and wrote, kept in the user's cache so that an unchanged part can be skipped. */
final class LastRun {
    private final Path file;
    private final String request;
    private final Variant variant;

    LastRun(ExportJob job, Path out, Path cache) {
        this.file = cache.resolve("runs").resolve(Sha256.of(job.source() + "\n" + out) + ".json");
        this.variant = job.variant();
        this.request = Json.write(Arrays.asList(
                Version.build(),
                FontFolders.roots(),
                job.root(),
                job.formats().flag(),
                job.formats().environment(),
                job.formats().drawings(),
                job.formats().picture(),
                job.variant().name(),
                new TreeMap<>(job.chosen())));
    }

    /** The outcome of the last run, if running again would change nothing. What that run said is said again. */
    Optional<Outcome> ifUnchanged(Path source, Consumer<Event> listener) {
        try {
            Map<String, Object> last = Files.isRegularFile(file) ? Json.asObject(Json.read(file)) : Map.of();
            Map<String, Object> files = Json.asObject(last.get("files"));
            if (!request.equals(last.get("request"))
                    || !files.keySet().stream()
                            .allMatch(path -> Inputs.fingerprint(Path.of(path)).equals(files.get(path)))) {
                return Optional.empty();
            }
            List<Publisher.Published> exports = Json.asArray(last.get("exports")).stream()
                    .map(Json::asObject)
                    .map(export -> new Publisher.Published(
                            (String) export.get("name"),
                            (String) export.get("summary"),
                            Map.of(),
                            Sidecar.read(Path.of((String) export.get("sidecar")))
                                    .json()))
                    .toList();
            Json.asArray(last.get("inputs")).forEach(path -> listener.accept(new Event.Input((String) path)));
            Json.asArray(last.get("said")).forEach(said -> listener.accept(event(Json.asObject(said))));
            return Optional.of(new Outcome(
                    source,
                    variant,
                    Outcome.Status.UNCHANGED,
                    exports,
                    null,
                    Json.asArray(last.get("parameters")).stream()
                            .map(String::valueOf)
                            .toList(),
                    0,
                    Map.of()));
        } catch (AmalgamException | ClassCastException e) {
            return Optional.empty();
        }
    }

    /** A cache that cannot be written only costs time. */
    void remember(ExportJob.Built built, List<Publisher.Published> exports, Path out, List<Event> said) {
        Map<String, String> files = new TreeMap<>(built.inputs());
        built.exports()
                .forEach(export -> export.files()
                        .forEach(output -> files.put(out.resolve(output.path()).toString(), output.sha256())));
        exports.forEach(export ->
                files.put(Sidecar.fileOf(out, export.name()).toString(), Sha256.of(Json.write(export.sidecar()))));
        try {
            AtomicFiles.write(
                    file,
                    Json.write(Json.object(
                            "request",
                            built.repeatable() ? request : null,
                            "files",
                            files,
                            "inputs",
                            built.inputs().keySet(),
                            "parameters",
                            built.parameterNames(),
                            "exports",
                            exports.stream()
                                    .map(export -> Json.object(
                                            "name",
                                            export.name(),
                                            "summary",
                                            export.summary(),
                                            "sidecar",
                                            Sidecar.fileOf(out, export.name())))
                                    .toList(),
                            "said",
                            said.stream().map(LastRun::json).toList())));
        } catch (AmalgamException e) {
            // The next run builds again.
        }
    }

    private static Map<String, Object> json(Event event) {
        if (event instanceof Event.Output output) {
            return Json.object("output", output.text(), "error", output.toStandardError());
        }
        Problem warning = ((Event.Warning) event).problem();
        return Json.object(
                "warning",
                warning.message(),
                "file",
                warning.line() == null ? null : warning.line().file(),
                "line",
                warning.line() == null ? 0 : warning.line().line());
    }

    private static Event event(Map<String, Object> json) {
        if (json.get("output") instanceof String text) {
            return new Event.Output(text, Boolean.TRUE.equals(json.get("error")));
        }
        return new Event.Warning(new Problem(
                (String) json.get("warning"),
                json.get("file") instanceof String path
                        ? new SourceLine(path, ((Number) json.get("line")).intValue())
                        : null));
    }
}
