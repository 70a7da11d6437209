package amalgam.internal.script;

import amalgam.shape.ShapeList;
import groovyjarjarantlr4.v4.runtime.BailErrorStrategy;
import groovyjarjarantlr4.v4.runtime.CharStreams;
import groovyjarjarantlr4.v4.runtime.CommonTokenStream;
import groovyjarjarantlr4.v4.runtime.atn.PredictionMode;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.groovy.parser.antlr4.GroovyLangLexer;
import org.apache.groovy.parser.antlr4.GroovyLangParser;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.Phases;
import org.codehaus.groovy.runtime.InvokerHelper;

/**
 * Starts the two halves of Groovy's compiler side by side, once in a process. Each takes far longer to start than to
 * work: the parser builds its tables as it meets each construct, and the rest reflects on Java's classes.
 */
final class CompilerStart {
    /** A longer text repeats its constructs. */
    private static final int SAMPLE_LENGTH = 4000;

    /** Enough for a sample that is all brackets. An overflow within a class's initializer would spoil it for good. */
    private static final long STACK_BYTES = 32L << 20;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private static Thread parserThread;

    private CompilerStart() {}

    /** Gives the parser a head start on a script that is about to be compiled. */
    static void startParser(File script) {
        if (!STARTED.get()) {
            try (InputStream in = new FileInputStream(script)) {
                startParser(new String(in.readNBytes(SAMPLE_LENGTH), StandardCharsets.UTF_8));
            } catch (IOException e) {
                // The run itself reports a script that cannot be read.
            }
        }
    }

    /** The text is only parsed, and any mistake in it is left for the real compilation to report. */
    static void before(String text) {
        if (STARTED.getAndSet(true)) {
            return;
        }
        Thread started = startParser(text);
        generateEmptyClass();
        // The parser may take longer, which leaves time for what nearly every script goes on to use.
        InvokerHelper.getMetaClass(BigDecimal.ONE);
        InvokerHelper.getMetaClass(ShapeList.class);
        try {
            // The parser's classes initialize each other, so two threads that both began on them could deadlock.
            started.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static synchronized Thread startParser(String text) {
        if (parserThread == null) {
            String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
            parserThread = new Thread(null, () -> parse(sample), "parser", STACK_BYTES);
            parserThread.setUncaughtExceptionHandler((failed, thrown) -> {});
            parserThread.setDaemon(true);
            parserThread.start();
        }
        return parserThread;
    }

    private static void parse(String text) {
        GroovyLangLexer lexer = new GroovyLangLexer(CharStreams.fromString(text));
        lexer.removeErrorListeners();
        GroovyLangParser parser = new GroovyLangParser(new CommonTokenStream(lexer));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.compilationUnit();
    }

    private static void generateEmptyClass() {
        CompilationUnit unit = new CompilationUnit(CompiledScript.configuration(PartScript.class));
        unit.addClassNode(new ClassNode("Empty", Modifier.PUBLIC, ClassHelper.make(PartScript.class)));
        unit.compile(Phases.CLASS_GENERATION);
    }
}
