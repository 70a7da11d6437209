package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.Batch;
import amalgam.internal.build.FileWatch;
import amalgam.internal.build.Outcome;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.support.FileErrors;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Event;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Evaluate scripts, and write their exports.",
        footer = "  amalgam run parts/corner.groovy --format stl,step --set size=60")
final class RunCommand extends ExportingCommand {
    /** A rebuild that has run for less than this may finish, which keeps its worker warm. */
    private static final long GRACE_NANOS = 1_500_000_000;

    @Parameters(arity = "1..*", paramLabel = "SCRIPT", description = "A Groovy part script.")
    List<Path> scripts;

    @Option(names = "--watch", order = 22, description = "Export again on each save, until Ctrl-C.")
    boolean watch;

    @Mixin
    VariantOption variants;

    @Override
    boolean run(Terminal terminal) throws InterruptedException {
        Batch batch = batch();
        List<Path> sources = absolute(scripts);
        for (Path source : sources) {
            if (Files.exists(source) && !Project.isScript(source)) {
                throw new AmalgamException(
                        FileErrors.shown(source) + " is not a script, since its name does not end in .groovy; "
                                + (Files.isDirectory(source)
                                        ? "'amalgam build' runs all parts"
                                        : "rename it, or for a model file use 'amalgam convert'"));
            }
        }
        List<Variant> wanted = variants.in(Project.of(sources.get(0)));
        try (WorkerPool workers = new WorkerPool(1)) {
            if (watch) {
                watch(terminal, batch, sources, wanted, workers);
            }
            List<Outcome> outcomes = run(batch, sources, wanted, workers, terminal::hear);
            listFiles(terminal, outcomes);
            return conclude(terminal, outcomes);
        }
    }

    private static void watch(
            Terminal terminal, Batch batch, List<Path> sources, List<Variant> wanted, WorkerPool workers)
            throws InterruptedException {
        FileWatch files = new FileWatch();
        sources.forEach(files::add);
        Main.expectInterrupt();
        while (true) {
            long start = System.nanoTime();
            terminal.restart();
            List<Outcome> outcomes = run(batch, sources, wanted, workers, (source, event) -> {
                terminal.hear(source, event);
                if (event instanceof Event.Input input) {
                    files.add(Path.of(input.path()));
                } else if (System.nanoTime() - start > GRACE_NANOS && files.hasChanged()) {
                    workers.cancel();
                }
            });
            if (!files.hasChanged()) {
                listFiles(terminal, outcomes);
                conclude(terminal, outcomes);
                terminal.say("Watching for changes; Ctrl-C ends it.");
                workers.warm();
            }
            files.awaitChange();
        }
    }
}
