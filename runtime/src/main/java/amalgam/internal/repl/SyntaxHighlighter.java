package amalgam.internal.repl;

import amalgam.internal.assist.Tokens;
import amalgam.internal.script.Language;
import java.util.Set;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Highlights the syntax of the line that is being typed. */
final class SyntaxHighlighter extends DefaultHighlighter {
    private static final Set<String> KEYWORDS = Set.of(
            "as",
            "assert",
            "break",
            "case",
            "catch",
            "class",
            "continue",
            "def",
            "else",
            "false",
            "final",
            "for",
            "if",
            "import",
            "in",
            "new",
            "null",
            "return",
            "static",
            "switch",
            "throw",
            "true",
            "try",
            "var",
            "while");

    @Override
    public AttributedString highlight(LineReader reader, String text) {
        if (reader.getSearchTerm() != null
                || reader.getRegionActive() != LineReader.RegionType.NONE
                || MetaCommand.startsLine(text)) {
            return super.highlight(reader, text);
        }
        AttributedStringBuilder colored = new AttributedStringBuilder();
        int done = 0;
        for (Tokens.Token token : Tokens.of(text)) {
            colored.append(text, done, token.start()).styled(style(token), token.text());
            done = token.end();
        }
        return colored.append(text.substring(done)).toAttributedString();
    }

    private static AttributedStyle style(Tokens.Token token) {
        AttributedStyle plain = AttributedStyle.DEFAULT;
        return switch (token.kind()) {
            case COMMENT -> plain.faint();
            case TEXT -> plain.foreground(AttributedStyle.GREEN);
            case NUMBER -> plain.foreground(AttributedStyle.YELLOW);
            case SIGN -> plain;
            case NAME ->
                KEYWORDS.contains(token.text())
                        ? plain.foreground(AttributedStyle.MAGENTA)
                        : Language.WORDS.names().contains(token.text())
                                ? plain.foreground(AttributedStyle.CYAN)
                                : Language.constants().contains(token.text()) ? plain.bold() : plain;
        };
    }
}
