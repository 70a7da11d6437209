package amalgam.internal.assist;

import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;

/**
 * What is known of an expression without running it.
 *
 * @param sure whether the type is certain, so that a member which it lacks is a mistake
 * @param isClass whether it is the type itself, as {@code Keep} is
 * @param script null unless it is what {@code include} gives
 */
record Value(Type type, boolean sure, boolean isClass, Source script) {
    static final Value UNKNOWN = guessed(Object.class);

    static Value of(Type type) {
        return new Value(type, true, false, null);
    }

    static Value guessed(Type type) {
        return new Value(type, false, false, null);
    }

    /** With one class for all numbers. */
    static Class<?> raw(Type type) {
        Class<?> raw = type instanceof ParameterizedType generic
                ? (Class<?>) generic.getRawType()
                : type instanceof Class<?> plain ? plain : Object.class;
        return raw == double.class || raw == int.class || Number.class.isAssignableFrom(raw) ? Number.class : raw;
    }

    Class<?> raw() {
        return raw(type);
    }

    boolean isKnown() {
        return raw() != Object.class;
    }

    boolean isList() {
        return Collection.class.isAssignableFrom(raw());
    }

    Value doubted() {
        return new Value(type, false, isClass, script);
    }

    /** One item of a list. */
    Value item() {
        if (raw() == ShapeList.class) {
            return guessed(Shape.class);
        }
        return isList() && type instanceof ParameterizedType generic
                ? guessed(generic.getActualTypeArguments()[0])
                : UNKNOWN;
    }
}
