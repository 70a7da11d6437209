package amalgam.internal.reference;

import amalgam.geometry.Axis;
import amalgam.geometry.Bend;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Inertia;
import amalgam.geometry.Location;
import amalgam.geometry.OrientedBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Slot;
import amalgam.internal.binding.Word;
import amalgam.internal.binding.WordDefinition;
import amalgam.internal.script.Language;
import amalgam.internal.support.Doc;
import amalgam.internal.words.Constants;
import amalgam.material.Material;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
            OrientedBox.class,
            Inertia.class,
            Bend.class,
            Material.class);

    private final ApiDocs api;

    public Reference(ApiDocs api) {
        this.api = api;
    }

    /** With the Javadoc that came with this build. */
    public static Reference bundled() {
        return new Reference(ApiDocs.bundled());
    }

    /** The text of docs/reference.md. */
    public String page() {
        StringBuilder page = new StringBuilder("""
                # Reference

                Every word, and what can be asked of each value. [The language](language.md) explains how they fit together.
                Lengths are in millimetres and angles in degrees.
                Arguments in square brackets may be left out, and those that end in a colon are named options.
                This page is generated from the source by `bin/reference`.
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
                                .map(component -> "`" + component.getName() + "`")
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
    public Optional<String> entry(String name) {
        String members = VALUES.stream()
                .flatMap(type -> members(type)
                        .filter(member -> member.matches("(?s)`" + Pattern.quote(name) + "[`(].*"))
                        .map(member -> type.getSimpleName() + " " + member + "\n"))
                .collect(Collectors.joining());
        return Language.WORDS
                .find(name)
                .map(this::entry)
                .or(() -> Optional.of(members).filter(text -> !text.isEmpty()));
    }

    /** What a word does and how it fails, in Markdown. */
    public String description(WordDefinition word) {
        Word declared = word.word();
        return api.first(declared.api())
                .map(method -> method.markdown(declared.doc()))
                .orElse(declared.doc());
    }

    /** What an option is for, and its default. */
    public static String description(Slot option) {
        String fallback = option.option().or();
        return option.option().doc() + (fallback.isEmpty() ? "" : " The default is `" + fallback + "`.");
    }

    /** Its signature, text, options and example. */
    public String entry(WordDefinition word) {
        String options = word.slots().stream()
                .filter(slot -> slot.option() != null)
                .map(slot -> "- `" + slot.name() + ":` " + description(slot) + "\n")
                .collect(Collectors.joining());
        return "`" + word.signature() + "`\n\n" + description(word) + "\n\n" + (options.isEmpty() ? "" : options + "\n")
                + "```groovy\n" + word.word().example().strip() + "\n```\n";
    }

    private Stream<String> members(Class<?> type) {
        return documented(type).map(this::member).distinct().sorted();
    }

    /** The methods of a type that the reference lists: not the overloads whose Javadoc only refers to another. */
    public Stream<Method> documented(Class<?> type) {
        Set<Object> overridden = new HashSet<>();
        return supertypes(type)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> !method.isBridge() && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> description(method).isPresent())
                .filter(method -> overridden.add(List.of(method.getName(), List.of(method.getParameterTypes()))));
    }

    /** None for an overload that only refers to another. */
    public Optional<String> description(Method method) {
        return Optional.ofNullable(method.getAnnotation(Doc.class))
                .map(Doc::value)
                .or(() -> api.of(method)
                        .filter(entry -> !entry.isCrossReference())
                        .map(entry -> entry.markdown("")));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.of(type), Stream.of(type.getInterfaces()).flatMap(Reference::supertypes));
    }

    /** An operator's text starts with how it is written. */
    private String member(Method method) {
        String doc = description(method).orElseThrow();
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
        return List.of("plus", "minus", "and", "multiply", "div", "negative", "getAt")
                .contains(method.getName());
    }

    /** The name by which scripts read it, if it is a getter or a record's component. */
    public static Optional<String> property(Method method) {
        Matcher getter = Pattern.compile("(?:get|is)([A-Z])(.*)").matcher(method.getName());
        if (method.getParameterCount() == 0 && getter.matches()) {
            return Optional.of(getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2));
        }
        return Stream.ofNullable(method.getDeclaringClass().getRecordComponents())
                .flatMap(Stream::of)
                .filter(component -> component.getAccessor().equals(method))
                .map(RecordComponent::getName)
                .findFirst();
    }
}
