package amalgam.internal.binding;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method as a word of the language. Its parameters are, in any order: the session, a block, named
 * options, and the positional arguments, which a script may also give by name. A word has no overloads.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Word {
    /** What it does, in Markdown. */
    String doc();

    /** A whole script that shows it and makes a shape. The tests run it. */
    String example();
}
