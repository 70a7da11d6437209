package amalgam.internal.binding;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a parameter, or a component of an {@link Options} record, as a named option. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface Option {
    String doc();

    /** The default: a number, true, false or an enum constant. Without one, an option that is left out is null. */
    String or() default "";
}
