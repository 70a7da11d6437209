package amalgam.internal.support;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Keeps users' text as text in Markdown, whichever dialect reads it. */
public final class Markdown {
    private Markdown() {}

    /** On one line, for a heading, a paragraph or a cell of a table. */
    public static String text(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                .strip()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\\\`*_\\[\\]{}#|]|^[-+]", "\\\\$0")
                .replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2")
                .replace("~", "&#126;")
                .replace("$", "&#36;");
    }

    /** A file's name as the target of a link. */
    public static String link(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
