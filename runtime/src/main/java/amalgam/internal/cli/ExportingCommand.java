package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.Batch;
import amalgam.internal.build.FormatChoice;
import amalgam.internal.build.Outcome;
import amalgam.internal.build.Publisher;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.format.Format;
import amalgam.internal.project.UserFolders;
import amalgam.internal.project.Variant;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Problem;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** A command that writes exports. */
abstract class ExportingCommand extends ReportingCommand {
    private static final int SLOWEST_LINES = 10;

    @Option(
            names = "--format",
            order = 1,
            paramLabel = "LIST",
            completionCandidates = FormatNames.class,
            description =
                    "Formats, with commas between, or 'all'. Otherwise the script, EXPORT_FORMAT or amalgam.toml choose, and else it is stl.")
    List<String> formats;

    @Option(
            names = "--drawings",
            order = 2,
            negatable = true,
            description = "Add technical drawings, or leave them out.")
    Boolean drawings;

    @Option(names = "--out", order = 3, paramLabel = "DIR", description = "Write here, not to the project's exports/.")
    Path out;

    @Mixin
    ScriptOptions script;

    @Mixin
    PictureFlags picture;

    @Option(names = "--force", order = 20, description = "Build even if nothing has changed.")
    boolean force;

    @Option(names = "--profile", order = 21, description = "List the slowest lines.")
    boolean profile;

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(
                            Stream.of(Format.ALL), Stream.of(Format.values()).map(Format::id))
                    .iterator();
        }
    }

    final Batch batch() {
        List<String> names;
        try {
            names = formats == null ? null : Format.names(formats, "--format");
        } catch (AmalgamException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        return new Batch(
                picture.addedTo(FormatChoice.of(names, drawings, System.getenv()), spec.commandLine()),
                out,
                script.chosen(),
                script.timeout(),
                force,
                profile,
                UserFolders.cache());
    }

    /** Each variant in turn. */
    static List<Outcome> run(
            Batch batch,
            List<Path> sources,
            List<Variant> variants,
            WorkerPool workers,
            BiConsumer<Path, Event> listener) {
        return variants.stream()
                .flatMap(variant -> batch.run(sources, variant, workers, listener).stream())
                .toList();
    }

    /** A script's path, and its variant if it has one. */
    static String shown(Outcome outcome) {
        return FileErrors.shown(outcome.source())
                + (outcome.variant().isNamed() ? " (" + outcome.variant().name() + ")" : "");
    }

    static List<Path> absolute(List<Path> files) {
        return files.stream().map(PortablePaths::onDisk).distinct().toList();
    }

    /** Each export with its files. */
    static void listFiles(Terminal terminal, List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            for (Publisher.Published export : outcome.exports()) {
                terminal.say((outcome.variant().isNamed() ? outcome.variant().name() + "/" : "") + export.name() + ": "
                        + export.summary());
                terminal.table(export.files().entrySet().stream()
                        .map(file -> List.of("", FileErrors.shown(file.getKey()), Numbers.bytes(file.getValue())))
                        .toList());
            }
            if (outcome.status() == Outcome.Status.UNCHANGED) {
                terminal.say("  unchanged and up to date, so it was skipped; --force builds it anyway");
            } else if (outcome.status() == Outcome.Status.BUILT) {
                terminal.say("  built in " + Numbers.text(outcome.seconds(), 2) + " s");
            }
        }
    }

    /** Shows the profiles, the errors and the JSON document, and says whether all went well. */
    static boolean conclude(Terminal terminal, List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            if (!outcome.secondsByLine().isEmpty()) {
                terminal.say("Slowest lines and steps of " + FileErrors.shown(outcome.source()) + ":");
                terminal.table(slowest(outcome)
                        .map(line -> List.of("", Numbers.text(line.getValue(), 3) + " s", line.getKey()))
                        .toList());
            }
        }
        outcomes.stream()
                .map(Outcome::problem)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(terminal::error);
        boolean ok = outcomes.stream().noneMatch(outcome -> outcome.status() == Outcome.Status.FAILED);
        terminal.document(() -> Json.object(
                "ok",
                ok,
                "parts",
                outcomes.stream().map(outcome -> json(terminal, outcome)).toList()));
        return ok;
    }

    private static Map<String, Object> json(Terminal terminal, Outcome outcome) {
        return Json.object(
                "source", FileErrors.shown(outcome.source()),
                "variant", outcome.variant().name(),
                "status", outcome.status(),
                "seconds", Double.valueOf(Numbers.text(outcome.seconds(), 3)),
                "exports",
                        outcome.exports().stream()
                                .map(Publisher.Published::sidecar)
                                .toList(),
                "warnings",
                        terminal.warningsOf(outcome.source()).stream()
                                .map(Problem::toJson)
                                .toList(),
                "error", outcome.problem() == null ? null : outcome.problem().toJson(),
                "profile",
                        slowest(outcome)
                                .map(line -> Json.object(
                                        "place",
                                        line.getKey(),
                                        "seconds",
                                        Double.valueOf(Numbers.text(line.getValue(), 3))))
                                .toList());
    }

    private static Stream<Map.Entry<String, Double>> slowest(Outcome outcome) {
        return outcome.secondsByLine().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(SLOWEST_LINES);
    }
}
