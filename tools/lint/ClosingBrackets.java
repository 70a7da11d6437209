import groovyjarjarantlr4.v4.runtime.CharStreams;
import groovyjarjarantlr4.v4.runtime.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;
import org.apache.groovy.parser.antlr4.GroovyLangLexer;

/**
 * Indents each bracket that starts a line of Groovy like the line that opened it, which CodeNarc does not look at. The
 * arguments are {@code --check} or {@code --replace}, and then the files.
 */
final class ClosingBrackets {
    private static final Set<String> OPENING = Set.of("{", "[", "?[", "(");
    private static final Set<String> CLOSING = Set.of("}", "]", ")");

    private ClosingBrackets() {}

    public static void main(String[] arguments) throws IOException {
        boolean replace = "--replace".equals(arguments[0]);
        boolean faulty = false;
        for (String name : Arrays.asList(arguments).subList(1, arguments.length)) {
            String text = Files.readString(Path.of(name));
            String[] lines = text.split("\n", -1);
            String[] aligned = aligned(text);
            int first = Arrays.mismatch(lines, aligned);
            if (first >= 0 && replace) {
                Files.writeString(Path.of(name), String.join("\n", aligned));
            } else if (first >= 0) {
                System.out.println(
                        name + ":" + (first + 1) + ": this bracket is not indented like the line that opens it");
                faulty = true;
            }
        }
        System.exit(faulty ? 1 : 0);
    }

    private static String[] aligned(String text) {
        String[] lines = text.split("\n", -1);
        Deque<Integer> open = new ArrayDeque<>();
        // The line whose indentation counts. After `if (a &&` and `b)` on two lines, it is the first of them.
        int anchor = 0;
        boolean startsLine = true;
        for (Token token : new GroovyLangLexer(CharStreams.fromString(text)).getAllTokens()) {
            int line = token.getLine() - 1;
            if (token.getChannel() != Token.DEFAULT_CHANNEL && token.getType() != GroovyLangLexer.NL) {
                continue;
            }
            anchor = startsLine ? line : anchor;
            if (OPENING.contains(token.getText())) {
                open.push(anchor);
            } else if (CLOSING.contains(token.getText()) && !open.isEmpty()) {
                anchor = open.pop();
                if (startsLine && lines[line].stripLeading().startsWith(token.getText())) {
                    lines[line] = indentOf(lines[anchor]) + lines[line].stripLeading();
                }
            }
            startsLine =
                    token.getType() == GroovyLangLexer.NL && token.getText().isBlank();
        }
        return lines;
    }

    private static String indentOf(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
