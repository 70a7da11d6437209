package amalgam.internal.support;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text as text in the Markdown of GitHub, Python-Markdown (MkDocs) and Pandoc (Quarto). */
public final class Markdown {
    /** All three take a backslash before these. An underscore within a word is no markup. */
    private static final Pattern BY_BACKSLASH =
            Pattern.compile("[\\\\`*\\[\\]{}#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    /** These need an entity, and so does what starts a list, a rule or a Pandoc block at the start of a line. */
    private static final Pattern BY_ENTITY =
            Pattern.compile("[&<>|@$~^]|^[-+=%!]|^:(?=[: ])|(?<=^\\w{1,9})[.)](?= |$)|-(?=-)|!$");

    private Markdown() {}

    /** On one line, for a heading, a paragraph or a cell of a table. Each run of white space becomes one space. */
    public static String text(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
        String indent = line.startsWith(" ") ? " " : "";
        String slashed = BY_BACKSLASH
                .matcher(line.substring(indent.length()))
                .replaceAll(match -> Matcher.quoteReplacement("\\" + match.group()));
        return indent
                + BY_ENTITY
                        .matcher(slashed)
                        .replaceAll(match -> "&#" + (int) match.group().charAt(0) + ";");
    }

    /** A file's name as the target of a link. */
    public static String link(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }
}
