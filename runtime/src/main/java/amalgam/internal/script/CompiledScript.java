package amalgam.internal.script;

import amalgam.internal.words.Constants;
import groovy.lang.Binding;
import groovy.lang.GroovyClassLoader;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.groovy.internal.util.UncheckedThrow;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.Phases;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.tools.GroovyClass;

/** A compiled script. */
public final class CompiledScript {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final String file;
    private final String text;

    /** Unique, since a stack frame gives only a file's name, and two scripts may share theirs. */
    private final String className;

    private final Map<String, byte[]> bytecode = new HashMap<>();
    private final ClassLoader loader;
    private final OutsideReads outsideReads = new OutsideReads();

    /**
     * @param file its absolute path, or any other name for messages
     * @param parent finds the classes that it does not define
     * @param base the class that it extends: PartScript, or a script whose methods it may call
     */
    public CompiledScript(String file, String text, ClassLoader parent, Class<?> base) {
        this(file, text, "Script" + COUNT.incrementAndGet(), parent);
        generate(base);
    }

    public CompiledScript(String file, String text) {
        this(file, text, CompiledScript.class.getClassLoader(), PartScript.class);
    }

    private CompiledScript(String file, String text, String className, ClassLoader parent) {
        this.file = file;
        this.text = text;
        this.className = className;
        this.loader = new ClassLoader(parent) {
            @Override
            protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                // Its own come first, since the REPL may define a class again.
                byte[] bytes = bytecode.get(name);
                if (bytes == null) {
                    return super.loadClass(name, resolve);
                }
                return Objects.requireNonNullElseGet(
                        findLoadedClass(name), () -> defineClass(name, bytes, 0, bytes.length));
            }
        };
    }

    /** With a name for its class that no other script has. */
    static CompiledScript named(String file, String text, String className) {
        CompiledScript script = new CompiledScript(file, text, className, CompiledScript.class.getClassLoader());
        script.generate(PartScript.class);
        return script;
    }

    /** From the {@link #bytecode} of a script that had no outside reads. */
    static CompiledScript restored(String file, String text, String className, Map<String, byte[]> bytecode) {
        CompiledScript script = new CompiledScript(file, text, className, CompiledScript.class.getClassLoader());
        script.bytecode.putAll(bytecode);
        return script;
    }

    private void generate(Class<?> base) {
        CompilerStart.before(text);
        try {
            for (GroovyClass compiled : compile(loader.getParent(), base)) {
                bytecode.put(compiled.getName(), compiled.getBytes());
            }
        } catch (CompilationFailedException | StackOverflowError e) {
            throw SyntaxErrors.explain(e, file, text);
        }
        outsideReads.visitBytecode(bytecode);
    }

    /** The syntax tree of a text, with nothing resolved. */
    public static ModuleNode parse(String file, String text) {
        SourceUnit unit = SourceUnit.create("Parsed.groovy", text);
        try {
            unit.parse();
            unit.completePhase();
            unit.nextPhase();
            unit.convert();
            unit.completePhase();
            return unit.getAST();
        } catch (CompilationFailedException | StackOverflowError e) {
            throw SyntaxErrors.explain(e, file, text);
        }
    }

    public String file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** Finds the classes that it defines. */
    public ClassLoader loader() {
        return loader;
    }

    /** Null if it holds only classes. */
    public PartScript instantiate(Binding binding) {
        Optional<String> name = bytecode.keySet().stream()
                .filter(known -> known.equals(className) || known.endsWith("." + className))
                .findFirst();
        try {
            PartScript script = name.isEmpty()
                    ? null
                    : (PartScript) loader.loadClass(name.get()).getConstructor().newInstance();
            if (script != null) {
                script.setBinding(binding);
            }
            return script;
        } catch (InvocationTargetException e) {
            UncheckedThrow.rethrow(e.getCause());
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load " + file, e);
        }
    }

    /** By class name. */
    Map<String, byte[]> bytecode() {
        return bytecode;
    }

    /** What its stack frames give as their file. */
    String frameName() {
        return className + ".groovy";
    }

    /** What it uses that might read something with no record of it. */
    Set<String> outsideReads() {
        return outsideReads.found();
    }

    /** Lists are split only where the script would not compile otherwise. */
    private List<GroovyClass> compile(ClassLoader parent, Class<?> base) {
        try {
            return compile(parent, base, new DefaultImports(), new ScriptAnalysis());
        } catch (CompilationFailedException e) {
            if (!SyntaxErrors.isTooLarge(e)) {
                throw e;
            }
            return compile(parent, base, new ListSplitting(), new DefaultImports(), new ScriptAnalysis());
        }
    }

    private List<GroovyClass> compile(ClassLoader parent, Class<?> base, CompilationCustomizer... customizers) {
        CompilerConfiguration configuration = configuration(base);
        configuration.addCompilationCustomizers(customizers);

        GroovyClassLoader classes = new GroovyClassLoader(parent, configuration, false);
        classes.setResourceLoader(name -> null);
        CompilationUnit unit = new CompilationUnit(configuration, null, classes);
        unit.addSource(className + ".groovy", text);
        unit.setClassgenCallback((writer, type) -> outsideReads.visitClass(type));
        unit.compile(Phases.CLASS_GENERATION);
        return unit.getClasses();
    }

    static CompilerConfiguration configuration(Class<?> base) {
        CompilerConfiguration configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(base.getName());
        // Linking invokedynamic call sites takes longer than most scripts run.
        configuration.getOptimizationOptions().put(CompilerConfiguration.INVOKEDYNAMIC, false);
        return configuration;
    }

    private static final class DefaultImports extends CompilationCustomizer {
        DefaultImports() {
            super(CompilePhase.CONVERSION);
        }

        @Override
        public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
            ModuleNode module = source.getAST();
            if (type.equals(module.getClasses().get(0))) {
                Constants.importedTypes().stream()
                        .filter(imported -> module.getImport(imported.getSimpleName()) == null
                                && module.getClasses().stream()
                                        .noneMatch(own ->
                                                own.getNameWithoutPackage().equals(imported.getSimpleName())))
                        .forEach(imported -> module.addImport(imported.getSimpleName(), ClassHelper.make(imported)));
                Stream.of(Math.class, Constants.class)
                        .forEach(holder -> module.addStaticStarImport(holder.getName(), ClassHelper.make(holder)));
            }
        }
    }

    private static final class ListSplitting extends CompilationCustomizer {
        ListSplitting() {
            super(CompilePhase.CONVERSION);
        }

        @Override
        public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
            new LongLists(source).visitClass(type);
        }
    }

    private final class ScriptAnalysis extends CompilationCustomizer {
        ScriptAnalysis() {
            super(CompilePhase.CANONICALIZATION);
        }

        @Override
        public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
            new ScriptLints(source, file).visitClass(type);
            new OpenScadLints(source, file, type).visitClass(type);
            new WordCalls(source, type).visitClass(type);
        }
    }
}
