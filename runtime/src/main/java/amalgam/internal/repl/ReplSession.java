package amalgam.internal.repl;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.build.Exported;
import amalgam.internal.build.FormatChoice;
import amalgam.internal.build.Publisher;
import amalgam.internal.project.Project;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.UserFiles;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.viewer.Model;
import amalgam.internal.viewer.ModelQuery;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The inputs that have succeeded, and a worker that holds their state. After a crash they are replayed in a new worker. */
public final class ReplSession implements Model, AutoCloseable {
    private final Worker worker = new Worker();
    private final List<ReplInput> inputs = new ArrayList<>();
    private final Map<Path, String> saved = new HashMap<>();
    private final Project project;
    private final Path out;
    private final Map<String, String> chosen;
    private final FormatChoice formats;
    private final Duration timeout;
    private final Terminal terminal = new Terminal(false);
    private boolean inStep;
    private volatile boolean interrupted;
    private volatile Map<String, String> names = Map.of();

    /** {@code out} is null for the project's own exports folder. */
    public ReplSession(Project project, Path out, Map<String, String> chosen, Duration timeout) {
        this.project = project;
        this.out = out == null ? project.exports() : out;
        this.chosen = chosen;
        this.formats = FormatChoice.of(null, null, System.getenv());
        this.timeout = timeout;
    }

    Terminal terminal() {
        return terminal;
    }

    /** The variables and methods, each with the name of its class. */
    Map<String, String> names() {
        return names;
    }

    /** Shows an input's value, writes its exports, and says whether it gave a shape. */
    synchronized boolean evaluate(ReplInput input) {
        try {
            ReplState.Answer answer = ask(
                    () -> ReplState.current().evaluate(input, false),
                    event -> terminal.hear(Path.of(input.name()), event));
            inputs.add(input);
            names = answer.names();
            Optional.ofNullable(answer.value()).ifPresent(terminal::say);
            publish(answer.exports());
            return answer.isShape();
        } catch (Failure e) {
            Problem problem = e.problem();
            throw new Failure(Stream.concat(Stream.of(input), inputs.stream())
                    .filter(known -> problem.line() != null
                            && known.name().equals(problem.line().file()))
                    .findFirst()
                    .map(known -> problem.quoting(known.text()))
                    .orElse(problem));
        }
    }

    /** Takes the last input back, and gives it. */
    synchronized ReplInput undo() {
        if (inputs.isEmpty()) {
            throw new AmalgamException("there is no input to take back");
        }
        ReplInput last = inputs.remove(inputs.size() - 1);
        inStep = false;
        return ask(() -> last, event -> {});
    }

    synchronized void reset() {
        inputs.clear();
        inStep = false;
        names = Map.of();
    }

    /** Either argument may be null. */
    synchronized void export(String name, List<String> formatNames) {
        FormatChoice choice = FormatChoice.of(formatNames, null, System.getenv());
        publish(ask(
                () -> ReplState.current().withShape(name, (run, exports) -> {
                    if (exports.isEmpty()) {
                        throw new AmalgamException("there is no shape to export yet; make one first, such as box(10)");
                    }
                    return new ArrayList<>(Exported.of(run, null, exports, choice));
                }),
                event -> terminal.hear(Path.of("export"), event)));
    }

    /** A file that this session did not write is first copied. */
    synchronized void save(Path file) {
        if (inputs.isEmpty()) {
            throw new AmalgamException("there is no input to save yet");
        }
        String folder = file.getParent().toString();
        String script = ask(() -> ReplState.current().script(Path.of(folder)), event -> {});
        if (Files.isRegularFile(file) && !Sha256.of(file).equals(saved.get(file))) {
            Path copy = Stream.iterate(file, name -> Path.of(name + "~"))
                    .filter(Files::notExists)
                    .findFirst()
                    .orElseThrow();
            AtomicFiles.write(copy, UserFiles.text(file));
            terminal.say("kept what was there as " + FileErrors.shown(copy));
        }
        AtomicFiles.write(file, script);
        saved.put(file, Sha256.of(script));
    }

    @Override
    public <R extends Serializable> R ask(ModelQuery<R> question) {
        return ask(() -> ReplState.current().withShape(null, question::answer), event -> {});
    }

    /** Runs a job in the worker that holds the state. */
    private synchronized <R extends Serializable> R ask(Job<R> job, Consumer<Event> listener) {
        terminal.restart();
        restore();
        try {
            return worker.run(job, timeout, listener);
        } finally {
            terminal.settle();
            if (!worker.isAlive()) {
                Worker.startSpare();
            }
        }
    }

    /** Fails the work under way. Any thread may call this. */
    void interrupt() {
        interrupted = true;
        worker.cancel();
    }

    @Override
    public void close() {
        worker.close();
    }

    private void publish(List<Exported> exports) {
        new Publisher(out, message -> terminal.warning(new Problem(message, null)))
                .publish(exports, Map.of(), terminal::say).stream()
                        .flatMap(export -> export.files().keySet().stream())
                        .forEach(file -> terminal.say("wrote " + FileErrors.shown(file)));
    }

    private void restore() {
        interrupted = false;
        while (!inStep || !worker.isAlive()) {
            inStep = false;
            worker.run(opening(project.root().toString(), chosen, formats), Worker.DEFAULT_TIMEOUT, event -> {});
            names = Map.of();
            inStep = List.copyOf(inputs).stream().allMatch(this::repeat);
        }
    }

    private static Job<Boolean> opening(String root, Map<String, String> chosen, FormatChoice formats) {
        return () -> {
            ReplState.open(new Project(Path.of(root)), chosen, formats);
            return true;
        };
    }

    /** An input that no longer works, as when its file has gone, is dropped. */
    private boolean repeat(ReplInput input) {
        try {
            names = worker.run(() -> ReplState.current().evaluate(input, true), timeout, event -> {
                        if (event instanceof Event.Running) {
                            terminal.hear(Path.of(input.name()), event);
                        }
                    })
                    .names();
            return true;
        } catch (Failure e) {
            if (interrupted) {
                throw new Failure(new Problem(
                        "interrupted while restoring the earlier inputs; they are kept, and :undo or :reset drops them",
                        null));
            }
            inputs.remove(input);
            terminal.warning(new Problem(
                            "this input could not be restored, and is dropped: "
                                    + e.problem().message(),
                            new SourceLine(input.name(), 1))
                    .quoting(input.text()));
            return false;
        }
    }
}
