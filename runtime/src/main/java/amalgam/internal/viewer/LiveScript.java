package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.build.FileWatch;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.SettingsFile;
import amalgam.internal.support.Suggestions;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;

/** A script that is built again, in one warm worker, whenever its files or its parameters change. */
public final class LiveScript implements Model, AutoCloseable {
    /** A build that has run for less than this may finish, since to cancel it costs the warm worker. */
    private static final long GRACE_NANOS = 1_000_000_000;

    /** A slider asks for a build at each step, and would otherwise never let a slow model keep its worker. */
    private static final long SLIDER_GRACE_NANOS = 5 * GRACE_NANOS;

    private static final long PAUSE_MILLIS = 10;

    private final Path script;
    private final Set<String> namedOnCommandLine;
    private final Duration timeout;
    private final Terminal terminal;
    private final FileWatch files = new FileWatch();
    private final Worker worker = new Worker();

    /** Guards the worker. It is fair, so that a series of builds does not starve a query. */
    private final Lock turn = new ReentrantLock(true);

    private ViewerState viewerState;
    private Variant variant;
    private Map<String, String> chosen;
    private boolean requested;
    private List<Parameter> parameters = List.of();

    /** {@code script} is absolute; {@code chosen} are the texts of parameter values, by name. */
    public LiveScript(Path script, Variant variant, Map<String, String> chosen, Duration timeout, Terminal terminal) {
        this.script = script;
        this.variant = variant;
        this.chosen = chosen;
        this.namedOnCommandLine = Set.copyOf(chosen.keySet());
        this.timeout = timeout;
        this.terminal = terminal;
        files.add(script);
    }

    /** Builds once, and shows the outcome on the page and in the terminal. */
    public void build(Viewer viewer) {
        Rebuild job = begin(viewer.viewerState());
        terminal.restart();
        Rebuild.Rebuilt outcome;
        turn.lock();
        try {
            long start = System.nanoTime();
            outcome = worker.run(job, timeout, event -> hear(event, start));
        } catch (Failure failure) {
            outcome = new Rebuild.Rebuilt(List.of(), List.of(), null, failure.problem());
            Worker.startSpare();
        } finally {
            turn.unlock();
        }
        conclude(outcome);
    }

    /** Returns when there is a reason to build again. */
    public void awaitChange() throws InterruptedException {
        synchronized (this) {
            while (!isOutdated()) {
                wait(PAUSE_MILLIS);
            }
            viewerState.building();
        }
        if (files.hasChanged()) {
            files.awaitChange();
        }
    }

    @Override
    public <R extends Serializable> R ask(ModelQuery<R> question) {
        turn.lock();
        try {
            long start = System.nanoTime();
            return worker.run(new Rebuild.Asking<>(question), timeout, event -> {
                if (event instanceof Event.Warning) {
                    terminal.hear(script, event);
                } else if (question instanceof Findings && isOvertaken(System.nanoTime() - start)) {
                    worker.cancel();
                }
            });
        } finally {
            // A query that crashed the worker has lost the model that it held.
            if (!worker.isAlive()) {
                buildAgain();
            }
            turn.unlock();
        }
    }

    @Override
    public synchronized void choose(Map<String, String> values) {
        Set<String> known = declaredNames();
        for (String name : values.keySet()) {
            if (!known.contains(name) && !chosen.containsKey(name)) {
                throw new AmalgamException("there is no parameter '" + name + "'" + Suggestions.hint(name, known));
            }
        }
        change(variant, values);
    }

    @Override
    public synchronized void chooseVariant(String name) {
        change(
                name == null
                        ? Variant.NONE
                        : SettingsFile.read(Project.of(script)).variant(name),
                Map.of());
    }

    private void change(Variant newVariant, Map<String, String> values) {
        variant = newVariant;
        chosen = values;
        if (viewerState != null) {
            viewerState.together(() -> {
                viewerState.setVariant(variant);
                viewerState.setParameters(parameters, chosen);
                viewerState.building();
            });
        }
        buildAgain();
    }

    @Override
    public void close() {
        worker.close();
    }

    private synchronized Rebuild begin(ViewerState target) {
        viewerState = target;
        requested = false;
        viewerState.building();
        return new Rebuild(script.toString(), variant, chosen);
    }

    private void hear(Event event, long start) {
        terminal.hear(script, event);
        if (event instanceof Event.Input input) {
            files.add(Path.of(input.path()));
        } else if (isOvertaken(System.nanoTime() - start)) {
            worker.cancel();
        }
    }

    /** An outdated model is still shown, so that it follows a slider as that moves; an outdated error is not. */
    private synchronized void conclude(Rebuild.Rebuilt outcome) {
        boolean outdated = isOutdated();
        if (outcome.problem() == null) {
            parameters = outcome.parameters();
            Set<String> named = chosen.keySet().stream()
                    .filter(namedOnCommandLine::contains)
                    .collect(Collectors.toSet());
            Parameter.unknown(named, declaredNames())
                    .ifPresent(problem -> terminal.hear(script, new Event.Warning(problem)));
            outcome.picture().summaries().forEach(terminal::say);
            publish(() -> viewerState.show(outcome.picture()), outcome.steps(), outdated);
        } else if (!outdated) {
            // Those that the script did not reach keep their controls.
            Map<String, Parameter> byName = new LinkedHashMap<>();
            parameters.forEach(parameter -> byName.put(parameter.name(), parameter));
            outcome.parameters().forEach(parameter -> byName.put(parameter.name(), parameter));
            parameters = new ArrayList<>(byName.values());
            Problem problem = outcome.problem().orAt(script);
            terminal.error(problem);
            publish(() -> viewerState.fail(problem), outcome.steps(), false);
        }
    }

    private void publish(Runnable outcome, List<Map<String, Object>> steps, boolean stillBuilding) {
        viewerState.together(() -> {
            viewerState.setParameters(parameters, chosen);
            viewerState.setVariant(variant);
            offerVariants();
            viewerState.setWarnings(terminal.warningsOf(script));
            viewerState.setSteps(steps);
            outcome.run();
            if (stillBuilding) {
                viewerState.building();
            }
        });
    }

    private void offerVariants() {
        try {
            viewerState.setVariants(
                    List.copyOf(SettingsFile.read(Project.of(script)).variants().keySet()));
        } catch (AmalgamException e) {
            // The build has failed for the same reason, and says so. The menu stays as it was.
        }
    }

    private Set<String> declaredNames() {
        return parameters.stream().map(Parameter::name).collect(Collectors.toSet());
    }

    private synchronized void buildAgain() {
        requested = true;
        notifyAll();
    }

    private synchronized boolean isOvertaken(long nanos) {
        return nanos > SLIDER_GRACE_NANOS && requested || nanos > GRACE_NANOS && files.hasChanged();
    }

    private synchronized boolean isOutdated() {
        return requested || files.hasChanged();
    }
}
