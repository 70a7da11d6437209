package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.binding.Context;
import amalgam.internal.binding.Conversions;
import amalgam.internal.builder.Scope;
import amalgam.internal.builder.Session;
import amalgam.internal.graph.Node;
import amalgam.internal.graph.StepCache;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.project.Project;
import amalgam.internal.project.Settings;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.UserFiles;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import amalgam.shape.Shape;
import groovy.lang.Binding;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.InvokerInvocationException;

/** One run of a script, or of one input at the REPL: its builders, parameters, inputs and exports. */
public final class ScriptRun extends Evaluation implements Context {
    private static final int MAX_CALLERS = 4;
    private static final int MAX_WARNINGS = 100;

    private final Project project;
    private final Map<String, String> chosen;
    private final Consumer<Event> listener;
    private final Tracker tracker;
    private final Session session = new Session();
    private final List<Context> contexts = List.of(this, session);
    private final Inputs inputs = new Inputs();
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, VendoredFile> vendored = new TreeMap<>();
    private final Map<Path, Object> included = new HashMap<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private final List<Export> exports = new ArrayList<>();
    private final Set<String> warnings = new HashSet<>();
    private Settings settings;
    private Path script;
    private int including;

    /** {@code chosen} are the texts of parameter values, by name. */
    public ScriptRun(Project project, Map<String, String> chosen, Consumer<Event> listener) {
        this.project = project;
        this.chosen = chosen;
        this.listener = listener;
        this.tracker = new Tracker(listener);
    }

    /** A run that carries this one on, as each input at the REPL does. It reads settings, materials and includes anew. */
    public ScriptRun next() {
        ScriptRun next = new ScriptRun(project, chosen, listener);
        tracker.sources().forEach(next::follow);
        next.inputs.addAll(inputs);
        next.parameters.putAll(parameters);
        next.vendored.putAll(vendored);
        return next;
    }

    static ScriptRun active() {
        if (Evaluation.current() instanceof ScriptRun run) {
            return run;
        }
        throw new AmalgamException("words work only on the script's own thread; do the modelling there");
    }

    /** Does work as part of this run. Whatever goes wrong becomes a {@link Failure} in the script's terms. */
    public <T> T attempt(Supplier<T> work) {
        try {
            return tracker.following(() -> run(work));
        } catch (Exception | StackOverflowError | OutOfMemoryError | AssertionError | LinkageError e) {
            throw new Failure(problem(e));
        } finally {
            StepCache.endRun();
        }
    }

    /** Runs a part's script, within {@link #attempt}, and gives what it exports. */
    public List<Export> evaluate(Path file) {
        script = file.toAbsolutePath().normalize();
        settings();
        PartScript part = load(script);
        Object last = runOpen(script, part);
        if (exports.isEmpty()) {
            Object result = last instanceof Shape
                    ? last
                    : session.lastBuilt().map(Object.class::cast).orElse(last);
            if (!(result instanceof Shape
                    || result instanceof List<?> list
                            && !list.isEmpty()
                            && list.stream().allMatch(Shape.class::isInstance))) {
                throw new AmalgamException(
                        "the script gives nothing to export; end it with a shape, or call export(shape, 'name')");
            }
            export(Conversions.to(Shape.class, "export", "the result", result), null, null);
        }
        return takeExports();
    }

    /** What the script has exported since this was last asked. */
    public List<Export> takeExports() {
        List<Export> taken = List.copyOf(exports);
        exports.clear();
        return taken;
    }

    /** Lets errors and progress name the lines of a script that was compiled elsewhere. */
    public void follow(CompiledScript source) {
        tracker.add(source);
    }

    public Project project() {
        return project;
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

    /** In the order of their declaring. */
    public List<Parameter> parameters() {
        return List.copyOf(parameters.values());
    }

    public List<VendoredFile> vendoredFiles() {
        return List.copyOf(vendored.values());
    }

    /** Whether the same inputs are sure to give the same result. */
    public boolean isRepeatable() {
        return tracker.sources().stream().noneMatch(CompiledScript::readsOutside);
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
    public void warn(String message, SourceLine line) {
        if (warnings.size() < MAX_WARNINGS && warnings.add(line + message)) {
            listener.accept(new Event.Warning(new Problem(message, line)));
        }
    }

    @Override
    public Path resolve(String path) {
        SourceLine line = line();
        Path folder = Path.of(line == null ? "" : line.file()).toAbsolutePath().resolveSibling("");
        try {
            // A script from Windows may part its folders with backslashes.
            return (Files.exists(folder.resolve(path)) ? folder.resolve(path) : folder.resolve(path.replace('\\', '/')))
                    .normalize();
        } catch (InvalidPathException e) {
            throw new AmalgamException("this is no path: " + e.getReason(), e);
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

    Object declare(Parameter declared) {
        Parameter earlier = parameters.get(declared.name());
        if (earlier != null && script != null && !earlier.defaultValue().equals(declared.defaultValue())) {
            throw new AmalgamException("param: " + declared.name() + " is already declared with the default "
                    + earlier.defaultValue() + "; use one default, or another name");
        }
        Object configured = settings().parameters().get(declared.name());
        Parameter parameter;
        if (chosen.containsKey(declared.name())) {
            parameter = declared.set(chosen.get(declared.name()), "from --set");
        } else {
            parameter = configured == null
                    ? declared.set(declared.defaultValue().toString(), "its default")
                    : declared.set(configured.toString(), "from amalgam.toml");
        }
        parameters.put(parameter.name(), parameter);
        return parameter.value();
    }

    Object include(Path file) {
        if (open.contains(file)) {
            throw new AmalgamException("include: " + FileErrors.shown(file)
                    + " includes itself, directly or through others; move what they share into a third script");
        }
        if (!included.containsKey(file)) {
            PartScript other = load(file);
            including++;
            try {
                session.within(new Scope(), () -> runOpen(file, other));
            } finally {
                including--;
            }
            included.put(file, other);
        }
        return included.get(file);
    }

    void export(Shape shape, String name, List<String> formats) {
        if (including > 0) {
            return;
        }
        SourceLine line = Objects.requireNonNullElseGet(line(), () -> new SourceLine(script.toString(), 0));
        Export export = new Export(
                name != null
                        ? name
                        : Project.nameOf(
                                script != null ? script : Path.of(line.file().startsWith("/") ? line.file() : "part")),
                ShapeValue.of(shape),
                formats,
                line);
        exports.stream()
                .filter(other -> other.name().equalsIgnoreCase(export.name()))
                .findFirst()
                .ifPresent(other -> {
                    throw new AmalgamException("export: the name '" + other.name() + "' is already used on line "
                            + other.line().line() + "; give each export its own");
                });
        if (export.name().matches("(?i).*\\.(stl|step|stp|3mf|brep|glb|gltf|dxf|svg)")) {
            warn(
                    "export: each format adds its own extension to '" + export.name()
                            + "'; leave it out, and choose with formats:",
                    line);
        }
        exports.add(export);
    }

    VendoredFile vendored(String id) {
        dependsOn(VendoredFile.manifestOf(project.root()));
        VendoredFile file = VendoredFile.find(project.root(), id);
        dependsOn(Path.of(file.path()));
        vendored.put(id, file);
        return file;
    }

    private PartScript load(Path file) {
        dependsOn(file);
        String text = UserFiles.text(file);
        if (text.indexOf('\0') >= 0) {
            throw new AmalgamException(FileErrors.shown(file)
                    + " is not text, so it is no script; for a model file, use an import word or 'amalgam convert'");
        }
        CompiledScript source = Node.attempt(
                "compiling", new SourceLine(file.toString(), 0), () -> new CompiledScript(file.toString(), text));
        follow(source);
        tracker.tell(new Event.Running("", new SourceLine(file.toString(), 0)));
        return source.instantiate(new Binding());
    }

    private Object runOpen(Path file, PartScript part) {
        open.push(file);
        try {
            return part == null ? null : part.run();
        } finally {
            open.pop();
        }
    }

    private Problem problem(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof InvokerInvocationException
                        || cause instanceof UndeclaredThrowableException
                        || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        List<SourceLine> lines = tracker.lines(cause.getStackTrace());
        Optional<SourceLine> blamed = cause instanceof AmalgamException known ? known.sourceLine() : Optional.empty();
        if (lines.isEmpty() && cause instanceof RuntimeException && !(cause instanceof KernelException)) {
            return Problem.of(cause);
        }
        SourceLine line = blamed.orElse(lines.isEmpty() ? null : lines.get(0));
        String text = tracker.sources().stream()
                .filter(source -> line != null && source.file().equals(line.file()))
                .map(CompiledScript::text)
                .findFirst()
                .orElse("");
        List<SourceLine> callers =
                lines.isEmpty() || !lines.get(0).equals(line) ? List.of() : callers(cause.getStackTrace(), line);
        return new Problem(Diagnostics.explain(cause, text), line, callers, Problem.traceOf(thrown));
    }

    /** The lines that called a method. Those that only opened a block round the fault say nothing. */
    private List<SourceLine> callers(StackTraceElement[] frames, SourceLine line) {
        List<StackTraceElement> own = Stream.of(frames)
                .filter(frame -> !tracker.lines(frame).isEmpty())
                .toList();
        return IntStream.range(1, own.size())
                .filter(i -> !"doCall".equals(own.get(i - 1).getMethodName()))
                .mapToObj(i -> tracker.lines(own.get(i)).get(0))
                .filter(caller -> !caller.equals(line))
                .distinct()
                .limit(MAX_CALLERS)
                .toList();
    }
}
