package amalgam.internal.page;

import amalgam.internal.support.Markdown;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the Markdown that GitHub, Python-Markdown (MkDocs) and Pandoc (Quarto) all read alike. */
public final class MarkdownWriter {
    public static final String EXTENSION = ".md";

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
            return "#".repeat(heading.level()) + " "
                    + Markdown.text(heading.text()).strip();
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
            return inline(card.link()) + "<br>" + Markdown.text(card.caption());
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
        return "![" + Markdown.text(description) + "](" + Inline.address(from, path) + ")";
    }

    private String line(List<Inline> content) {
        return content.stream().map(this::inline).collect(Collectors.joining()).strip();
    }

    private String inline(Inline inline) {
        return switch (inline.kind()) {
            case PLAIN -> Markdown.text(inline.text());
            case STRONG -> "**" + Markdown.text(inline.text()).strip() + "**";
            default -> "[" + Markdown.text(inline.text()) + "](" + inline.href(from, EXTENSION) + ")";
        };
    }
}
