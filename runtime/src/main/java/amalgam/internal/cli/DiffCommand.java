package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.diff.Comparison;
import amalgam.internal.diff.Report;
import amalgam.internal.page.Block;
import amalgam.internal.page.MarkdownWriter;
import amalgam.internal.project.Project;
import amalgam.internal.project.UserFolders;
import amalgam.internal.project.Variant;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Sha256;
import amalgam.internal.terminal.Terminal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Compare the geometry of two git revisions or two model files, and say what to reprint and to buy.",
        footer = {"  amalgam diff v1.0", "  amalgam diff main...HEAD --markdown", "  amalgam diff old.step new.step"})
final class DiffCommand extends ReportingCommand {
    private static final Pattern MODEL_FILE =
            Pattern.compile("(?is).*\\.(groovy|ste?p|ige?s|bre?p|stl|3mf|obj|gltf|glb|svgz?|dxf)");

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "A branch, a tag, a commit or a range; or a model file or a script.")
    String earlier;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NEW",
            description = "Another of the same kind. Otherwise the working tree.")
    String later;

    @Option(names = "--markdown", order = 1, description = "Print Markdown, for a pull request or release notes.")
    boolean markdown;

    @Option(
            names = "--out",
            order = 2,
            paramLabel = "DIR",
            description = "Write the pictures here, not to the cache. Markdown then shows them.")
    Path out;

    @Option(
            names = "--tolerance",
            order = 3,
            paramLabel = "MM",
            description = "Faces this near are the same. The default is 0.001, and 0.02 for meshes.")
    Double tolerance;

    @Option(names = "--exit-code", order = 4, description = "Exit with 1 if anything differs.")
    boolean exitCode;

    @Option(
            names = "--variant",
            order = 9,
            paramLabel = "NAME",
            description = "Compare this variant. A revision that lacks it has no exports.")
    String variant;

    @Mixin
    TimeoutOption limit;

    @Override
    boolean run(Terminal terminal) {
        if (markdown && json) {
            throw misuse("--markdown and --json both want standard output; give one of them");
        }
        if (tolerance != null && (tolerance.isNaN() || tolerance < 1e-5 || tolerance > 10)) {
            throw misuse("--tolerance is " + tolerance + ", but it must be from 0.00001 to 10 mm");
        }
        if (Variant.ALL.equals(variant)) {
            throw misuse("'diff' takes one variant at a time; name it");
        }
        Report report = compare(terminal);
        Map<String, String> pictures = write(report.pictures());
        if (markdown) {
            List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, report.title())));
            blocks.addAll(report.blocks(3, out == null ? Map.of() : pictures));
            terminal.say(MarkdownWriter.of("", blocks).stripTrailing());
        } else {
            report.print(terminal, pictures);
        }
        report.problems().forEach(terminal::error);
        terminal.document(() -> report.toJson(pictures));
        return report.problems().isEmpty() && !(exitCode && report.hasChanges());
    }

    private Report compare(Terminal terminal) {
        List<String> files = Stream.of(earlier, later)
                .filter(name -> name != null && isFile(name))
                .toList();
        if (files.size() == 1) {
            throw misuse("'" + files.get(0)
                    + "' is a file, so the other must be one too; name two model files, or two revisions");
        }
        try (WorkerPool workers = new WorkerPool(WorkerPool.usualSize())) {
            Comparison comparison = new Comparison(
                    Project.current(), new Variant(variant), tolerance, limit.timeout(), workers, terminal::hear);
            return files.isEmpty()
                    ? comparison.ofRevisions(earlier, later)
                    : comparison.ofFiles(existing(earlier), existing(later));
        }
    }

    /** It needs an extension, since a branch may be called as some file or folder is. */
    private static boolean isFile(String name) {
        return MODEL_FILE.matcher(name).matches()
                || name.contains(".")
                        && PortablePaths.parse(name)
                                .filter(Files::isRegularFile)
                                .isPresent();
    }

    private static Path existing(String name) {
        Path file = PortablePaths.typed(name);
        if (!Files.exists(file)) {
            throw FileErrors.cannot("read", file, new NoSuchFileException(name));
        }
        return file;
    }

    /** Their paths, by export. */
    private Map<String, String> write(Map<String, byte[]> pictures) {
        Path folder = out != null
                ? out
                : UserFolders.cache()
                        .resolve("diff")
                        .resolve(Sha256.of(Project.current().root().toString()).substring(0, 8));
        Map<String, String> paths = new LinkedHashMap<>();
        try (AtomicFiles files = new AtomicFiles()) {
            pictures.forEach((name, png) -> {
                files.add(folder.resolve(name + ".png"), png);
                paths.put(name, PortablePaths.text(folder.resolve(name + ".png").normalize()));
            });
            files.commit();
        } catch (AmalgamException e) {
            if (out != null) {
                throw e;
            }
            // A cache that cannot be written costs only the pictures.
            return Map.of();
        }
        return paths;
    }
}
