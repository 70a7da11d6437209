package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.Sha256;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where exports have drifted from their sidecars, or from what made them. File times are ignored. */
public record Verification(Project project, boolean sameBytes, Duration timeout, WorkerPool workers) {
    private static final double TOLERANCE = 1e-6;

    /** What sidecars that came from one run have in common. */
    private record RunKey(String source, Map<String, String> chosen) {}

    /** Each problem names the file at fault. With {@code complete}, an export that has no sidecar is one too. */
    public List<Problem> of(List<Sidecar> sidecars, boolean complete, BiConsumer<Path, Event> listener) {
        return of(sidecars, Variant.NONE, complete, listener);
    }

    /** For the sidecars in the folder of a variant. */
    public List<Problem> of(
            List<Sidecar> sidecars, Variant variant, boolean complete, BiConsumer<Path, Event> listener) {
        List<Problem> problems = new ArrayList<>();
        Map<RunKey, List<Sidecar>> runs = new LinkedHashMap<>();
        for (Sidecar sidecar : sidecars) {
            problems.addAll(ofFiles(sidecar));
            List<Problem> changed = ofInputs(project, sidecar);
            problems.addAll(changed);
            if (changed.isEmpty() && sidecar.sourcePath() != null) {
                runs.computeIfAbsent(new RunKey(sidecar.sourcePath(), chosen(sidecar)), origin -> new ArrayList<>())
                        .add(sidecar);
            }
        }
        Set<String> names = complete ? sidecars.stream().map(Sidecar::name).collect(Collectors.toSet()) : null;
        workers.map(
                        List.copyOf(runs.keySet()),
                        (worker, origin) -> ofRebuild(worker, origin, runs.get(origin), names, listener))
                .forEach(problems::addAll);
        if (complete) {
            project.parts().stream()
                    .filter(part -> sidecars.stream()
                            .noneMatch(sidecar -> project.relative(part).equals(sidecar.sourcePath())))
                    .forEach(part -> problems.add(
                            at(part, "its exports are missing; run 'amalgam build" + variant.flag() + "'")));
        }
        return problems.stream().distinct().toList();
    }

    private static List<Problem> ofFiles(Sidecar sidecar) {
        List<Problem> problems = new ArrayList<>();
        if (sidecar.entries().size()
                != Json.asArray(sidecar.json().get("files")).size()) {
            problems.add(at(sidecar.file(), "it lists a file that is not this part's; export the part again"));
        }
        for (Sidecar.ListedFile entry : sidecar.entries()) {
            Path file = sidecar.exports().resolve(entry.path());
            try {
                if (!Files.isRegularFile(file)) {
                    problems.add(at(file, "it is missing; export it again"));
                } else if (entry.isStale()) {
                    problems.add(at(file, "it is stale, since the part has changed; export it again"));
                } else if (entry.wasEdited(sidecar.exports())) {
                    problems.add(at(file, "it was edited after its export; export it again"));
                }
            } catch (AmalgamException e) {
                problems.add(Problem.of(e).orAt(file));
            }
        }
        return problems;
    }

    /** Whether its script and all that this read are as they were. Settings that came later count too. */
    public static boolean hasCurrentInputs(Project project, Sidecar sidecar) {
        return ofInputs(project, sidecar).isEmpty()
                && (!Files.exists(project.settingsFile())
                        || inputPaths(sidecar.json()).anyMatch(Project.SETTINGS_FILE::equals));
    }

    /** Installed fonts are left to the rebuild, since machines differ in them. */
    private static List<Problem> ofInputs(Project project, Sidecar sidecar) {
        Map<String, Object> source = Json.asObject(sidecar.json().get("source"));
        return Stream.concat(
                        Stream.of(source),
                        Json.asArray(source.get("inputs")).stream().map(Json::asObject))
                .filter(input -> input.get("path") instanceof String && !input.containsKey("system"))
                .flatMap(input -> {
                    Path file =
                            project.root().resolve((String) input.get("path")).normalize();
                    boolean isThere = Files.isRegularFile(file) && Files.isReadable(file);
                    return isThere && Sha256.matches(input.get("sha256"), file)
                            ? Stream.empty()
                            : Stream.of(at(
                                    file,
                                    isThere
                                            ? "it has changed since " + FileErrors.shown(sidecar.file())
                                                    + " was written; export that part again"
                                            : "it is missing, but " + FileErrors.shown(sidecar.file())
                                                    + " was made from it; restore it, or run 'amalgam clean "
                                                    + sidecar.name()
                                                    + sidecar.variant().flag() + "'"));
                })
                .toList();
    }

    private static Map<String, String> chosen(Sidecar sidecar) {
        Map<String, String> chosen = new TreeMap<>();
        Json.asObject(sidecar.json().get("parameters"))
                .forEach((name, parameter) ->
                        chosen.put(name, String.valueOf(Json.asObject(parameter).get("value"))));
        return chosen;
    }

    private List<Problem> ofRebuild(
            Worker worker,
            RunKey origin,
            List<Sidecar> sidecars,
            Set<String> allNames,
            BiConsumer<Path, Event> listener) {
        Path source = project.root().resolve(origin.source).normalize();
        Map<String, FormatChoice> formats = new HashMap<>();
        sidecars.forEach(sidecar -> formats.put(sidecar.name(), formatsToCompare(sidecar)));
        try {
            List<Exported> rebuilt = worker.run(
                    new RebuildJob(source.toString(), project.root().toString(), origin.chosen, formats),
                    timeout,
                    event -> listener.accept(source, event));
            List<Problem> problems = new ArrayList<>();
            sidecars.forEach(sidecar -> problems.addAll(rebuilt.stream()
                    .filter(export -> export.name().equals(sidecar.name()))
                    .findFirst()
                    .map(export -> differences(sidecar, export))
                    .orElse(List.of(at(
                            sidecar.file(),
                            origin.source + " no longer exports this name; run 'amalgam clean " + sidecar.name()
                                    + sidecar.variant().flag() + "'")))));
            rebuilt.stream()
                    .filter(export -> allNames != null && !allNames.contains(export.name()))
                    .forEach(export -> problems.add(at(
                            Sidecar.fileOf(sidecars.get(0).exports(), export.name()),
                            "it is missing; export " + origin.source + " again")));
            return problems;
        } catch (Failure e) {
            return List.of(e.problem().orAt(source));
        }
    }

    private FormatChoice formatsToCompare(Sidecar sidecar) {
        List<Map<String, Object>> files = sidecar.entries().stream()
                .filter(entry -> sameBytes && !entry.isStale())
                .map(Sidecar.ListedFile::json)
                .toList();
        Map<String, String> picture = new TreeMap<>();
        files.forEach(file ->
                Json.asObject(file.get("picture")).forEach((key, value) -> picture.put(key, String.valueOf(value))));
        return new FormatChoice(
                files.stream()
                        .map(file -> String.valueOf(file.get("format")))
                        .filter(id -> Stream.of(Format.values()).map(Format::id).anyMatch(id::equals))
                        .distinct()
                        .toList(),
                null,
                false,
                picture);
    }

    private static List<Problem> differences(Sidecar sidecar, Exported rebuilt) {
        List<Problem> problems = new ArrayList<>();
        Map<String, Object> now = rebuilt.description();
        Stream.of("geometry", "material", "mass_g")
                .flatMap(key -> difference(key, sidecar.json().get(key), now.get(key)))
                .findFirst()
                .ifPresent(difference -> problems.add(at(
                        sidecar.file(), "a rebuild gives other measures: " + difference + "; export the part again")));
        inputPaths(now)
                .filter(path -> inputPaths(sidecar.json()).noneMatch(path::equals))
                .forEach(path ->
                        problems.add(at(sidecar.file(), "the part now also depends on " + path + "; export it again")));
        if (!origins(now).containsAll(origins(sidecar.json()))) {
            problems.add(at(
                    sidecar.file(),
                    "the manifest now gives a vendored file another commit, licence or repository; export it again"));
        }
        for (OutputFile file : rebuilt.files()) {
            if (sidecar.entries().stream()
                    .anyMatch(entry -> entry.path().equals(file.path())
                            && !file.sha256().equals(entry.json().get("sha256")))) {
                problems.add(
                        at(sidecar.exports().resolve(file.path()), "a rebuild gives other bytes; export it again"));
            }
        }
        return problems;
    }

    private static Stream<Object> inputPaths(Map<String, Object> sidecar) {
        return inputs(sidecar).filter(input -> !input.containsKey("system")).map(input -> input.get("path"));
    }

    private static List<Object> origins(Map<String, Object> sidecar) {
        return inputs(sidecar)
                .filter(input -> input.containsKey("vendor"))
                .map(input -> input.get("vendor"))
                .toList();
    }

    private static Stream<Map<String, Object>> inputs(Map<String, Object> sidecar) {
        return Json.asArray(Json.asObject(sidecar.get("source")).get("inputs")).stream()
                .map(Json::asObject);
    }

    /** Keys that only the rebuild has are a later version's, and no difference. */
    static Stream<String> difference(String name, Object then, Object now) {
        if (then instanceof Map<?, ?> before && now instanceof Map<?, ?> after) {
            return before.keySet().stream()
                    .flatMap(key -> difference(key.toString(), before.get(key), after.get(key))
                            .map(text -> before.get(key) instanceof List ? name + " " + text : text));
        }
        if (then instanceof List<?> before && now instanceof List<?> after && before.size() == after.size()) {
            return IntStream.range(0, before.size())
                    .boxed()
                    .flatMap(i -> difference(name, before.get(i), after.get(i)));
        }
        boolean same = then instanceof Number before && now instanceof Number after
                ? Math.abs(before.doubleValue() - after.doubleValue())
                        <= TOLERANCE * Math.max(10, Math.abs(before.doubleValue()))
                : Objects.equals(then, now);
        return same ? Stream.empty() : Stream.of(name + " is " + now + ", not " + then);
    }

    private static Problem at(Path file, String message) {
        return new Problem(message, null).orAt(file);
    }
}
