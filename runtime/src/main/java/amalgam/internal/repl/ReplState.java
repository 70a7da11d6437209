package amalgam.internal.repl;

import amalgam.error.SourceLine;
import amalgam.internal.build.Exported;
import amalgam.internal.build.FormatChoice;
import amalgam.internal.graph.Node;
import amalgam.internal.project.Project;
import amalgam.internal.script.CompiledScript;
import amalgam.internal.script.Export;
import amalgam.internal.script.PartScript;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.ParentChannel;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import groovy.lang.Binding;
import groovy.lang.Closure;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.FormatHelper;

/** The worker's side of a REPL session: the variables, methods and classes that the inputs have left, and the latest shape. */
final class ReplState {
    private static final int MAX_VALUE_LENGTH = 2000;

    /** The state of this worker process. */
    private static ReplState current;

    private final Binding binding = new Binding();
    private final Transcript transcript = new Transcript();
    private final Set<Shape> exported = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> methods = new TreeSet<>();
    private final FormatChoice formats;
    private ScriptRun run;

    /** Each input inherits from the last one that defined something, and so finds all earlier methods and classes. */
    private Class<?> base = PartScript.class;

    private ClassLoader classes = ReplState.class.getClassLoader();
    private Shape latest;
    private Snippet maker;

    /**
     * What an input gave.
     *
     * @param value in words; null if it has none
     * @param names the variables and methods that there now are, each with the name of its class
     */
    record Answer(String value, boolean isShape, List<Exported> exports, Map<String, String> names)
            implements Serializable {}

    private ReplState(Project project, Map<String, String> chosen, FormatChoice formats) {
        this.run = new ScriptRun(project, chosen, ParentChannel::tell);
        this.formats = formats;
    }

    static ReplState current() {
        return current;
    }

    /** Forgets all that came before. */
    static void open(Project project, Map<String, String> chosen, FormatChoice formats) {
        current = new ReplState(project, chosen, formats);
    }

    /** An input that fails leaves the variables as they were. One that is being {@code restored} shows and writes nothing. */
    Answer evaluate(ReplInput input, boolean restored) {
        Map<String, Object> before = new LinkedHashMap<>(variables());
        ScriptRun next = run.next();
        try {
            Answer answer = next.attempt(() -> evaluate(next, new Snippet(input), before, restored));
            run = next;
            return answer;
        } catch (Failure e) {
            variables().clear();
            variables().putAll(before);
            throw e;
        }
    }

    /** Works on the latest shape, as an export of this name; or on the shape in a variable of this name, if there is one. */
    <T> T withShape(String name, BiFunction<ScriptRun, List<Export>, T> work) {
        ScriptRun next = run.next();
        return next.attempt(() -> {
            Shape shape = variables().get(name) instanceof Shape named ? named : latest;
            return work.apply(
                    next,
                    shape == null
                            ? List.of()
                            : List.of(new Export(
                                    name != null ? name : holder().orElse("part"), ShapeValue.of(shape), null, null)));
        });
    }

    /** The inputs as one script that is to be saved in a folder. */
    String script(Path folder) {
        String unused = Stream.iterate("result", name -> name + "_")
                .filter(name -> !binding.hasVariable(name))
                .findFirst()
                .orElseThrow();
        return transcript.script(
                folder, exported.contains(latest) ? null : maker, holder().orElse(unused), holder().isPresent());
    }

    private Answer evaluate(ScriptRun next, Snippet snippet, Map<String, Object> before, boolean restored) {
        ReplInput input = snippet.input();
        CompiledScript source = new CompiledScript(
                input.name(), snippet.text() + "\n" + transcript.importsBeside(snippet), classes, base);
        next.follow(source);
        PartScript script = source.instantiate(binding);
        Object value = script == null ? null : script.run();
        List<Export> exports = next.takeExports();
        String shown = restored || value == null
                ? null
                : Node.attempt("measuring", new SourceLine(input.name(), 0), () -> shown(value));
        List<Exported> files = restored ? List.of() : Exported.of(next, null, exports, formats);

        transcript.add(snippet, exports.stream().map(Export::name).toList());
        exports.forEach(export -> exported.add(export.shape()));
        if (!snippet.definitions().isEmpty()) {
            classes = source.loader();
            base = script == null ? base : script.getClass();
            snippet.definitions().keySet().forEach(name -> methods.add(name.replaceFirst("/.*", "")));
        }
        Optional<Shape> made = value instanceof Shape shape
                ? Optional.of(shape)
                : assigned(before)
                        .or(() -> exports.stream().<Shape>map(Export::shape).reduce((first, second) -> second))
                        .or(next.session()::lastBuilt);
        if (made.isPresent()) {
            latest = made.get();
            maker = value instanceof Shape || holder().isPresent() ? snippet : null;
        }
        return new Answer(shown, made.isPresent(), files, names());
    }

    @SuppressWarnings("unchecked")
    private Map<String, Object> variables() {
        return binding.getVariables();
    }

    /** The last shape that has been put into a variable since. */
    private Optional<Shape> assigned(Map<String, Object> before) {
        return variables().entrySet().stream()
                .filter(variable ->
                        variable.getValue() instanceof Shape shape && !shape.equals(before.get(variable.getKey())))
                .map(variable -> (Shape) variable.getValue())
                .reduce((first, second) -> second);
    }

    private Optional<String> holder() {
        Set<Object> same = Collections.newSetFromMap(new IdentityHashMap<>());
        same.add(latest);
        return variables().keySet().stream()
                .filter(name -> same.contains(variables().get(name)))
                .findFirst();
    }

    private Map<String, String> names() {
        Map<String, String> names = new TreeMap<>();
        methods.forEach(name -> names.put(name, Object.class.getName()));
        variables()
                .forEach((name, value) -> names.put(
                        name,
                        (value instanceof Shape ? Shape.class : value == null ? Object.class : value.getClass())
                                .getName()));
        return names;
    }

    private static String shown(Object value) {
        String text;
        if (value instanceof Shape shape) {
            text = Summaries.of(ShapeValue.of(shape));
        } else if (value instanceof Closure || value instanceof PartScript) {
            text = value instanceof Closure ? "closure" : "script";
        } else if (value instanceof ShapeList selection && !selection.isEmpty()) {
            text = IntStream.range(0, selection.size())
                    .limit(12)
                    .mapToObj(i -> "\n  [" + i + "] " + shown(selection.get(i)))
                    .collect(Collectors.joining(
                            "", selection.size() + " selected", selection.size() > 12 ? "\n  …" : ""));
        } else {
            text = FormatHelper.toString(value);
        }
        return text.length() > MAX_VALUE_LENGTH ? text.substring(0, MAX_VALUE_LENGTH) + "…" : text;
    }
}
