package amalgam.internal.assist;

import amalgam.internal.assist.Symbol.Argument;
import amalgam.internal.assist.Symbol.Kind;
import amalgam.internal.assist.Symbol.Passing;
import amalgam.internal.binding.Slot;
import amalgam.internal.binding.WordDefinition;
import amalgam.internal.reference.Reference;
import amalgam.internal.script.Language;
import amalgam.internal.words.Constants;
import amalgam.internal.words.NamedOptions;
import amalgam.shape.Shape;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The vocabulary and the members of values as symbols, with the texts of the reference. */
final class BuiltIns {
    /** A symbol, and what it gives. */
    record Entry(Symbol symbol, Value value) {}

    /** The methods that Groovy gives to lists and that scripts often use, by what they give. */
    private static final List<String> GIVE_ITEM = List.of("find", "max", "min", "sum");

    private static final List<String> GIVE_ITEMS = List.of("each", "eachWithIndex", "findAll", "take", "drop");
    private static final List<String> GIVE_OTHER = List.of("any", "collect", "count", "every", "inject");

    private static final Map<Class<?>, List<Entry>> MEMBERS = new ConcurrentHashMap<>();
    private static final List<Entry> BARE = Stream.of(
                    Language.WORDS.all().stream().map(BuiltIns::word),
                    Stream.of(new Entry(
                            Symbol.of("current", Kind.VARIABLE, "Shape current", "The builder's shape so far."),
                            Value.of(Shape.class))),
                    constants(Constants.class),
                    Constants.importedTypes().stream().map(BuiltIns::type),
                    statics(Math.class).stream())
            .flatMap(entries -> entries)
            .toList();
    private static final Map<String, List<Entry>> BY_NAME =
            BARE.stream().collect(Collectors.groupingBy(entry -> entry.symbol.name()));

    private BuiltIns() {}

    /** All that stands bare in any script. */
    static List<Entry> bare() {
        return BARE;
    }

    static List<Entry> bare(String name) {
        return BY_NAME.getOrDefault(name, List.of());
    }

    /** What may follow a dot, with an entry for each overload. */
    static List<Entry> members(Value value) {
        return value.isClass() ? statics(value.raw()) : MEMBERS.computeIfAbsent(value.raw(), BuiltIns::instanceMembers);
    }

    private static Entry word(WordDefinition word) {
        String entry = Reference.bundled().entry(word);
        List<Argument> arguments = word.slots().stream()
                .filter(slot -> !slot.isBlock())
                .sorted(Comparator.comparing(slot -> !slot.isPositional()))
                .map(BuiltIns::argument)
                .toList();
        String afterSignature = entry.substring(entry.indexOf('\n')).strip();
        return new Entry(
                new Symbol(word.name(), Kind.WORD, word.signature(), unlinked(afterSignature), arguments, null),
                Value.of(word.result()));
    }

    private static Argument argument(Slot slot) {
        Passing passing = slot.option() != null
                ? Passing.NAMED
                : slot.spread() ? Passing.SPREAD : slot.omittable() ? Passing.OMITTABLE : Passing.REQUIRED;
        String doc = slot.option() == null ? "" : unlinked(Reference.description(slot));
        return new Argument(slot.name(), slot.toString(), doc, slot.type(), passing);
    }

    private static Entry type(Class<?> type) {
        String doc = type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .map(constant -> "`" + constant + "`")
                        .collect(Collectors.joining(", "))
                : "";
        return new Entry(
                Symbol.of(type.getSimpleName(), Kind.TYPE, type.getSimpleName(), doc),
                new Value(type, true, true, null));
    }

    private static Stream<Entry> constants(Class<?> holder) {
        return Stream.of(holder.getFields())
                .filter(field -> Modifier.isStatic(field.getModifiers()))
                .map(BuiltIns::constant);
    }

    private static Entry constant(Field field) {
        String signature = field.getType().getSimpleName() + " " + field.getName();
        return new Entry(Symbol.of(field.getName(), Kind.CONSTANT, signature, ""), Value.of(field.getType()));
    }

    private static List<Entry> statics(Class<?> type) {
        Stream<Entry> methods = Stream.of(type.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()) && !type.isEnum())
                .filter(method -> type != Math.class
                        || Stream.of(method.getParameterTypes()).allMatch(double.class::equals))
                .map(method -> method(type, method, 0));
        return Stream.concat(constants(type), methods).toList();
    }

    /** Of our own types, what the reference lists, and the properties. */
    private static List<Entry> instanceMembers(Class<?> type) {
        Set<String> documented =
                Reference.bundled().documented(type).map(Method::getName).collect(Collectors.toSet());
        List<Entry> members = new ArrayList<>();
        Stream.of(type.getMethods())
                .filter(method -> !type.getName().startsWith("amalgam.")
                        || documented.contains(method.getName())
                        || Reference.property(method).isPresent()
                        || "size".equals(method.getName()))
                .filter(method -> method.getDeclaringClass() != Object.class
                        && !method.isBridge()
                        && !Modifier.isStatic(method.getModifiers())
                        && !Reference.isOperator(method))
                .forEach(method -> members.add(method(type, method, 0)));
        Set<String> own = members.stream().map(entry -> entry.symbol.name()).collect(Collectors.toSet());
        Language.extensions(type)
                .filter(method -> !Reference.isOperator(method) && !own.contains(method.getName()))
                .filter(method -> !List.of(method.getParameterTypes()).contains(Map.class))
                .forEach(method -> members.add(method(type, method, 1)));
        if (Collection.class.isAssignableFrom(type)) {
            GIVE_ITEM.forEach(name -> members.add(ofGroovy(name, Value.of(type).item())));
            GIVE_ITEMS.forEach(name -> members.add(ofGroovy(name, Value.guessed(type))));
            GIVE_OTHER.forEach(name -> members.add(ofGroovy(name, Value.UNKNOWN)));
        }
        members.sort(Comparator.comparing((Entry entry) -> entry.symbol.name())
                .thenComparing(entry -> entry.symbol.doc().isEmpty())
                .thenComparing(entry -> entry.symbol.signature()));
        return List.copyOf(members);
    }

    private static Entry ofGroovy(String name, Value value) {
        return new Entry(Symbol.of(name, Kind.METHOD, name + "(…)", ""), value);
    }

    /** @param skipped 1 for an extension, whose first parameter is the value itself */
    private static Entry method(Class<?> owner, Method method, int skipped) {
        String doc = unlinked(Reference.bundled().description(method).orElse(""));
        Value result = method.getGenericReturnType() instanceof TypeVariable<?>
                ? Collection.class.isAssignableFrom(owner) ? Value.of(owner).item() : Value.of(owner)
                : Value.of(method.getGenericReturnType());
        String property = skipped == 1 && method.getName().startsWith("get")
                ? Character.toLowerCase(method.getName().charAt(3))
                        + method.getName().substring(4)
                : Reference.property(method).orElse(null);
        if (property != null) {
            return new Entry(
                    Symbol.of(property, Kind.PROPERTY, result.raw().getSimpleName() + " " + property, doc), result);
        }
        List<Argument> arguments = Stream.concat(
                        Stream.of(method.getParameters()).skip(skipped).map(parameter -> {
                            String name = parameter.isNamePresent()
                                    ? parameter.getName()
                                    : parameter.getType().getSimpleName();
                            Passing passing = parameter.isVarArgs() ? Passing.SPREAD : Passing.REQUIRED;
                            return new Argument(name, name, "", parameter.getParameterizedType(), passing);
                        }),
                        NamedOptions.of(method.getName()).stream()
                                .map(name -> new Argument(name, name + ":", "", Object.class, Passing.NAMED)))
                .toList();
        String signature =
                arguments.stream().map(Argument::label).collect(Collectors.joining(", ", method.getName() + "(", ")"));
        return new Entry(new Symbol(method.getName(), Kind.METHOD, signature, doc, arguments, null), result);
    }

    /** Links between pages of the manual lead nowhere in an editor. */
    private static String unlinked(String markdown) {
        return markdown.replaceAll("\\[([^\\[\\]]+)]\\(([\\w-]+\\.md)[^)]*\\)", "$1 (docs/$2)");
    }
}
