package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Parameter;
import amalgam.internal.support.FileErrors;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Exports several scripts. All are evaluated before any is published, since a name that two of them export, or a
 * parameter that none of them has, must leave the files as they were.
 *
 * @param out null for each project's own exports folder
 * @param chosen the texts of parameter values, by name
 * @param cache the folder that remembers earlier runs
 */
public record Batch(
        FormatChoice formats,
        Path out,
        Map<String, String> chosen,
        Duration timeout,
        boolean force,
        boolean profile,
        Path cache) {
    private static final int MAX_REMEMBERED_EVENTS = 2000;

    /** A script that has been evaluated. {@code built} is null, and {@code outcome} final, if there is nothing to publish. */
    private record Evaluated(Outcome outcome, Path folder, ExportJob.Built built, LastRun lastRun, List<Event> said) {
        Stream<String> names() {
            return built == null
                    ? outcome.exports().stream().map(Publisher.Published::name)
                    : built.exports().stream().map(Exported::name);
        }
    }

    /** The listener hears each script's events, perhaps on several threads. */
    public List<Outcome> run(List<Path> sources, WorkerPool workers, BiConsumer<Path, Event> listener) {
        return run(sources, Variant.NONE, workers, listener);
    }

    /** With the values of a variant, and into its folder. */
    public List<Outcome> run(
            List<Path> sources, Variant variant, WorkerPool workers, BiConsumer<Path, Event> listener) {
        List<Evaluated> all = workers.map(
                sources,
                (worker, source) -> evaluate(worker, source, variant, event -> listener.accept(source, event)));
        Optional<Problem> unknown = unknownParameter(all, variant);
        List<Outcome> outcomes = all.stream()
                .map(one -> one.outcome.status() == Outcome.Status.FAILED
                        ? one.outcome
                        : unknown.or(() -> clash(one, all))
                                .map(problem ->
                                        Outcome.failed(one.outcome.source(), variant, problem, one.outcome.seconds()))
                                .orElseGet(() -> publish(one, event -> listener.accept(one.outcome.source(), event))))
                .toList();
        sources.stream()
                .map(Project::of)
                .distinct()
                .forEach(project -> ExportsIndex.update(
                        project,
                        exportsOf(project),
                        variant,
                        problem -> listener.accept(sources.get(0), new Event.Warning(problem))));
        return outcomes;
    }

    private Path exportsOf(Project project) {
        return out == null ? project.exports() : out.toAbsolutePath().normalize();
    }

    private Evaluated evaluate(Worker worker, Path source, Variant variant, Consumer<Event> listener) {
        long start = System.nanoTime();
        Project project = Project.of(source);
        Path folder = variant.within(exportsOf(project));
        ExportJob job = new ExportJob(source.toString(), project.root().toString(), formats, variant, chosen, profile);
        LastRun lastRun = new LastRun(job, folder, cache);
        List<Event> said = new ArrayList<>();
        Optional<Outcome> unchanged = force || profile ? Optional.empty() : lastRun.ifUnchanged(source, listener);
        if (unchanged.isPresent()) {
            return new Evaluated(unchanged.get(), folder, null, lastRun, said);
        }
        try {
            ExportJob.Built built = worker.run(job, timeout, listener.andThen(event -> {
                if ((event instanceof Event.Output || event instanceof Event.Warning)
                        && said.size() <= MAX_REMEMBERED_EVENTS) {
                    said.add(event);
                }
            }));
            return new Evaluated(
                    new Outcome(
                            source,
                            variant,
                            Outcome.Status.BUILT,
                            List.of(),
                            null,
                            built.parameterNames(),
                            (System.nanoTime() - start) / 1e9,
                            built.secondsByLine()),
                    folder,
                    built,
                    lastRun,
                    said);
        } catch (Failure | AmalgamException e) {
            return new Evaluated(
                    Outcome.failed(source, variant, Problem.of(e), (System.nanoTime() - start) / 1e9),
                    folder,
                    null,
                    lastRun,
                    said);
        }
    }

    /** A script that failed may have had the parameter, so nothing is said then. */
    private Optional<Problem> unknownParameter(List<Evaluated> all, Variant variant) {
        if (all.stream().anyMatch(one -> one.outcome.status() == Outcome.Status.FAILED)) {
            return Optional.empty();
        }
        return Parameter.unknown(
                all.stream().map(one -> one.outcome.source()).toList(),
                variant,
                chosen.keySet(),
                all.stream()
                        .flatMap(one -> one.outcome.parameterNames().stream())
                        .collect(Collectors.toSet()));
    }

    /** Names that differ only in case are one file on some systems. */
    private static Optional<Problem> clash(Evaluated one, List<Evaluated> all) {
        return all.stream()
                .filter(other ->
                        !other.outcome.source().equals(one.outcome.source()) && other.folder.equals(one.folder))
                .flatMap(other -> one.names()
                        .filter(name -> other.names().anyMatch(name::equalsIgnoreCase))
                        .map(name -> new Problem(
                                "the name '" + name + "' is also exported by "
                                        + FileErrors.shown(other.outcome.source()) + "; rename one of the exports",
                                null)))
                .findFirst();
    }

    private static Outcome publish(Evaluated one, Consumer<Event> listener) {
        Outcome outcome = one.outcome;
        Consumer<String> notice = message -> listener.accept(new Event.Output("amalgam: " + message + "\n", true));
        try {
            if (one.built == null) {
                new ExportsFolder(one.folder).sweep(notice);
                return outcome;
            }
            List<Publisher.Published> exports = new Publisher(one.folder, message -> {
                        Event warning = new Event.Warning(new Problem(message, null).orAt(outcome.source()));
                        listener.accept(warning);
                        one.said.add(warning);
                    })
                    .publish(one.built.exports(), one.built.inputs(), notice);
            if (one.said.size() <= MAX_REMEMBERED_EVENTS) {
                one.lastRun.remember(one.built, exports, one.folder, one.said);
            }
            return new Outcome(
                    outcome.source(),
                    outcome.variant(),
                    outcome.status(),
                    exports,
                    null,
                    outcome.parameterNames(),
                    outcome.seconds(),
                    outcome.secondsByLine());
        } catch (AmalgamException e) {
            return Outcome.failed(outcome.source(), outcome.variant(), Problem.of(e), outcome.seconds());
        }
    }
}
