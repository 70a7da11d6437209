package amalgam.internal.diff;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.build.Exported;
import amalgam.internal.build.OutputFile;
import amalgam.internal.build.Sidecar;
import amalgam.internal.build.Verification;
import amalgam.internal.format.Format;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.SettingsFile;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One side of a comparison: a project as a commit or the working tree has it, or one file. */
final class Revision {
    /** The formats that can stand for one body, the best first. */
    private static final List<Format> FOR_ONE = List.of(
            Format.BREP,
            Format.STEP,
            Format.GLTF,
            Format.GLTF_JSON,
            Format.THREE_MF,
            Format.STL,
            Format.STL_ASCII,
            Format.OBJ);

    /** Those that keep several apart, by their names. */
    private static final List<Format> FOR_SEVERAL = List.of(Format.STEP, Format.GLTF, Format.GLTF_JSON);

    private static final List<Format> LAID_ON_THE_BED = List.of(Format.THREE_MF, Format.STL, Format.STL_ASCII);

    final String label;
    final Map<String, ExportFile> models = new ConcurrentSkipListMap<>();

    /** The scripts that had to be run, from the project's root. */
    final List<String> built = new ArrayList<>();

    /** By script. */
    final Map<String, Problem> failures = new ConcurrentSkipListMap<>();

    private final Project project;
    private final Variant variant;
    private final Path scratch;

    /** {@code scratch} is a folder of its own. A commit's project lies in its "tree". */
    private Revision(String label, Project project, Variant variant, Path scratch) {
        this.label = label;
        this.project = project;
        this.variant = variant;
        this.scratch = scratch;
    }

    static Revision ofFile(Path file, Variant variant, Path scratch) {
        Path whole = PortablePaths.onDisk(file);
        Revision revision = new Revision(file.toString(), Project.of(whole), variant, scratch);
        if (Project.isScript(whole)) {
            revision.built.add(revision.project.relative(whole));
        } else {
            revision.models.put(Project.nameOf(whole), new ExportFile(Project.nameOf(whole), whole, Map.of()));
        }
        return revision;
    }

    static Revision ofWorkingTree(Project project, Variant variant, Path scratch) {
        return new Revision("the working tree", project, variant, scratch).surveyed();
    }

    /** {@code folder} is the project's, within the repository. */
    static Revision ofCommit(String label, Git git, String commit, Path folder, Variant variant, Path scratch) {
        git.extract(commit, scratch.resolve("tree"));
        return new Revision(label, new Project(scratch.resolve("tree").resolve(folder)), variant, scratch).surveyed();
    }

    /** Takes the exports that are current, and notes the scripts that have none, or any that is not. */
    private Revision surveyed() {
        if (!hasVariant()) {
            return this;
        }
        Set<String> sources = new TreeSet<>();
        project.parts().forEach(part -> sources.add(project.relative(part)));
        Set<String> outdated = new HashSet<>();
        List<ExportFile> current = new ArrayList<>();
        for (Sidecar sidecar : Sidecar.in(variant.within(project.exports()), List.of(), problem -> {})) {
            Optional.ofNullable(sidecar.sourcePath())
                    .filter(source -> Files.isRegularFile(project.root().resolve(source)))
                    .ifPresent(sources::add);
            committed(sidecar).ifPresentOrElse(current::add, () -> outdated.add(sidecar.sourcePath()));
        }
        current.removeIf(model -> model.source() != null && outdated.contains(model.source()));
        current.forEach(model -> models.put(model.name(), model));
        sources.removeIf(source -> current.stream().anyMatch(model -> source.equals(model.source())));
        built.addAll(sources);
        return this;
    }

    /** Settings that cannot be read are left for the scripts to fail on. */
    boolean hasVariant() {
        try {
            return !variant.isNamed() || SettingsFile.read(project).variants().containsKey(variant.name());
        } catch (AmalgamException e) {
            return true;
        }
    }

    private Optional<ExportFile> committed(Sidecar sidecar) {
        ExportFile model = new ExportFile(sidecar.name(), sidecar.file(), sidecar.json());
        if (!Verification.hasCurrentInputs(project, sidecar)) {
            return Optional.empty();
        }
        return (model.measure("solids") > 1 || !model.bought().isEmpty() ? FOR_SEVERAL : FOR_ONE)
                .stream()
                        .filter(format ->
                                format == Format.BREP || format == Format.STEP || model.measure("dimension") == 3)
                        .filter(format -> !sidecar.json().containsKey("printing") || !LAID_ON_THE_BED.contains(format))
                        .flatMap(format -> sidecar.entries().stream()
                                .filter(entry -> format.id().equals(entry.json().get("format"))
                                        && !entry.isStale()
                                        && !entry.path().endsWith(".mtl")))
                        .filter(entry -> entry.isIntact(sidecar.exports()))
                        .findFirst()
                        .map(entry -> new ExportFile(
                                sidecar.name(), sidecar.exports().resolve(entry.path()), sidecar.json()));
    }

    ModelJob job(String source) {
        return new ModelJob(
                project.root().resolve(source).normalize().toString(),
                project.root().toString(),
                variant);
    }

    /** Takes what a script's job made. */
    synchronized void add(String source, List<Exported> exports) {
        for (Exported export : exports) {
            ExportFile other = models.get(export.name());
            if (other != null && other.source() != null) {
                fail(
                        source,
                        new Failure(new Problem(
                                "the name '" + export.name() + "' is also exported by " + other.source()
                                        + "; rename one of the exports",
                                null)));
                return;
            }
            OutputFile output = export.files().get(0);
            Path file = scratch.resolve("built").resolve(output.path());
            AtomicFiles.write(file, output.content().bytes());
            models.put(
                    export.name(),
                    new ExportFile(
                            export.name(), file, Json.asObject(Json.parse(Json.write(export.description()), source))));
        }
    }

    void fail(String source, Failure failure) {
        failures.put(source, inOwnTerms(failure.problem().orAt(project.root().resolve(source))));
    }

    /** A file of a commit is named as git names it, REVISION:PATH, and quoted while its copy is still there. */
    Problem inOwnTerms(Problem problem) {
        Pattern inTree = Pattern.compile(Pattern.quote(scratch.resolve("tree") + File.separator) + "([^:',;]*)");
        UnaryOperator<String> renamed = text -> inTree.matcher(text)
                .replaceAll(path ->
                        Matcher.quoteReplacement(label + ":" + path.group(1).replace(File.separatorChar, '/')));
        UnaryOperator<SourceLine> moved = line -> new SourceLine(renamed.apply(line.file()), line.line());
        SourceLine line = problem.line();
        return new Problem(
                renamed.apply(problem.message()),
                line == null ? null : moved.apply(line),
                problem.callers().stream().map(moved).toList(),
                problem.trace(),
                problem.excerpt()
                        .map(text -> "\n".repeat(line.line() - 1) + text)
                        .orElse(null));
    }
}
