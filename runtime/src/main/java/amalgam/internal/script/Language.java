package amalgam.internal.script;

import amalgam.internal.binding.Vocabulary;
import amalgam.internal.words.Constants;
import amalgam.internal.words.GroovyMethods;
import amalgam.internal.words.PrintMethods;
import amalgam.internal.words.SelectorMethods;
import amalgam.internal.words.Words;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** Everything that a script can name. */
public final class Language {
    public static final Vocabulary WORDS = new Vocabulary(
            Stream.concat(Words.CHAPTERS.stream(), Stream.of(ScriptWords.class)).toList());

    private Language() {}

    /** The bare constants, such as XY and MIN. */
    public static List<String> constants() {
        return Stream.of(Constants.class.getFields()).map(Field::getName).toList();
    }

    /** The methods that scripts may call on a type beyond its own. The first parameter of each is the value itself. */
    public static Stream<Method> extensions(Class<?> type) {
        return Stream.of(GroovyMethods.class, SelectorMethods.class, PrintMethods.class)
                .flatMap(holder -> extensions(holder, type));
    }

    static Stream<Method> extensions(Class<?> holder, Class<?> type) {
        return Stream.of(holder.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers())
                        && method.getParameterCount() > 0
                        && method.getParameterTypes()[0].isAssignableFrom(type));
    }
}
