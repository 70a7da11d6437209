package amalgam.internal.binding;

import groovy.lang.Closure;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * One argument of a word: positional, a named option, or its block.
 *
 * @param option null unless it is a named option
 */
public record Slot(String name, Type type, Option option, boolean omittable, boolean spread) {
    static Slot of(String name, Type type, AnnotatedElement element) {
        Option option = element.getAnnotation(Option.class);
        return new Slot(
                name,
                type,
                option,
                option != null || element.isAnnotationPresent(Omittable.class),
                element.isAnnotationPresent(Spread.class));
    }

    public boolean isBlock() {
        return Conversions.raw(type) == Closure.class;
    }

    public boolean isPositional() {
        return option == null && !isBlock();
    }

    /** Its value when the script leaves it out. */
    Object fallback() {
        if (option == null || option.or().isEmpty()) {
            return spread ? List.of() : null;
        }
        String text = option.or();
        Class<?> raw = Conversions.raw(type);
        if (raw.isEnum()) {
            return Stream.of(raw.getEnumConstants())
                    .filter(constant -> text.equals(constant.toString()))
                    .findFirst()
                    .orElseThrow();
        }
        return Conversions.convert(
                type, Character.isLetter(text.charAt(0)) ? Boolean.valueOf(text) : new BigDecimal(text));
    }

    @Override
    public String toString() {
        String text = option != null ? name + ":" : spread ? name + "…" : name;
        return omittable && option == null ? "[" + text + "]" : text;
    }
}
