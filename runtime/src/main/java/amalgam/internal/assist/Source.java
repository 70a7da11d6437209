package amalgam.internal.assist;

import amalgam.internal.assist.Tokens.Token;
import amalgam.internal.assist.Tokens.TokenType;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A script's text as tokens, whose brackets are paired as well as unfinished code allows. An index counts tokens. */
public final class Source {
    private static final Token NONE = new Token(TokenType.SIGN, 0, "");
    private static final Pattern COMMENT_MARKS = Pattern.compile("(?m)\\h*\\*/$|^\\h*(//+|/\\*+|\\*(?!/)) ?");
    private static final Set<String> KEYWORDS = Set.of(
            ("as assert break case catch class continue def default do else enum false final finally for if import in"
                            + " instanceof new null return static switch this throw true try var while")
                    .split(" "));

    /** The tokens from one index up to, but without, another. */
    record Span(int from, int to) {}

    private final Path file;
    private final String text;
    private final List<Token> code = new ArrayList<>();
    private final List<Token> comments = new ArrayList<>();
    private final int[] enclosing;
    private final int[] partner;
    private final Declarations declarations;

    /** {@code file} is null for a script that is not saved. */
    public Source(Path file, String text) {
        this.file = file;
        // Neither change moves a character.
        this.text = text.replaceFirst("\\A\uFEFF", " ").replaceAll("\r(?!\n)", "\n");
        Tokens.of(this.text).forEach(token -> (token.kind() == TokenType.COMMENT ? comments : code).add(token));
        enclosing = new int[code.size()];
        partner = new int[code.size()];
        pairBrackets();
        declarations = new Declarations(this);
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    Declarations declarations() {
        return declarations;
    }

    int size() {
        return code.size();
    }

    /** An empty sign stands beyond either end. */
    Token token(int index) {
        return index < 0 || index >= code.size() ? NONE : code.get(index);
    }

    String text(Span span) {
        return span.from >= span.to
                ? ""
                : text.substring(token(span.from).start(), token(span.to - 1).end());
    }

    /** Whether it is a name, and no keyword. */
    boolean isName(int index) {
        return token(index).kind() == TokenType.NAME
                && !KEYWORDS.contains(token(index).text());
    }

    boolean followsDot(int index) {
        return token(index - 1).is(".", "?.", "*.");
    }

    boolean endsValue(int index) {
        return isName(index)
                || token(index).kind() == TokenType.NUMBER
                || token(index).kind() == TokenType.TEXT
                || token(index).is(")", "]", "}", "true", "false", "null");
    }

    boolean startsLine(int index) {
        return index == 0
                || index >= code.size()
                || breaksLine(token(index - 1).end(), token(index).start());
    }

    boolean breaksLine(int fromOffset, int toOffset) {
        for (int i = fromOffset; i < toOffset; i++) {
            if (text.charAt(i) == '\n') {
                return true;
            }
        }
        return false;
    }

    /** The innermost bracket that is open at a token, or -1. */
    int enclosing(int index) {
        return index < 0 || index >= code.size() ? -1 : enclosing[index];
    }

    /** The other bracket of a pair. One that is never closed gives where it is given up, and a stray one gives -1. */
    int partner(int index) {
        return partner[index];
    }

    /** The last token that starts before an offset in the text, or -1. */
    int indexBefore(int offset) {
        return lastBefore(code, offset);
    }

    boolean isInComment(int offset) {
        int last = lastBefore(comments, offset);
        return last >= 0
                && offset <= comments.get(last).end()
                && (offset < comments.get(last).end()
                        || !comments.get(last).text().endsWith("*/"));
    }

    /** The next token that is not inside this one's brackets. */
    int next(int index) {
        if (!token(index).is("(", "[", "{")) {
            return index + 1;
        }
        int end = partner[index];
        return end < code.size() && partner[end] == index ? end + 1 : end;
    }

    /** What stands between the commas of a bracket; one empty span if nothing does. */
    List<Span> items(Span inside) {
        List<Span> items = new ArrayList<>();
        int from = inside.from;
        for (int i = from; i < inside.to; i = next(i)) {
            if (token(i).is(",")) {
                items.add(new Span(from, i));
                from = i + 1;
            }
        }
        items.add(new Span(from, inside.to));
        return items;
    }

    Span inside(int opening) {
        return new Span(opening + 1, partner[opening]);
    }

    /** From a token to the end of its statement. */
    Span restOfStatement(int from) {
        int end = from;
        while (end < code.size() && !token(end).is(";", ")", "]", "}") && (end == from || !startsStatement(end))) {
            end = next(end);
        }
        return new Span(from, end);
    }

    /** What a text in quotes says, unless that is computed. */
    Optional<String> literal(Span span) {
        String quoted = token(span.from).text();
        return span.to == span.from + 1 && quoted.matches("'[^']*'|\"[^\"$]*\"")
                ? Optional.of(quoted.substring(1, quoted.length() - 1).replace("\\\\", "\\"))
                : Optional.empty();
    }

    /** The comments on the lines just above a token's, without their marks. */
    String commentAbove(int index) {
        int start = text.lastIndexOf('\n', token(index).start()) + 1;
        StringBuilder found = new StringBuilder();
        for (int i = lastBefore(comments, start); i >= 0; i--) {
            Token comment = comments.get(i);
            int line = text.lastIndexOf('\n', comment.start()) + 1;
            boolean justAbove = comment.end() < start && text.indexOf('\n', comment.end()) == start - 1;
            if (!justAbove
                    || !text.substring(line, comment.start()).isBlank()
                    || !text.substring(comment.end(), start).isBlank()) {
                break;
            }
            found.insert(0, comment.text() + "\n");
            start = line;
        }
        return COMMENT_MARKS.matcher(found).replaceAll("").strip();
    }

    private boolean startsStatement(int index) {
        return token(index).kind() == TokenType.NAME
                && startsLine(index)
                && (token(index).is("def")
                        || endsValue(index - 1) && !token(index).is("as", "in", "instanceof"));
    }

    /** A new statement or a closing brace gives up the round and square brackets that are still open. */
    private void pairBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < code.size(); i++) {
            Token token = code.get(i);
            partner[i] = -1;
            if (token.is("}") || startsStatement(i)) {
                while (!open.isEmpty() && !token(open.peek()).is("{")) {
                    partner[open.pop()] = i;
                }
            } else if (token.is(")") && !open.isEmpty() && token(open.peek()).is("[")) {
                partner[open.pop()] = i;
            }
            enclosing[i] = open.isEmpty() ? -1 : open.peek();
            if (token.is("(", "[", "{")) {
                open.push(i);
            } else if (token.is(")", "]", "}")
                    && !open.isEmpty()
                    && "([{".indexOf(token(open.peek()).text()) == ")]}".indexOf(token.text())) {
                partner[i] = open.peek();
                partner[open.pop()] = i;
            }
        }
        open.forEach(opening -> partner[opening] = code.size());
    }

    private static int lastBefore(List<Token> tokens, int offset) {
        int low = 0;
        int high = tokens.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
