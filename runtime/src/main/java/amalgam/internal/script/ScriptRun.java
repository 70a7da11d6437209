package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.binding.CallContext;
import amalgam.internal.builder.Session;
import amalgam.internal.graph.FailedStep;
import amalgam.internal.graph.IdleSteps;
import amalgam.internal.graph.StepCache;
import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.project.Project;
import amalgam.internal.project.Settings;
import amalgam.internal.project.Variant;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Printer;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import amalgam.shape.Shape;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One run of a script, or of one input at the REPL: the context that words and shapes report to. */
public final class ScriptRun extends Evaluation implements CallContext {
    private final Project project;
    private final Consumer<Event> listener;
    private final Parameters parameters;
    private final Warnings warnings;
    private final Tracker tracker;
    private final ScriptLoader loader;
    private final Session session = new Session();
    private final List<CallContext> contexts = List.of(this, session);
    private final Inputs inputs = new Inputs();
    private final ExportList exports = new ExportList();
    private final Map<String, VendoredFile> vendored = new TreeMap<>();
    private Settings settings;
    private boolean refused;
    private boolean keepsHistory;
    private FailedStep failedStep;

    /** Null at the REPL. */
    private Path script;

    /** {@code chosen} are the texts of parameter values, by name. */
    public ScriptRun(Project project, Map<String, String> chosen, Consumer<Event> listener) {
        this(project, Variant.NONE, chosen, listener);
    }

    public ScriptRun(Project project, Variant variant, Map<String, String> chosen, Consumer<Event> listener) {
        this(project, new Parameters(variant, chosen), listener);
    }

    private ScriptRun(Project project, Parameters parameters, Consumer<Event> listener) {
        this.project = project;
        this.parameters = parameters;
        this.listener = listener;
        this.warnings = new Warnings(listener);
        this.tracker = new Tracker(listener);
        this.loader = new ScriptLoader(tracker, session);
    }

    /** A run that carries this one on, as each input at the REPL does. It reads settings, materials and includes anew. */
    public ScriptRun next() {
        ScriptRun next = new ScriptRun(project, parameters.copy(), listener);
        tracker.sources().forEach(next::follow);
        next.inputs.addAll(inputs);
        next.vendored.putAll(vendored);
        return next;
    }

    static ScriptRun active() {
        if (Evaluation.current() instanceof ScriptRun run) {
            return run;
        }
        throw new AmalgamException("a word was called from another thread; make shapes on the script's own thread");
    }

    /** Does work within this run. Whatever goes wrong becomes a {@link Failure} in the script's terms. */
    public <T> T attempt(Supplier<T> work) {
        try {
            return tracker.following(() -> run(work));
        } catch (Exception | StackOverflowError | OutOfMemoryError | AssertionError | LinkageError e) {
            IdleSteps.report(this, true);
            refused = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .anyMatch(Refusal.class::isInstance);
            Problem problem = new ScriptProblems(tracker).of(e);
            failedStep = FailedStep.at(problem.line(), this).orElse(null);
            throw new Failure(problem);
        } finally {
            IdleSteps.report(this, false);
            warnings.reportHidden();
            StepCache.endRun();
        }
    }

    /** Runs a part's script, within {@link #attempt}, and gives what it exports. */
    public List<Export> evaluate(Path file) {
        return evaluate(file, () -> {});
    }

    /** {@code compiled} is called just before the script's first line. */
    public List<Export> evaluate(Path file, Runnable compiled) {
        script = file.toAbsolutePath().normalize();
        settings();
        Object last = loader.run(script, compiled);
        if (exports.isEmpty()) {
            export(ExportList.implicit(last, session.lastBuilt()), null, null, Map.of());
        }
        return takeExports();
    }

    /** What the script has exported since this was last asked. */
    public List<Export> takeExports() {
        return exports.take();
    }

    /** Lets errors and progress name the lines of a script that was compiled elsewhere. */
    public void follow(CompiledScript source) {
        tracker.add(source);
    }

    public Project project() {
        return project;
    }

    public Variant variant() {
        return parameters.variant();
    }

    public Session session() {
        return session;
    }

    public Settings settings() {
        if (settings == null) {
            dependsOn(project.settingsFile());
            settings = SettingsFile.read(project);
        }
        return settings;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** In the order of their declaration. */
    public List<Parameter> parameters() {
        return parameters.all();
    }

    public List<VendoredFile> vendoredFiles() {
        return List.copyOf(vendored.values());
    }

    /** Whether the same inputs are sure to give the same result. */
    public boolean isRepeatable() {
        return tracker.sources().stream()
                .allMatch(source -> source.outsideReads().isEmpty());
    }

    /** Whether it failed because the script refused its values, by {@code require} or by a parameter's limits. */
    public boolean wasRefused() {
        return refused;
    }

    /** Starts to keep the history of shapes and builders, which costs the memory of all their earlier states. */
    public void keepHistory() {
        keepsHistory = true;
    }

    @Override
    public boolean keepsHistory() {
        return keepsHistory;
    }

    /** The operation that ended the run, if it was given shapes and history was kept. */
    public Optional<FailedStep> failedStep() {
        return Optional.ofNullable(failedStep);
    }

    /** The text that a script had when it ran; empty for any other file. */
    public String textOf(String file) {
        return tracker.textOf(file);
    }

    /** Starts to add up the time of each line. */
    public void profile() {
        tracker.profile();
    }

    public Map<String, Double> secondsByLine() {
        return tracker.secondsByLine();
    }

    @Override
    public SourceLine line() {
        return tracker.line();
    }

    @Override
    public void started(String operation, SourceLine line) {
        tracker.started(operation, line);
    }

    @Override
    public void finished() {
        tracker.finished();
    }

    @Override
    public void trace(String message) {
        listener.accept(new Event.Trace(message, tracker.operationLine()));
    }

    @Override
    public void warn(String message, SourceLine line) {
        warnings.add(message, line);
    }

    @Override
    public Path resolve(String path) {
        SourceLine line = line();
        Path folder = Path.of(line == null ? "" : line.file()).toAbsolutePath().resolveSibling("");
        try {
            Path file = PortablePaths.find(folder, path);
            String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
            String onDisk = String.valueOf(file.getFileName());
            if (onDisk.equalsIgnoreCase(name) && !onDisk.equals(name)) {
                warn("'" + name + "' is taken to mean '" + onDisk + "'; write the name in the file's own letter case");
            }
            return file;
        } catch (InvalidPathException e) {
            throw new AmalgamException(
                    "a path holds a character that no file name can have (" + e.getReason() + "); remove it", e);
        }
    }

    @Override
    public void dependsOn(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        if (inputs.add(whole)) {
            listener.accept(new Event.Input(whole.toString()));
        }
    }

    @Override
    public MeshTolerance meshTolerance() {
        return settings().writing().mesh();
    }

    @Override
    public Printer printer() {
        return settings().printer();
    }

    @Override
    public Path projectRoot() {
        return project.root();
    }

    Object call(String word, Object... arguments) {
        tracker.tell(new Event.Running(word, line()));
        Object result = session.running(
                word, () -> Language.WORDS.find(word).orElseThrow().call(contexts, arguments));
        tracker.tell(new Event.Running("", line()));
        return result;
    }

    /** The REPL may declare a parameter again with another default; a script may not. */
    Object declare(Parameter parameter) {
        if (script != null) {
            parameters.requireSameDefault(parameter);
        }
        return parameters.declare(parameter, settings());
    }

    /** The name of the script that is being included, or null. */
    String included() {
        return loader.isIncluding() ? Project.nameOf(loader.innermost()) : null;
    }

    Object include(Path file) {
        return loader.include(file);
    }

    /** With a null name, it takes the script's. Exports of included scripts are ignored. */
    void export(Shape shape, String name, List<String> formats, Map<String, Object> picture) {
        if (!loader.isIncluding()) {
            SourceLine line = Objects.requireNonNullElseGet(line(), () -> new SourceLine(script.toString(), 0));
            Path source = script != null ? script : Path.of(Path.of(line.file()).isAbsolute() ? line.file() : "part");
            exports.add(new Export(
                    name != null ? name : Project.nameOf(source), ShapeValue.of(shape), formats, line, picture));
        }
    }

    VendoredFile vendored(String id) {
        dependsOn(VendoredFile.manifestOf(project.root()));
        VendoredFile file = VendoredFile.find(project.root(), id);
        dependsOn(Path.of(file.path()));
        vendored.put(id, file);
        return file;
    }
}
