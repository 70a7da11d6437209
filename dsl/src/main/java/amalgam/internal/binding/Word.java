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
    /**
     * The public Java method that does its work, such as {@code "Solids.box"}. The word's entry in the reference then
     * starts with the first paragraph of that method's Javadoc, and ends with its {@code @throws}. Of several
     * overloads, the first in the source counts.
     */
    String api() default "";

    /** What it does, in Markdown; with {@link #api}, only what holds for scripts alone. */
    String doc() default "";

    /** A whole script that shows it and makes a shape. The tests run it. */
    String example();
}
