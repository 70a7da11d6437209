package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.Sidecar;
import amalgam.internal.project.Project;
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
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Delete the files that sidecars list, and those sidecars. Nothing else is touched.",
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

    @Override
    boolean run(Terminal terminal) {
        List<Problem> problems = new ArrayList<>();
        List<String> deleted = new ArrayList<>();
        for (Sidecar sidecar :
                Sidecar.in(out == null ? Project.current().exports() : out.toAbsolutePath(), names, problems::add)) {
            try {
                Stream.concat(
                                sidecar.entries().stream()
                                        .map(entry -> sidecar.exports().resolve(entry.path())),
                                Stream.of(sidecar.file()))
                        .filter(file -> delete(file, sidecar.exports()))
                        .forEach(file -> deleted.add(FileErrors.shown(file)));
            } catch (AmalgamException e) {
                problems.add(Problem.of(e));
            }
        }
        deleted.forEach(terminal::say);
        terminal.say((dryRun ? "Would delete " : "Deleted ") + Numbers.count(deleted.size(), "file"));
        problems.forEach(terminal::error);
        terminal.document(() -> Json.object(
                "ok",
                problems.isEmpty(),
                "deleted",
                deleted,
                "errors",
                problems.stream().map(Problem::toJson).toList()));
        return problems.isEmpty();
    }

    private boolean delete(Path file, Path exports) {
        try {
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            if (!file.getParent().toRealPath().startsWith(exports.toRealPath())) {
                throw new IOException("a link leads out of the exports folder; delete it yourself if you mean to");
            }
            return dryRun || Files.deleteIfExists(file);
        } catch (IOException e) {
            throw FileErrors.cannot("delete", file, e);
        }
    }
}
