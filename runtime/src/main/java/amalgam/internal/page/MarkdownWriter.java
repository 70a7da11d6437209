package amalgam.internal.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the Markdown that GitHub, Python-Markdown (MkDocs) and Pandoc (Quarto) all read alike. */
public final class MarkdownWriter {
    public static final String EXTENSION = ".md";

    /** All three take a backslash before these. An underscore within a word is no markup. */
    private static final Pattern BY_BACKSLASH =
            Pattern.compile("[\\\\`*\\[\\]{}#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    /** These need an entity, and so does what starts a list, a rule or a Pandoc block at the start of a line. */
    private static final Pattern BY_ENTITY =
            Pattern.compile("[&<>|@$~^]|^[-+=%!]|^:(?=[: ])|(?<=^\\w{1,9})[.)](?= |$)|-(?=-)|!$");

    private static final int GALLERY_COLUMNS = 3;

    private final String from;

    private MarkdownWriter(String from) {
        this.from = from;
    }

    /** {@code path} is the page's own, from which links start. */
    public static String of(String path, List<Block> blocks) {
        return new MarkdownWriter(path).blocks(blocks) + "\n";
    }

    /** Its menu follows its title, which the generators take for the page's own. */
    public static String of(Page page, String footer) {
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Heading(1, page.title()), Block.Paragraph.of(Inline.joined(" · ", page.menu()))));
        blocks.addAll(page.blocks());
        blocks.add(Block.Paragraph.of(footer));
        return of(page.path(), blocks);
    }

    private String blocks(List<Block> blocks) {
        return blocks.stream().map(this::block).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    private String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return "#".repeat(heading.level()) + " " + escaped(heading.text()).strip();
        }
        if (block instanceof Block.Paragraph paragraph) {
            return line(paragraph.content());
        }
        if (block instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> "- " + line(Inline.all(item)))
                    .collect(Collectors.joining("\n"));
        }
        if (block instanceof Block.Table table) {
            return table(
                    table.cells().stream()
                            .map(row -> row.stream().map(this::line).toList())
                            .toList(),
                    "---");
        }
        if (block instanceof Block.Picture picture) {
            return image(picture.path(), picture.description());
        }
        if (block instanceof Block.Sheet sheet) {
            return image(sheet.path(), sheet.description());
        }
        if (block instanceof Block.Columns columns) {
            return blocks(Stream.concat(columns.left().stream(), columns.right().stream())
                    .toList());
        }
        return gallery(((Block.Gallery) block).cards());
    }

    /** A table, since nothing else puts pictures side by side everywhere. Its first row of pictures is its head. */
    private String gallery(List<Block.Card> cards) {
        int columns = Math.min(GALLERY_COLUMNS, cards.size());
        return cards.isEmpty()
                ? ""
                : table(
                        IntStream.iterate(0, first -> first < cards.size(), first -> first + columns)
                                .boxed()
                                .flatMap(first -> Stream.of(true, false)
                                        .map(pictures -> IntStream.range(first, first + columns)
                                                .mapToObj(i -> i < cards.size() ? cell(cards.get(i), pictures) : "")
                                                .toList()))
                                .toList(),
                        ":---:");
    }

    private String cell(Block.Card card, boolean picture) {
        if (!picture) {
            return inline(card.link()) + "<br>" + escaped(card.caption());
        }
        return card.picture() == null
                ? ""
                : "[" + image(card.picture(), card.link().text()) + "]("
                        + card.link().href(from, EXTENSION) + ")";
    }

    private static String table(List<List<String>> rows, String rule) {
        return Stream.of(
                        rows.subList(0, 1),
                        List.of(Collections.nCopies(rows.get(0).size(), rule)),
                        rows.subList(1, rows.size()))
                .flatMap(List::stream)
                .map(row -> "| " + String.join(" | ", row) + " |")
                .collect(Collectors.joining("\n"));
    }

    private String image(String path, String description) {
        return "![" + escaped(description) + "](" + Inline.address(from, path) + ")";
    }

    private String line(List<Inline> content) {
        return content.stream().map(this::inline).collect(Collectors.joining()).strip();
    }

    private String inline(Inline inline) {
        return switch (inline.kind()) {
            case PLAIN -> escaped(inline.text());
            case STRONG -> "**" + escaped(inline.text()).strip() + "**";
            default -> "[" + escaped(inline.text()) + "](" + inline.href(from, EXTENSION) + ")";
        };
    }

    private static String escaped(String text) {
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
}
