package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.ExportsIndex;
import amalgam.internal.build.Sidecar;
import amalgam.internal.build.Verification;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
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
import picocli.CommandLine.Mixin;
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

    @Mixin
    VariantOption variants;

    @Override
    boolean run(Terminal terminal) {
        Project project = Project.current();
        Path exports = out == null ? project.exports() : out.toAbsolutePath();
        List<Problem> problems = new ArrayList<>();
        List<String> checked = new ArrayList<>();
        try (WorkerPool workers = new WorkerPool(WorkerPool.usualSize())) {
            Verification verification = new Verification(project, bytes, Worker.DEFAULT_TIMEOUT, workers);
            for (Variant variant : variants.in(project)) {
                List<Sidecar> sidecars = Sidecar.in(variant.within(exports), names, problems::add);
                problems.addAll(verification.of(sidecars, variant, names.isEmpty(), (source, event) -> {
                    if (event instanceof Event.Running) {
                        terminal.hear(source, event);
                    }
                }));
                if (names.isEmpty()) {
                    ExportsIndex.of(project, variant.within(exports))
                            .flatMap(ExportsIndex::problem)
                            .ifPresent(problems::add);
                }
                sidecars.forEach(
                        sidecar -> checked.add((variants.isAll() ? variant.name() + "/" : "") + sidecar.name()));
            }
        }
        if (checked.isEmpty() && problems.isEmpty()) {
            throw new AmalgamException(
                    "there is nothing to verify in " + FileErrors.shown(exports) + "; go to a project, or give --out");
        }
        problems.forEach(terminal::error);
        terminal.say(Numbers.count(checked.size(), "export") + " checked: "
                + (problems.isEmpty() ? "all are up to date" : Numbers.count(problems.size(), "problem")));
        if (variants.name == null && !Sidecar.variantsIn(exports).isEmpty()) {
            terminal.say("The exports of variants were left out; --variant all checks them");
        }
        terminal.document(() -> Json.object(
                "ok",
                problems.isEmpty(),
                "checked",
                checked,
                "problems",
                problems.stream().map(Problem::toJson).toList()));
        return problems.isEmpty();
    }
}
