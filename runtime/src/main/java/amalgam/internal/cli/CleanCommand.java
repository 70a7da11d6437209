package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.ExportsFolder;
import amalgam.internal.build.ExportsIndex;
import amalgam.internal.build.Sidecar;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.support.BusyFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Delete the files that sidecars list, and those sidecars. A file that was edited after its export is kept, and nothing else is touched.",
        footer = "  amalgam clean corner")
final class CleanCommand extends ReportingCommand {
    @Parameters(paramLabel = "NAME", description = "An export's or a part's name. Otherwise all.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--out",
            order = 1,
            paramLabel = "DIR",
            description = "Clean this folder, not the project's exports/.")
    Path out;

    @Option(names = "--dry-run", order = 2, description = "Only list the files.")
    boolean dryRun;

    @Mixin
    VariantOption variants;

    private final List<Problem> problems = new ArrayList<>();
    private final List<String> deleted = new ArrayList<>();
    private final List<String> kept = new ArrayList<>();

    @Override
    boolean run(Terminal terminal) {
        Path all = out == null ? Project.current().exports() : out.toAbsolutePath();
        for (Variant variant : wanted(all)) {
            Path exports = variant.within(all);
            if (Files.isSymbolicLink(exports) && variant.isNamed()) {
                problems.add(new Problem("this link leads out of the exports folder; clean its target with --out", null)
                        .orAt(exports));
            } else if (dryRun || !Files.isDirectory(exports)) {
                clean(exports, terminal);
            } else {
                new ExportsFolder(exports).locked(terminal::say, () -> {
                    clean(exports, terminal);
                    return null;
                });
                ExportsIndex.update(Project.current(), all, variant, terminal::warning);
            }
        }
        deleted.forEach(terminal::say);
        terminal.say((dryRun ? "Would delete " : "Deleted ")
                + Numbers.count(deleted.size(), "file")
                + (kept.isEmpty()
                        ? ""
                        : (dryRun ? ", and keep " : ", and kept ") + Numbers.count(kept.size(), "edited file")));
        problems.forEach(terminal::error);
        terminal.document(() -> Json.object(
                "ok",
                problems.isEmpty(),
                "deleted",
                deleted,
                "kept",
                kept,
                "errors",
                problems.stream().map(Problem::toJson).toList()));
        return problems.isEmpty();
    }

    /** A variant that amalgam.toml no longer has can still be cleaned. */
    private List<Variant> wanted(Path exports) {
        List<Variant> exported = variants.name == null
                ? List.of()
                : Sidecar.variantsIn(exports).stream()
                        .filter(variant -> variants.isAll() || variant.name().equals(variants.name))
                        .toList();
        return exported.isEmpty() ? variants.in(Project.current()) : exported;
    }

    private void clean(Path exports, Terminal terminal) {
        for (Sidecar sidecar : Sidecar.in(exports, names, problems::add)) {
            try {
                for (Sidecar.ListedFile listed : sidecar.entries()) {
                    Path file = exports.resolve(listed.path());
                    if (listed.wasEdited(exports)) {
                        kept.add(FileErrors.shown(file));
                        terminal.warning(new Problem(
                                        "this file was edited after its export, so it is kept;"
                                                + " move it elsewhere, since the next export would replace it",
                                        null)
                                .orAt(file));
                    } else {
                        delete(file, exports);
                    }
                }
                delete(sidecar.file(), exports);
            } catch (AmalgamException e) {
                problems.add(Problem.of(e));
            }
        }
    }

    private void delete(Path file, Path exports) {
        try {
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                return;
            }
            if (!file.getParent().toRealPath().startsWith(exports.toRealPath())) {
                throw new IOException("a link leads out of the exports folder; delete it yourself if you mean to");
            }
            if (dryRun || BusyFiles.retrying(() -> Files.deleteIfExists(file))) {
                deleted.add(FileErrors.shown(file));
            }
        } catch (IOException e) {
            throw FileErrors.cannot("delete", file, e);
        }
    }
}
