package amalgam.internal.page;

import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A run of text within a line.
 *
 * @param target a plain path from the top of the site, with no extension for a page; or a web address; or null
 */
public record Inline(Kind kind, String text, String target) implements Serializable {
    /** What would end a link, or start markup within one. */
    private static final Pattern UNFIT = Pattern.compile("[\"'()<>\\[\\]\\\\`{|}]");

    public enum Kind {
        PLAIN,
        STRONG,
        PAGE,
        FILE,
        WEB
    }

    public static Inline strong(String text) {
        return new Inline(Kind.STRONG, text, null);
    }

    public static Inline page(String text, String path) {
        return new Inline(Kind.PAGE, text, path);
    }

    public static Inline file(String text, String path) {
        return new Inline(Kind.FILE, text, path);
    }

    /** Only text, unless the address is one of the web's: any other kind could run a script. */
    public static Inline web(String text, String address) {
        boolean safe = address != null && address.matches("(?i)https?://[^\\s\\p{Cc}]+");
        return new Inline(safe ? Kind.WEB : Kind.PLAIN, text, safe ? address : null);
    }

    /** With a separator between each two. */
    public static List<Object> joined(String separator, List<?> items) {
        return items.stream()
                .flatMap(item -> Stream.of(separator, item))
                .skip(1)
                .toList();
    }

    /** Of an inline, a collection of such things, or anything else as its text. Null is nothing. */
    static List<Inline> all(Object content) {
        if (content instanceof Collection<?> several) {
            return several.stream().flatMap(one -> all(one).stream()).toList();
        }
        return content == null
                ? List.of()
                : List.of(content instanceof Inline inline ? inline : new Inline(Kind.PLAIN, content.toString(), null));
    }

    /** The address by which one page reaches a path. It is relative, so a site works below any path. */
    static String address(String from, String path) {
        List<String> folders = List.of(from.split("/"));
        List<String> names = List.of(path.split("/", -1));
        int shared = 0;
        while (shared < Math.min(folders.size(), names.size()) - 1
                && folders.get(shared).equals(names.get(shared))) {
            shared++;
        }
        return "../".repeat(folders.size() - 1 - shared)
                + names.stream()
                        .skip(shared)
                        .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8)
                                .replace("+", "%20")
                                .replace("*", "%2A"))
                        .collect(Collectors.joining("/"));
    }

    /** Where it leads from a page, given the extension of pages. */
    String href(String from, String extension) {
        return kind == Kind.WEB
                ? UNFIT.matcher(target)
                        .replaceAll(match -> String.format(
                                Locale.ROOT, "%%%02X", (int) match.group().charAt(0)))
                : address(from, kind == Kind.PAGE ? target + extension : target);
    }
}
