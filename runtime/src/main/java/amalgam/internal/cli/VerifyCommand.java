package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.Sidecar;
import amalgam.internal.build.Verification;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.project.Project;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check that the exports are whole, unedited, and what their scripts now give.",
        footer = "  amalgam verify --bytes")
final class VerifyCommand extends ReportingCommand {
    @Parameters(
            paramLabel = "NAME",
            description = "An export's or a part's name. Otherwise all, and each part must have exports.")
    List<String> names = new ArrayList<>();

    @Option(names = "--bytes", order = 1, description = "Also demand that a rebuild gives identical bytes.")
    boolean bytes;

    @Option(
            names = "--out",
            order = 2,
            paramLabel = "DIR",
            description = "Check this folder, not the project's exports/.")
    Path out;

    @Override
    boolean run(Terminal terminal) {
        Project project = Project.current();
        Path exports = out == null ? project.exports() : out.toAbsolutePath();
        List<Problem> problems = new ArrayList<>();
        List<Sidecar> sidecars = Sidecar.in(exports, names, problems::add);
        try (WorkerPool workers = new WorkerPool(WorkerPool.usualSize())) {
            problems.addAll(new Verification(project, bytes, Worker.DEFAULT_TIMEOUT, workers)
                    .of(sidecars, names.isEmpty(), (source, event) -> {
                        if (event instanceof Event.Running) {
                            terminal.hear(source, event);
                        }
                    }));
        }
        if (sidecars.isEmpty() && problems.isEmpty()) {
            throw new AmalgamException(
                    "there is nothing to verify in " + FileErrors.shown(exports) + "; go to a project, or give --out");
        }
        problems.forEach(terminal::error);
        terminal.say(Numbers.count(sidecars.size(), "export") + " checked: "
                + (problems.isEmpty() ? "all are up to date" : Numbers.count(problems.size(), "problem")));
        terminal.document(() -> Json.object(
                "ok",
                problems.isEmpty(),
                "checked",
                sidecars.stream().map(Sidecar::name).toList(),
                "problems",
                problems.stream().map(Problem::toJson).toList()));
        return problems.isEmpty();
    }
}
