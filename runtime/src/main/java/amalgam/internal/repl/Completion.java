package amalgam.internal.repl;

import amalgam.internal.binding.WordDefinition;
import amalgam.internal.format.Format;
import amalgam.internal.project.Project;
import amalgam.internal.reference.Reference;
import amalgam.internal.repl.Tokens.Token;
import amalgam.internal.script.Language;
import amalgam.internal.words.Constants;
import amalgam.shape.Shape;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tab completion. It follows declared types, and never evaluates anything. */
final class Completion {
    private final Supplier<Map<String, String>> names;

    /** {@code names} gives the variables and methods, each with the name of its class. */
    Completion(Supplier<Map<String, String>> names) {
        this.names = names;
    }

    /** What a suggestion replaces. */
    static String wordAtEnd(String text) {
        int start = text.length();
        while (start > 0
                && (MetaCommand.startsLine(text)
                        ? " \t,".indexOf(text.charAt(start - 1)) < 0
                        : Character.isJavaIdentifierPart(text.charAt(start - 1)))) {
            start--;
        }
        return text.substring(start);
    }

    List<String> of(String text) {
        String word = wordAtEnd(text);
        String before = text.substring(0, text.length() - word.length());
        return (MetaCommand.startsLine(text) ? ofCommand(before.strip(), word) : ofCode(Tokens.of(before)))
                .filter(each -> each.startsWith(word))
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<String> ofCommand(String before, String word) {
        if (before.isEmpty()) {
            return MetaCommand.names().stream();
        }
        if (before.matches(":[ls].*")) {
            String folder = word.substring(0, word.lastIndexOf('/') + 1);
            return Stream.ofNullable(new File(folder.isEmpty() ? "." : folder).listFiles())
                    .flatMap(Stream::of)
                    .filter(file -> !file.isHidden() && (file.isDirectory() || Project.isScript(file.toPath())))
                    .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""));
        }
        return before.startsWith(":e")
                ? Stream.of(
                                names.get().keySet().stream(),
                                Stream.of(Format.values()).map(Format::id),
                                Stream.of(Format.ALL))
                        .flatMap(each -> each)
                : Language.WORDS.names().stream();
    }

    private Stream<String> ofCode(List<Token> tokens) {
        int last = tokens.size() - 1;
        if (last >= 0 && tokens.get(last).is(".")) {
            Class<?> type = typeOf(tokens, last - 1);
            return Stream.concat(
                    Stream.of(type.getFields()).map(Field::getName),
                    members(type).map(method -> Reference.property(method).orElse(method.getName() + "(")));
        }
        Integer opening = Tokens.openBrackets(tokens).peek();
        Stream<String> options = opening == null
                        || opening == 0
                        || !tokens.get(opening).is("(")
                        || !tokens.get(last).is("(", ",")
                ? Stream.empty()
                : Language.WORDS.find(tokens.get(opening - 1).text()).stream()
                        .flatMap(word -> word.slots().stream())
                        .filter(slot -> slot.option() != null)
                        .map(slot -> slot.name() + ": ");
        return Stream.of(
                        options,
                        Language.WORDS.names().stream(),
                        Language.constants().stream(),
                        names.get().keySet().stream(),
                        Stream.of("current"),
                        Constants.importedTypes().stream().map(Class::getSimpleName))
                .flatMap(each -> each);
    }

    /** The type of the expression that ends with a token. An unknown type is assumed to be a shape. */
    private Class<?> typeOf(List<Token> tokens, int end) {
        if (end < 0) {
            return Shape.class;
        }
        Token token = tokens.get(end);
        if (token.is(")")) {
            Integer opening = Tokens.openBrackets(tokens.subList(0, end)).peek();
            return opening == null ? Shape.class : typeOf(tokens, opening - 1);
        }
        if (end > 0 && tokens.get(end - 1).is(".")) {
            return members(typeOf(tokens, end - 2))
                    .filter(method ->
                            Reference.property(method).orElse(method.getName()).equals(token.text()))
                    .<Class<?>>map(Method::getReturnType)
                    .filter(type -> !type.isAssignableFrom(Shape.class))
                    .findFirst()
                    .orElse(Shape.class);
        }
        return Stream.<Stream<Class<?>>>of(
                        Stream.ofNullable(names.get().get(token.text())).map(Completion::loaded),
                        Language.WORDS.find(token.text()).stream().map(WordDefinition::result),
                        Stream.of(Constants.class.getFields())
                                .filter(constant -> token.is(constant.getName()))
                                .map(Field::getType),
                        Constants.importedTypes().stream().filter(type -> token.is(type.getSimpleName())))
                .flatMap(each -> each)
                .filter(type -> type != Object.class)
                .findFirst()
                .orElse(Shape.class);
    }

    private static Stream<Method> members(Class<?> type) {
        boolean ours = type.getName().startsWith("amalgam.");
        Set<String> documented =
                Reference.bundled().documented(type).map(Method::getName).collect(Collectors.toSet());
        return Stream.of(type.getMethods())
                .filter(method -> !ours
                        || documented.contains(method.getName())
                        || Reference.property(method).isPresent()
                        || "size".equals(method.getName()))
                .filter(method -> method.getDeclaringClass() != Object.class
                        && !method.isBridge()
                        && !Modifier.isStatic(method.getModifiers())
                        && !Reference.isOperator(method));
    }

    private static Class<?> loaded(String name) {
        try {
            return Class.forName(name, false, Completion.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return Void.class;
        }
    }
}
