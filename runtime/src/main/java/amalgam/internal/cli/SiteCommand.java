package amalgam.internal.cli;

import amalgam.internal.build.WorkerPool;
import amalgam.internal.project.Project;
import amalgam.internal.project.UserFolders;
import amalgam.internal.site.Site;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Problem;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Write a static site for the project: a gallery, 3D views, downloads, the bill of materials and the guide.",
        footer = "  amalgam site --since v1.0 --out public")
final class SiteCommand extends ReportingCommand {
    @Option(
            names = "--out",
            order = 1,
            paramLabel = "DIR",
            description = "Write here, not to the project's site/. It must hold no other files.")
    Path out;

    @Option(
            names = "--since",
            order = 2,
            paramLabel = "REVISION",
            description = "Add a page of what changed since this git revision.")
    String since;

    @Option(names = "--markdown", order = 3, description = "Write Markdown, for Quarto, MkDocs or a README.")
    boolean markdown;

    @Option(names = "--no-drawings", order = 4, description = "Leave out the technical drawings.")
    boolean noDrawings;

    @Mixin
    TimeoutOption limit;

    @Option(names = "--force", order = 20, description = "Build even the parts that have not changed.")
    boolean force;

    @Override
    boolean run(Terminal terminal) {
        Project project = Project.current();
        Path folder = out == null
                ? project.root().resolve("site")
                : out.toAbsolutePath().normalize();
        Site.Result result;
        try (WorkerPool workers = new WorkerPool(WorkerPool.usualSize())) {
            result = new Site(
                            project,
                            markdown,
                            !noDrawings,
                            since,
                            force,
                            limit.timeout(),
                            UserFolders.cache(),
                            workers,
                            terminal::hear)
                    .write(folder);
        }
        boolean ok = result.problems().isEmpty();
        String index = FileErrors.shown(folder.resolve(markdown ? "index.md" : "index.html"));
        result.built().forEach(script -> terminal.say("built " + script));
        result.problems().forEach(terminal::error);
        terminal.say(
                ok
                        ? index + ": " + Numbers.count(result.files(), "file") + ", "
                                + result.written().size() + " written"
                                + (result.deleted().isEmpty()
                                        ? ""
                                        : ", " + result.deleted().size() + " deleted")
                        : "Nothing was written");
        terminal.document(() -> Json.object(
                "ok", ok,
                "index", ok ? index : null,
                "built", result.built(),
                "written", result.written(),
                "deleted", result.deleted(),
                "errors", result.problems().stream().map(Problem::toJson).toList()));
        return ok;
    }
}
