package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.internal.builder.Session;
import amalgam.internal.shape.Shapes;
import amalgam.shape.Shape;
import groovy.lang.Closure;
import groovy.lang.MissingMethodException;
import groovy.lang.Script;
import java.util.List;
import org.codehaus.groovy.runtime.InvokerHelper;

/** What every script extends. */
public abstract class PartScript extends Script {
    /**
     * What the call of a word compiles to.
     *
     * @param namesake a variable that has the word's name, or else the script, whose binding may hold one. Only a
     *     closure takes the word's place, so that {@code def box = box(10)} does no harm.
     */
    public static Object callWord(Object namesake, String name, Object[] arguments) {
        Object own = namesake instanceof PartScript script
                ? script.getBinding().getVariables().get(name)
                : namesake;
        return own instanceof Closure<?> closure
                ? InvokerHelper.invokeClosure(closure, arguments)
                : ScriptRun.active().call(name, arguments);
    }

    /** Reached by misspelt words, and by calls that could not be bound when compiling. */
    public Object methodMissing(String name, Object arguments) {
        if (!Language.WORDS.names().contains(name)) {
            throw new MissingMethodException(name, getClass(), (Object[]) arguments);
        }
        return ScriptRun.active().call(name, (Object[]) arguments);
    }

    /** The builder's shape so far. */
    public Shape getCurrent() {
        Session session = ScriptRun.active().session();
        return session.nearestBuilder()
                .orElseThrow(
                        () -> new AmalgamException(
                                "current is a builder's shape so far, but this is outside any builder; keep the result of part { } in a variable"))
                .current()
                .orElseGet(() -> Shapes.compound(List.of()));
    }
}
