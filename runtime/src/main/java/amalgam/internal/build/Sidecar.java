package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.format.Format;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.Suggestions;
import amalgam.internal.worker.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A sidecar as it is on disk. It may have been edited, so nothing that it says is trusted to be a safe path. */
public record Sidecar(Path file, Map<String, Object> json) {
    static final int SCHEMA = 1;
    static final String FOLDER = "meta";

    /**
     * One of the files that it lists.
     *
     * @param path from the exports folder
     */
    public record ListedFile(String path, Map<String, Object> json) {
        public boolean isStale() {
            return Boolean.TRUE.equals(json.get("stale"));
        }

        /** Whether the file is there, but is not what was exported. It fails if the file cannot be read. */
        public boolean wasEdited(Path exports) {
            Path file = exports.resolve(path);
            return Files.isRegularFile(file) && !Sha256.matches(json.get("sha256"), file);
        }

        /** Whether the file can be read, and is what was exported. */
        public boolean isIntact(Path exports) {
            Path file = exports.resolve(path);
            return Files.isRegularFile(file) && Files.isReadable(file) && !wasEdited(exports);
        }
    }

    static Path fileOf(Path exports, String name) {
        return exports.resolve(FOLDER).resolve(name + ".json");
    }

    public static Sidecar read(Path file) {
        Map<String, Object> json = Json.asObject(Json.read(file));
        if (!(json.get("schema") instanceof Number schema && json.get("files") instanceof List)) {
            throw new AmalgamException("this file is not a sidecar; move it out of meta/, or export the part again")
                    .at(new SourceLine(file.toString(), 0));
        }
        if (schema.intValue() > SCHEMA) {
            throw new AmalgamException("a newer Amalgam wrote this sidecar; update Amalgam")
                    .at(new SourceLine(file.toString(), 0));
        }
        return new Sidecar(file, json);
    }

    /** Those of the exports or the parts with these names, or all if there are none. One that cannot be read is a problem. */
    public static List<Sidecar> in(Path exports, List<String> names, Consumer<Problem> problems) {
        List<Sidecar> all = new ArrayList<>();
        for (String file : new TreeSet<>(List.of(
                Objects.requireNonNullElse(exports.resolve(FOLDER).toFile().list(), new String[0])))) {
            try {
                if (file.endsWith(".json") && !file.startsWith(".")) {
                    all.add(read(exports.resolve(FOLDER).resolve(file)));
                }
            } catch (AmalgamException e) {
                problems.accept(Problem.of(e));
            }
        }
        for (String name : names) {
            if (all.stream().noneMatch(sidecar -> sidecar.isCalled(name))) {
                throw new AmalgamException("there is no export '" + name + "' in " + FileErrors.shown(exports)
                        + Suggestions.hint(name, all.stream().map(Sidecar::name).toList()));
            }
        }
        return all.stream()
                .filter(sidecar -> names.isEmpty() || names.stream().anyMatch(sidecar::isCalled))
                .toList();
    }

    /** The variants that have exports in a folder, whether or not amalgam.toml still has them. */
    public static List<Variant> variantsIn(Path exports) {
        return Stream.of(Objects.requireNonNullElse(exports.toFile().list(), new String[0]))
                .sorted()
                .flatMap(folder -> in(exports.resolve(folder), List.of(), problem -> {}).stream()
                        .map(Sidecar::variant))
                .filter(Variant::isNamed)
                .distinct()
                .toList();
    }

    /** Names are compared as the system compares those of files. */
    private boolean isCalled(String name) {
        Optional<Path> typed = PortablePaths.parse(name);
        Optional<Path> source = Optional.ofNullable(sourcePath()).flatMap(PortablePaths::parse);
        return typed.isPresent()
                && List.of(PortablePaths.parse(name()), source, source.map(path -> Path.of(Project.nameOf(path))))
                        .contains(typed.map(Path::normalize));
    }

    public String name() {
        return Project.nameOf(file);
    }

    /** The variant whose folder it is in, if it says so. */
    Variant variant() {
        String folder = String.valueOf(exports().getFileName());
        return folder.equals(json.get("variant")) ? new Variant(folder) : Variant.NONE;
    }

    public Path exports() {
        return file.getParent().getParent();
    }

    /** The script or the converted file, from the project's root; null for an export from the REPL. */
    public String sourcePath() {
        return Json.asObject(json.get("source")).get("path") instanceof String path ? path : null;
    }

    /** Only entries that name this part's file in a format's folder; anything else is left alone. */
    public List<ListedFile> entries() {
        return Json.asArray(json.get("files")).stream()
                .map(Json::asObject)
                .map(entry -> new ListedFile(String.valueOf(entry.get("path")), entry))
                .filter(entry -> Stream.of(Format.values())
                        .anyMatch(format -> entry.path.matches(Pattern.quote(format.folder() + "/" + name())
                                + (format == Format.GUIDE ? "\\.(md|step-\\d+\\.png)" : "\\.\\w+"))))
                .toList();
    }
}
