package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.script.Mistake.Severity;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Suggestions;
import amalgam.internal.words.NamedOptions;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.classgen.VariableScopeVisitor;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;

/**
 * Finds a script's mistakes without running any of it, in the words that a run would use. The script is parsed and never
 * compiled, since Groovy's compiler runs code that annotations such as {@code @ASTTest} and {@code @Grab} name.
 */
public final class StaticCheck {
    private static final int MAX_LENGTH = 1_000_000;
    private static final String FILE = "script";
    private static final Pattern ADDS_NAMES = Pattern.compile("\\b(methodMissing|propertyMissing|invokeMethod|metaClass"
            + "|BaseScript)\\b|\\b(binding|delegate) *[.\\[=]|\\b(evaluate|use|mixin|setProperty|rehydrate) *\\(");
    private static final Map<Class<?>, Set<String>> METHODS = new ConcurrentHashMap<>();

    private final String text;
    private final int[] lineStarts;
    private final List<Mistake> mistakes = new ArrayList<>();

    private StaticCheck(String text) {
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
    }

    /** A syntax error, or else the unknown words, options and variables, and the warnings that compiling gives. */
    public static List<Mistake> of(String text) {
        if (text.length() > MAX_LENGTH) {
            return List.of(new Mistake(
                    Severity.WARNING,
                    "a script of over 1,000,000 characters is not checked as you type; put its data into a file for readTable",
                    0,
                    0,
                    null));
        }
        StaticCheck check = new StaticCheck(text);
        try {
            check.visit(CompiledScript.parse(FILE, text));
        } catch (AmalgamException e) {
            check.refuse(e);
        } catch (CompilationFailedException | StackOverflowError e) {
            check.refuse(SyntaxErrors.explain(e, FILE, text));
        }
        return check.mistakes;
    }

    /** Whether a script may make up names as it runs, so that none can be called unknown. */
    public static boolean addsNames(String text) {
        return ADDS_NAMES.matcher(SyntaxErrors.codeOf(text)).find();
    }

    /** For a method or a property of a value, whose name starts at an offset. */
    public static Optional<Mistake> member(Class<?> type, String name, boolean called, int start) {
        if (called ? methodsOf(type).contains(name) : hasProperty(type, name)) {
            return Optional.empty();
        }
        Hint hint = called ? Diagnostics.noMethod(type, name) : Diagnostics.noProperty(type, name);
        return Optional.of(unknown(hint, name, start));
    }

    /** For a named argument of a method of a value. */
    public static Optional<Mistake> optionOfMethod(String method, String option, int start) {
        List<String> known = NamedOptions.of(method);
        if (known.isEmpty() || known.contains(option)) {
            return Optional.empty();
        }
        Hint hint = new Hint(
                NamedOptions.refusal(method, option),
                Suggestions.nearest(option, known).orElse(null));
        return Optional.of(unknown(hint, option, start));
    }

    /** With those that Groovy and Amalgam add to it. */
    static Set<String> methodsOf(Class<?> type) {
        return METHODS.computeIfAbsent(type, key -> {
            Set<String> names = new HashSet<>();
            Stream.of(
                            Stream.of(type.getMethods()),
                            Stream.of(Object.class.getMethods()),
                            Language.extensions(type),
                            Language.extensions(DefaultGroovyMethods.class, type))
                    .flatMap(methods -> methods)
                    .map(Method::getName)
                    .forEach(names::add);
            return names;
        });
    }

    static boolean hasProperty(Class<?> type, String name) {
        String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return methodsOf(type).contains("get" + capitalised)
                || methodsOf(type).contains("is" + capitalised)
                || Stream.of(type.getDeclaredFields()).map(Field::getName).anyMatch(name::equals);
    }

    private void visit(ModuleNode module) {
        SourceUnit unit = module.getContext();
        List<ClassNode> classes = List.copyOf(module.getClasses());
        classes.forEach(type -> new VariableScopeVisitor(unit).visitClass(type));
        if (unit.getErrorCollector().hasErrors()) {
            throw new MultipleCompilationErrorsException(unit.getErrorCollector());
        }
        Evaluation listener = new Evaluation() {
            @Override
            public void warn(String message, SourceLine line) {
                addLine(Severity.WARNING, message, line.line());
            }
        };
        listener.run(() -> {
            for (ClassNode type : classes) {
                new ScriptLints(unit, FILE).visitClass(type);
                new OpenScadLints(unit, FILE, type).visitClass(type);
            }
            return null;
        });
        new UnknownNames(module, text, (node, hint) -> mistakes.add(unknown(hint, node.getText(), offsetOf(node))))
                .check();
    }

    private static Mistake unknown(Hint hint, String name, int start) {
        return new Mistake(Severity.ERROR, hint.message(), start, start + name.length(), hint.replacement());
    }

    private void refuse(AmalgamException failure) {
        addLine(
                Severity.SYNTAX,
                failure.getMessage(),
                failure.sourceLine().map(SourceLine::line).orElse(0));
    }

    private void addLine(Severity severity, String message, int line) {
        int index = Math.max(0, Math.min(line, lineStarts.length) - 1);
        int start = lineStarts[index];
        String whole = text.substring(start, index + 1 < lineStarts.length ? lineStarts[index + 1] : text.length())
                .stripTrailing();
        int end = start + whole.length();
        mistakes.add(new Mistake(severity, message, end - whole.stripLeading().length(), end, null));
    }

    /** The parser counts columns in code points. A name may stand after a quote, or after the $ in a text. */
    private int offsetOf(ASTNode name) {
        int column = text.offsetByCodePoints(lineStarts[name.getLineNumber() - 1], name.getColumnNumber() - 1);
        return text.startsWith(name.getText(), column) ? column : column + 1;
    }
}
