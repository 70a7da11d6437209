package amalgam.internal.repl;

import amalgam.internal.assist.Assistant;
import amalgam.internal.assist.Source;
import amalgam.internal.assist.Symbol.Kind;
import amalgam.internal.format.Format;
import amalgam.internal.project.Project;
import amalgam.internal.script.Language;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
        return (MetaCommand.startsLine(text) ? ofCommand(before.strip(), word) : ofCode(text, before))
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

    /** A symbol may start before the word does, as the size {@code 'NEMA 17'} or {@code Keep.TOP} may. */
    private Stream<String> ofCode(String text, String before) {
        Map<String, Class<?>> types = new HashMap<>();
        names.get().forEach((name, type) -> types.put(name, loaded(type)));
        Assistant.Completions found =
                new Assistant(new Source(null, text), file -> Optional.empty(), types).completions(text.length());
        String begun = before.substring(Math.min(found.start(), before.length()));
        boolean member = before.endsWith(".");
        return found.symbols().stream()
                .map(symbol -> symbol.name()
                        + (symbol.kind() == Kind.OPTION ? ": " : member && symbol.kind() == Kind.METHOD ? "(" : ""))
                .filter(name -> name.startsWith(begun))
                .map(name -> name.substring(begun.length()));
    }

    private static Class<?> loaded(String name) {
        try {
            return Class.forName(name, false, Completion.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return Void.class;
        }
    }
}
