package amalgam.internal.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Groovy roughly, and accepts unfinished text: enough for highlighting and completion. */
public final class Tokens {
    public enum TokenType {
        COMMENT,
        TEXT,
        NUMBER,
        NAME,
        SIGN
    }

    public record Token(TokenType kind, int start, String text) {
        public int end() {
            return start + text.length();
        }

        public boolean is(String... texts) {
            for (String each : texts) {
                if (each.equals(text)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** It has one group for each type, in their order. */
    private static final Pattern TOKEN = Pattern.compile("(?=\\S)(?:(?<COMMENT>//.*|\\A#!.*|/\\*[\\s\\S]*?(?:\\*/|\\z))"
            + "|(?<TEXT>'''[\\s\\S]*?(?:'''|\\z)|\"\"\"[\\s\\S]*?(?:\"\"\"|\\z)"
            + "|'(?:\\\\.|[^'\\\\\\n])*+'?|\"(?:\\\\.|\\$\\{[^{}\\n]*+}|[^\"\\\\\\n])*+\"?"
            + "|(?<=[~(,=]\\s?)/(?:\\\\.|[^/\\\\\\n])++/)"
            + "|(?<NUMBER>\\d[\\w]*+(?:\\.\\d\\w*+)?)|(?<NAME>[\\p{L}_$][\\p{L}\\p{N}_$]*+)"
            + "|(?<SIGN>\\+\\+|--|\\.\\*|\\.\\.<?|->|[=!<>]=|=~|[?*]\\.|\\S))");

    private Tokens() {}

    public static List<Token> of(String text) {
        List<Token> tokens = new ArrayList<>();
        TokenType[] kinds = TokenType.values();
        for (Matcher match = TOKEN.matcher(text); match.find(); ) {
            int group = 1;
            while (match.start(group) < 0) {
                group++;
            }
            tokens.add(new Token(kinds[group - 1], match.start(), match.group()));
        }
        return tokens;
    }

    /** The brackets that are still open, innermost first, as places in the list. A wrong closing one closes all. */
    private static Deque<Integer> openBrackets(List<Token> tokens) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("(", "[", "{")) {
                open.push(i);
            } else if (token.is(")", "]", "}")
                    && (open.isEmpty() || "([{".indexOf(tokens.get(open.pop()).text) != ")]}".indexOf(token.text))) {
                return new ArrayDeque<>();
            }
        }
        return open;
    }

    /** Whether more lines must follow. */
    public static boolean isUnfinished(String text) {
        List<Token> all = of(text);
        List<Token> code =
                all.stream().filter(token -> token.kind != TokenType.COMMENT).toList();
        if (!all.isEmpty()
                && all.get(all.size() - 1).text.matches("(?s)/\\*(?!.*\\*/\\z).*|('''|\"\"\")(?!.*\\1\\z).*")) {
            return true;
        }
        return !code.isEmpty()
                && (!openBrackets(code).isEmpty()
                        || awaitsBody(code)
                        || code.get(code.size() - 1).text.matches("[-+*/&|,?:\\\\]|.?[=.]|else"));
    }

    private static boolean awaitsBody(List<Token> code) {
        Integer opening = openBrackets(code.subList(0, code.size() - 1)).peek();
        return code.get(code.size() - 1).is(")")
                && opening != null
                && opening > 0
                && code.get(opening - 1).is("if", "for");
    }
}
