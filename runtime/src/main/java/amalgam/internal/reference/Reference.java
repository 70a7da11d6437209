package amalgam.internal.reference;

import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.WordDefinition;
import amalgam.internal.script.Language;
import amalgam.internal.support.Doc;
import amalgam.internal.words.Constants;
import amalgam.material.Material;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The language reference, in Markdown. */
public final class Reference {
    private static final List<Class<?>> VALUES = List.of(
            Shape.class,
            ShapeList.class,
            Vector.class,
            Axis.class,
            Plane.class,
            Location.class,
            BoundingBox.class,
            Material.class);

    private Reference() {}

    /** Prints docs/reference.md. */
    public static void main(String... arguments) {
        System.out.print(page());
    }

    public static String page() {
        StringBuilder page = new StringBuilder("""
                # Reference

                Every word, and what can be asked of each value. [The language](language.md) explains how they fit together.
                Arguments in square brackets may be left out, and those that end in a colon are named options.
                This page is generated from the words' declarations; [extending](extending.md) tells how.
                """);
        for (Class<?> chapter : Language.WORDS.chapters()) {
            page.append("\n## ")
                    .append(
                            chapter.isAnnotationPresent(Doc.class)
                                    ? chapter.getAnnotation(Doc.class).value()
                                    : chapter.getSimpleName())
                    .append('\n');
            Language.WORDS.all().stream()
                    .filter(word -> word.chapter() == chapter)
                    .forEach(word -> page.append("\n### ")
                            .append(word.name())
                            .append("\n\n")
                            .append(entry(word)));
        }
        page.append("\n## Values\n");
        for (Class<?> type : VALUES) {
            page.append("\n### ").append(type.getSimpleName()).append("\n\n");
            if (type.isRecord()) {
                page.append("It has ")
                        .append(Stream.of(type.getRecordComponents())
                                .map(part -> "`" + part.getName() + "`")
                                .collect(Collectors.joining(", ")))
                        .append(", and:\n\n");
            }
            members(type).forEach(member -> page.append("- ").append(member).append('\n'));
        }
        page.append("\n## Constants\n\nThese stand bare: ")
                .append(Language.constants().stream()
                        .map(name -> "`" + name + "`")
                        .collect(Collectors.joining(", ")))
                .append(".\n\n");
        Constants.importedTypes().stream()
                .filter(Class::isEnum)
                .forEach(type -> page.append("- `")
                        .append(type.getSimpleName())
                        .append("`: ")
                        .append(Stream.of(type.getEnumConstants())
                                .map(constant -> "`" + constant + "`")
                                .collect(Collectors.joining(", ")))
                        .append('\n'));
        return page.toString();
    }

    /** The entry of a word, or those of the members of values that have this name. */
    public static Optional<String> entry(String name) {
        String members = VALUES.stream()
                .flatMap(type -> members(type)
                        .filter(member -> member.matches("(?s)`" + Pattern.quote(name) + "[`(].*"))
                        .map(member -> type.getSimpleName() + " " + member + "\n"))
                .collect(Collectors.joining());
        return Language.WORDS
                .find(name)
                .map(Reference::entry)
                .or(() -> Optional.of(members).filter(text -> !text.isEmpty()));
    }

    private static String entry(WordDefinition word) {
        String options = word.slots().stream()
                .filter(slot -> slot.option() != null)
                .map(slot -> "- `" + slot.name() + ":` " + slot.option().doc()
                        + (slot.option().or().isEmpty()
                                ? ""
                                : " The default is `" + slot.option().or() + "`.") + "\n")
                .collect(Collectors.joining());
        return "`" + word.signature() + "`\n\n" + word.word().doc() + "\n\n" + (options.isEmpty() ? "" : options + "\n")
                + "```groovy\n" + word.word().example().strip() + "\n```\n";
    }

    private static Stream<String> members(Class<?> type) {
        return documented(type).map(Reference::member).distinct().sorted();
    }

    /** The methods of a type that are meant for scripts. */
    public static Stream<Method> documented(Class<?> type) {
        return supertypes(type)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Doc.class) && !method.isBridge());
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.of(type), Stream.of(type.getInterfaces()).flatMap(Reference::supertypes));
    }

    /** An operator's text starts with how it is written. */
    private static String member(Method method) {
        String doc = method.getAnnotation(Doc.class).value();
        if (isOperator(method)) {
            return doc;
        }
        return "`"
                + property(method)
                        .orElse(Stream.of(method.getParameters())
                                .map(java.lang.reflect.Parameter::getName)
                                .collect(Collectors.joining(", ", method.getName() + "(", ")")))
                + "`: " + doc;
    }

    /** Whether scripts write it as a sign. */
    public static boolean isOperator(Method method) {
        return List.of("plus", "minus", "and", "multiply", "negative", "getAt").contains(method.getName());
    }

    /** The name by which scripts read it, if it is a getter or a record's component. */
    public static Optional<String> property(Method method) {
        Matcher getter = Pattern.compile("(?:get|is)([A-Z])(.*)").matcher(method.getName());
        if (method.getParameterCount() == 0 && getter.matches()) {
            return Optional.of(getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2));
        }
        return Stream.ofNullable(method.getDeclaringClass().getRecordComponents())
                .flatMap(Stream::of)
                .filter(part -> part.getAccessor().equals(method))
                .map(RecordComponent::getName)
                .findFirst();
    }
}
