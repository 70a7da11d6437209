package amalgam.internal.binding;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Selection;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import groovy.lang.Closure;
import java.io.File;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what a script wrote into what a method takes. */
public final class Conversions {
    private static final int MAX_SHOWN_LENGTH = 60;

    private Conversions() {}

    /** Converts a value, or explains in terms of the operation and the argument why it cannot be. */
    public static <T> T to(Class<T> type, String operation, String name, Object value) {
        return type.cast(convert(type, operation, name, value));
    }

    /** How a message shows a script's value. */
    public static String shown(Object value) {
        if (value instanceof Shape shape) {
            return Kinds.describe(shape);
        }
        if (value instanceof Selection list) {
            return list.isEmpty() ? "empty, since " + list.history() : "a selection of " + list.size();
        }
        String text = value instanceof CharSequence
                ? "the text '" + value + "'"
                : value instanceof Closure ? "a block" : String.valueOf(value);
        return text.length() > MAX_SHOWN_LENGTH ? text.substring(0, MAX_SHOWN_LENGTH) + "…" : text;
    }

    static Object convert(Type type, String operation, String name, Object value) {
        try {
            if (value instanceof Double number) {
                Checks.finite(operation, name, number);
            }
            return convert(type, value);
        } catch (TypeMismatch e) {
            throw new AmalgamException(
                    operation + ": " + name + (e.value == value ? " is " : " holds ") + shown(e.value)
                            + ", but it must be " + e.getMessage(),
                    e);
        }
    }

    static Class<?> raw(Type type) {
        return type instanceof ParameterizedType generic
                ? (Class<?>) generic.getRawType()
                : type instanceof Class<?> plain ? plain : Object.class;
    }

    static Object convert(Type type, Object value) {
        Class<?> wanted = raw(type);
        if (wanted == List.class) {
            Type item = ((ParameterizedType) type).getActualTypeArguments()[0];
            return items(value, raw(item)).stream()
                    .map(each -> convert(item, each))
                    .toList();
        }
        if (wanted.isInstance(value) || wanted == Object.class) {
            return value;
        }
        if (wanted == ShapeList.class) {
            return new Selection(shapes(value), "the list");
        }
        if (wanted == Shape.class) {
            List<Shape> shapes = shapes(value);
            if (shapes.isEmpty()) {
                throw new TypeMismatch("one or more shapes", value);
            }
            return Shapes.group(shapes);
        }
        // A selection of one stands for that one.
        return value instanceof List<?> list && list.size() == 1 && !(list.get(0) instanceof Number)
                ? convert(type, list.get(0))
                : single(wanted, value);
    }

    private static Object single(Class<?> wanted, Object value) {
        if (wanted == double.class || wanted == Double.class) {
            return as(Number.class, "a number", value).doubleValue();
        }
        if (wanted == int.class || wanted == Integer.class) {
            double number = as(Number.class, "a whole number", value).doubleValue();
            if (Math.abs(number - Math.rint(number)) > Tolerance.ROUNDING || Math.abs(number) > Integer.MAX_VALUE) {
                throw new TypeMismatch("a whole number below 2,147,483,648", value);
            }
            return (int) Math.rint(number);
        }
        if (wanted == boolean.class || wanted == Boolean.class) {
            return as(Boolean.class, "true or false", value);
        }
        if (wanted == String.class) {
            return (value instanceof Number ? value : as(CharSequence.class, "text in quotes", value)).toString();
        }
        if (wanted == Path.class) {
            return Evaluation.current()
                    .resolve((value instanceof File ? value : as(CharSequence.class, "a path in quotes", value))
                            .toString());
        }
        if (wanted == Vector.class) {
            return vector(value);
        }
        if (wanted == Axis.class) {
            return value instanceof Shape shape
                    ? shape.getAxis()
                    : as(Axis.class, "an axis: X, Y, Z, axis(origin, direction) or an edge", value);
        }
        if (wanted == Plane.class) {
            return plane(value);
        }
        if (wanted == Location.class) {
            return location(value);
        }
        throw new TypeMismatch(
                wanted.isEnum()
                        ? "one of "
                                + Stream.of(wanted.getEnumConstants())
                                        .map(constant -> wanted.getSimpleName() + "." + constant)
                                        .collect(Collectors.joining(", "))
                        : "a " + wanted.getSimpleName().toLowerCase(Locale.ROOT),
                value);
    }

    private static Vector vector(Object value) {
        if (isPoint(value)) {
            return Vector.of(((List<?>) value)
                    .stream()
                            .mapToDouble(number -> ((Number) number).doubleValue())
                            .toArray());
        }
        if (value instanceof Shape shape && Objects.equals(shape.getDimension(), 0)) {
            return shape.getCenter();
        }
        if (value instanceof Location location) {
            return location.getPosition();
        }
        if (value instanceof List<?> list && list.size() > 3 && list.stream().allMatch(Number.class::isInstance)) {
            throw new TypeMismatch(
                    "a point of 2 or 3 numbers; + and * join lists, so for arithmetic use vector(a)", value);
        }
        return value instanceof Axis axis
                ? axis.direction()
                : as(Vector.class, "a point or a direction, such as [1, 2] or [1, 2, 3]", value);
    }

    private static Plane plane(Object value) {
        if (value instanceof Location location) {
            return location.getPlane();
        }
        return value instanceof Shape shape
                ? shape.getPlane()
                : as(Plane.class, "a plane such as XY, or one flat face", value);
    }

    private static Location location(Object value) {
        if (value instanceof Plane || value instanceof Shape shape && Objects.equals(shape.getDimension(), 2)) {
            return plane(value).getLocation();
        }
        if (value instanceof Axis axis) {
            return new Plane(axis.origin(), axis.direction()).getLocation();
        }
        if (isPoint(value)
                || value instanceof Vector
                || value instanceof Shape shape && Objects.equals(shape.getDimension(), 0)) {
            return Location.at(vector(value));
        }
        throw new TypeMismatch("a point such as [1, 2], a location, a plane, an axis, a vertex or a flat face", value);
    }

    private static List<Shape> shapes(Object value) {
        return items(value, Shape.class).stream()
                .map(item -> as(Shape.class, "a shape", item))
                .toList();
    }

    /** Opens lists at any depth. Where geometry is wanted, a list of numbers stays whole, as the point that it is. */
    private static List<Object> items(Object value, Class<?> wanted) {
        if (wanted == Object.class || wanted == List.class) {
            return value instanceof Collection<?> items ? new ArrayList<>(items) : Collections.singletonList(value);
        }
        boolean geometric = wanted == Vector.class || wanted == Location.class || wanted == Plane.class;
        if (geometric && value instanceof ShapeList list && list.isEmpty()) {
            throw new TypeMismatch("one or more vertices or faces; check the selector", value);
        }
        Object opened = value instanceof Object[] array ? Arrays.asList(array) : value;
        if (opened instanceof Collection<?> items && !(geometric && isPoint(opened))) {
            List<Object> all = new ArrayList<>();
            items.forEach(item -> all.addAll(items(item, wanted)));
            return all;
        }
        return Collections.singletonList(opened);
    }

    public static boolean isPoint(Object value) {
        return value instanceof List<?> list
                && (list.size() == 2 || list.size() == 3)
                && list.stream().allMatch(Number.class::isInstance);
    }

    private static <T> T as(Class<T> type, String wanted, Object value) {
        if (!type.isInstance(value)) {
            throw new TypeMismatch(wanted, value);
        }
        return type.cast(value);
    }
}
