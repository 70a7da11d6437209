package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Conversions;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.support.Suggestions;
import amalgam.internal.words.Constants;
import amalgam.internal.words.GroovyMethods;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import groovy.lang.Closure;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.ReadOnlyPropertyException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts what a running script throws into its author's terms. */
final class Diagnostics {
    private Diagnostics() {}

    /** {@code source} is the text of the script that was running. */
    static String explain(Throwable thrown, String source) {
        if (thrown instanceof AmalgamException) {
            return thrown.getMessage();
        }
        if (thrown instanceof MissingMethodException missing) {
            return missingMethod(missing);
        }
        if (thrown instanceof ReadOnlyPropertyException property
                && List.of(Constants.class, Math.class).contains(property.getType())) {
            return "'" + property.getProperty() + "' is a built-in constant; give your variable another name";
        }
        if (thrown instanceof ReadOnlyPropertyException property) {
            return "'" + property.getProperty()
                    + "' cannot be set, since shapes and their values never change; make a new one, as with named, colored or moved";
        }
        if (thrown instanceof MissingPropertyException missing && missing.getType() != null) {
            boolean bare = PartScript.class.isAssignableFrom(missing.getType())
                    || Closure.class.isAssignableFrom(missing.getType());
            return (bare
                            ? noVariable(missing.getProperty(), source)
                            : noProperty(missing.getType(), missing.getProperty()))
                    .message();
        }
        if (thrown instanceof MissingPropertyException missing) {
            // Groovy asks each item of a list, and then wraps what that gave.
            return "the items of this list have "
                    + missing.getMessage().replaceFirst("(?s).*No such property: (\\S+).*", "no property '$1'")
                    + "; check its spelling, or take one item, as with [0]";
        }
        if (thrown instanceof StackOverflowError) {
            return "the stack overflowed: a method or closure calls itself without end; give the recursion a way to stop";
        }
        if (thrown instanceof OutOfMemoryError) {
            return "memory ran out; look for an endless loop, or simplify the model";
        }
        if (thrown instanceof AssertionError) {
            return "an assertion failed:" + (String.valueOf(thrown.getMessage()).startsWith("assert ") ? "\n" : " ")
                    + String.valueOf(thrown.getMessage()).stripTrailing();
        }
        if (thrown instanceof KernelException) {
            return "the kernel could not work this out (" + thrown.getMessage()
                    + "); check the arguments, or simplify the shape";
        }
        if (thrown instanceof NullPointerException) {
            return "a value is null (" + thrown.getMessage() + "); check that each variable and method gives one";
        }
        return thrown.getMessage() == null
                ? thrown.getClass().getSimpleName()
                : thrown.getMessage() + " (" + thrown.getClass().getSimpleName() + ")";
    }

    private static String missingMethod(MissingMethodException missing) {
        String name = missing.getMethod();
        Class<?> type = missing.getType();
        String arguments =
                Stream.of(missing.getArguments()).map(Conversions::shown).collect(Collectors.joining(", ", "(", ")"));
        if (PartScript.class.isAssignableFrom(type)
                || Closure.class.isAssignableFrom(type) && !"call".equals(name) && !"doCall".equals(name)) {
            List<String> own = Stream.<Class<?>>iterate(
                            type, each -> each != PartScript.class && each != Closure.class, Class::getSuperclass)
                    .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                    .filter(method -> !method.isSynthetic())
                    .map(Method::getName)
                    .filter(method -> !List.of("main", "run").contains(method))
                    .toList();
            if (own.contains(name)) {
                return "the method " + name + " cannot take " + arguments + "; compare the call with its definition";
            }
            return noWord(name, own).message();
        }
        String operator = Map.of(
                        "plus",
                        "+",
                        "minus",
                        "-",
                        "multiply",
                        "*",
                        "div",
                        "/",
                        "and",
                        "&",
                        "or",
                        "|",
                        "leftShift",
                        "<<")
                .get(name);
        if (operator != null) {
            return "'" + operator + "' cannot combine " + noun(type) + " with " + arguments
                    + (Shape.class.isAssignableFrom(type)
                            ? "; shapes combine with + - &, and a location goes first: pos(1, 2, 3) * shape"
                            : "; check both sides");
        }
        if (methods(type).anyMatch(name::equals)) {
            return name + " of " + noun(type) + " cannot take " + arguments + "; it takes " + signatures(type, name);
        }
        return noMethod(type, name).message();
    }

    /** {@code own} are the script's methods. */
    static Hint noWord(String name, List<String> own) {
        Stream<String> math = Stream.of(Math.class.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .map(Method::getName);
        return Hint.of(
                "there is no word or method '" + name + "'",
                name,
                Stream.of(Language.WORDS.names().stream(), own.stream(), math).flatMap(names -> names));
    }

    static Hint noMethod(Class<?> type, String name) {
        if (properties(type).anyMatch(name::equals)) {
            return new Hint(name + " is a property of " + noun(type) + "; write ." + name + " with no parentheses");
        }
        if (Language.WORDS.names().contains(name)
                && !Suggestions.nearest(name, methods(type).toList())
                        .filter(near -> near.startsWith(name))
                        .isPresent()) {
            return new Hint(name + " is a word, not a method of " + noun(type) + "; write "
                    + Language.WORDS.find(name).orElseThrow().signature());
        }
        return Hint.of(
                noun(type) + " has no method '" + name + "'", name, Stream.concat(methods(type), properties(type)));
    }

    static Hint noProperty(Class<?> type, String name) {
        if (type.isEnum()) {
            List<String> constants =
                    Stream.of(type.getEnumConstants()).map(Object::toString).toList();
            return new Hint(
                    type.getSimpleName() + " has no '" + name + "'" + Suggestions.hint(name, constants),
                    Suggestions.nearest(name, constants).orElse(null));
        }
        if (methods(type).anyMatch(name::equals)) {
            return new Hint(name + " is a method of " + noun(type) + "; write ." + name + "()", name + "()");
        }
        return Hint.of(
                noun(type) + " has no property '" + name + "'",
                name,
                Stream.concat(properties(type), Stream.of(type.getFields()).map(Field::getName)));
    }

    /** {@code source} is the text of the script. */
    static Hint noVariable(String name, String source) {
        if (Language.WORDS.names().contains(name)) {
            return new Hint(name + " is a word, so it needs parentheses or a block in braces: "
                    + Language.WORDS.find(name).orElseThrow().signature());
        }
        if (Pattern.compile("(?m)^(def|final|var|int|double) +" + Pattern.quote(name) + "\\b")
                .matcher(source)
                .find()) {
            return new Hint(
                    "'" + name
                            + "' is not known here: a variable made with def is seen only below its line, and not inside methods; pass it as an argument, or leave out def");
        }
        String fault = "there is no variable '" + name + "'";
        Optional<Hint> qualified = Constants.importedTypes().stream()
                .filter(holder -> holder.isEnum()
                        && Stream.of(holder.getEnumConstants())
                                .anyMatch(constant -> constant.toString().equals(name)))
                .map(holder -> holder.getSimpleName() + "." + name)
                .map(whole -> new Hint(fault + "; write " + whole, whole))
                .findFirst();
        Stream<String> variables = Pattern.compile("(\\w+)\\s*=(?!=)")
                .matcher(source)
                .results()
                .map(match -> match.group(1))
                .filter(variable -> !variable.equals(name));
        return qualified.orElseGet(() -> Hint.of(
                fault,
                name,
                Stream.of(
                                variables,
                                Language.constants().stream(),
                                Stream.of("current", "PI"),
                                Constants.importedTypes().stream().map(Class::getSimpleName))
                        .flatMap(names -> names)));
    }

    private static Class<?> publicType(Class<?> type) {
        return Shape.class.isAssignableFrom(type) ? Shape.class : type;
    }

    private static String noun(Class<?> type) {
        String name = ShapeList.class.isAssignableFrom(type)
                ? "selection"
                : List.class.isAssignableFrom(type)
                        ? "list"
                        : Number.class.isAssignableFrom(type)
                                ? "number"
                                : publicType(type).getSimpleName().toLowerCase(Locale.ROOT);
        return ("aeiou".contains(name.substring(0, Math.min(1, name.length()))) ? "an " : "a ") + name;
    }

    private static Stream<String> methods(Class<?> type) {
        return Stream.of(publicType(type).getMethods()).map(Method::getName);
    }

    private static Stream<String> properties(Class<?> type) {
        return Stream.concat(
                        Stream.of(publicType(type).getMethods()),
                        Stream.of(GroovyMethods.class.getMethods())
                                .filter(method -> method.getParameterCount() == 1
                                        && method.getParameterTypes()[0].isAssignableFrom(type)))
                .map(Method::getName)
                .filter(name -> name.matches("(get|is)[A-Z].*"))
                .map(name -> name.replaceFirst("get|is", ""))
                .map(name -> name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1));
    }

    private static String signatures(Class<?> type, String name) {
        return Stream.of(publicType(type).getMethods())
                .filter(method -> method.getName().equals(name) && !method.isBridge())
                .map(method -> Stream.of(method.getParameters())
                        .map(parameter -> parameter.isNamePresent()
                                ? parameter.getName()
                                : parameter.getType().getSimpleName())
                        .collect(Collectors.joining(", ", "(", ")")))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" or "));
    }
}
