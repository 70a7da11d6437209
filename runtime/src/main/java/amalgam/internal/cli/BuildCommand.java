package amalgam.internal.cli;

import amalgam.internal.build.Batch;
import amalgam.internal.build.Outcome;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.project.Project;
import amalgam.internal.support.Numbers;
import amalgam.internal.terminal.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run every script under parts/, or those named.",
        footer = "  amalgam build --format all --jobs 4")
final class BuildCommand extends ExportingCommand {
    @Parameters(paramLabel = "NAME", description = "A part's name, such as corner for parts/corner.groovy.")
    List<String> names = new ArrayList<>();

    @Option(
            names = {"-j", "--jobs"},
            order = 22,
            paramLabel = "N",
            description = "Build this many parts at once. The default is one a core, up to 8.")
    int jobs = WorkerPool.usualSize();

    @Mixin
    VariantOption variants;

    @Override
    boolean run(Terminal terminal) {
        if (jobs < 1 || jobs > 64) {
            throw misuse("--jobs is " + jobs + ", but it must be from 1 to 64");
        }
        Batch batch = batch();
        try (WorkerPool workers = new WorkerPool(jobs)) {
            List<Outcome> outcomes =
                    run(batch, Project.current().parts(names), variants.in(Project.current()), workers, terminal::hear);
            boolean ok = conclude(terminal, outcomes);
            terminal.table(Stream.concat(
                            Stream.of(List.of("Part", "Status", "Time", "Exports")),
                            outcomes.stream().flatMap(BuildCommand::rows))
                    .toList());
            terminal.say(Stream.of(Outcome.Status.values())
                    .map(status -> outcomes.stream()
                                    .filter(outcome -> outcome.status() == status)
                                    .count() + " " + status)
                    .collect(Collectors.joining(", ")));
            return ok;
        }
    }

    private static Stream<List<String>> rows(Outcome outcome) {
        List<String> exports = outcome.exports().stream()
                .map(export -> export.name() + ": " + export.summary())
                .toList();
        List<String> first = List.of(
                shown(outcome),
                outcome.status().toString(),
                outcome.status() == Outcome.Status.UNCHANGED ? "" : Numbers.text(outcome.seconds(), 1) + " s",
                exports.isEmpty() ? "" : exports.get(0));
        return Stream.concat(Stream.of(first), exports.stream().skip(1).map(export -> List.of("", "", "", export)));
    }
}
