package amalgam.internal.page;

import amalgam.internal.support.Xml;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a page as HTML that needs no script. It links to site.css, brand.css, icon.svg and site.js under assets/. */
public final class Html {
    public static final String EXTENSION = ".html";

    /** Where the viewer is, which site.js puts in place of a picture that has a model. */
    public static final String VIEWER = "viewer/index.html";

    private static final String FRAME = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'self'; base-uri 'none'; form-action 'none'">
            <title>%1$s</title>
            <link rel="icon" href="%2$sicon.svg">
            <link rel="stylesheet" href="%2$ssite.css">
            <link rel="stylesheet" href="%2$sbrand.css">
            <script defer src="%2$ssite.js"></script>
            </head>
            <body>
            <header>%3$s<nav>%4$s</nav></header>
            <main>
            %5$s
            </main>
            <footer>%6$s</footer>
            </body>
            </html>
            """;

    private final String from;

    private Html(String from) {
        this.from = from;
    }

    /** {@code home} is the link that names the whole site. */
    public static String of(Page page, Inline home, String footer) {
        Html html = new Html(page.path());
        return FRAME.formatted(
                Xml.escaped(page.title().equals(home.text()) ? page.title() : page.title() + " · " + home.text()),
                Inline.address(page.path(), "assets/"),
                html.inline(home),
                page.menu().stream().map(html::inline).collect(Collectors.joining(" ")),
                html.block(new Block.Heading(1, page.title())) + "\n" + html.blocks(page.blocks()),
                Xml.escaped(footer));
    }

    private String blocks(List<Block> blocks) {
        return blocks.stream().map(this::block).collect(Collectors.joining("\n"));
    }

    private String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return element("h" + heading.level(), Xml.escaped(heading.text()));
        }
        if (block instanceof Block.Paragraph paragraph) {
            return element("p", line(paragraph.content()));
        }
        if (block instanceof Block.Bullets bullets) {
            return element("ul", each(bullets.items(), item -> element("li", line(Inline.all(item)))));
        }
        if (block instanceof Block.Table table) {
            List<List<List<Inline>>> rows = table.cells();
            return division(
                    "table",
                    element(
                            "table",
                            element("thead", row("th", rows.get(0)))
                                    + element(
                                            "tbody",
                                            each(rows.subList(1, rows.size()), row -> "\n" + row("td", row)))));
        }
        if (block instanceof Block.Picture picture) {
            return "<figure"
                    + (picture.model() == null
                            ? ""
                            : " data-viewer=\"" + Inline.address(from, VIEWER) + "#"
                                    + Inline.address(VIEWER, picture.model()) + "\"")
                    + ">" + image(picture.path(), picture.description()) + "</figure>";
        }
        if (block instanceof Block.Sheet sheet) {
            return "<a class=\"sheet\" href=\"" + Inline.address(from, sheet.path()) + "\">"
                    + image(sheet.path(), sheet.description()) + "</a>";
        }
        if (block instanceof Block.Columns columns) {
            return division(
                    "columns", element("div", blocks(columns.left())) + "\n" + element("div", blocks(columns.right())));
        }
        return division("gallery", each(((Block.Gallery) block).cards(), this::card));
    }

    private String card(Block.Card card) {
        return "\n<a href=\"" + Xml.escaped(card.link().href(from, EXTENSION)) + "\">"
                + (card.picture() == null
                        ? ""
                        : image(card.picture(), card.link().text()))
                + element("strong", Xml.escaped(card.link().text())) + " "
                + element("span", Xml.escaped(card.caption())) + "</a>";
    }

    private String row(String tag, List<List<Inline>> cells) {
        return element("tr", each(cells, cell -> element(tag, line(cell))));
    }

    private String image(String path, String description) {
        return "<img src=\"" + Inline.address(from, path) + "\" alt=\"" + Xml.escaped(description) + "\">";
    }

    private String line(List<Inline> content) {
        return each(content, this::inline);
    }

    private String inline(Inline inline) {
        String text = Xml.escaped(inline.text());
        String more = switch (inline.kind()) {
            case FILE -> " download";
            case WEB -> " rel=\"noreferrer\"";
            default -> from.equals(inline.target()) ? " aria-current=\"page\"" : "";
        };
        return switch (inline.kind()) {
            case PLAIN -> text;
            case STRONG -> element("strong", text);
            default -> "<a href=\"" + Xml.escaped(inline.href(from, EXTENSION)) + "\"" + more + ">" + text + "</a>";
        };
    }

    private static <T> String each(List<T> items, Function<T, String> markup) {
        return items.stream().map(markup).collect(Collectors.joining());
    }

    private static String division(String style, String markup) {
        return "<div class=\"" + style + "\">" + markup + "</div>";
    }

    private static String element(String tag, String markup) {
        return "<" + tag + ">" + markup + "</" + tag + ">";
    }
}
