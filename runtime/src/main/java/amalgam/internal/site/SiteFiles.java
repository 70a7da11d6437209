package amalgam.internal.site;

import amalgam.internal.build.Bom;
import amalgam.internal.page.Block;
import amalgam.internal.page.Html;
import amalgam.internal.page.Inline;
import amalgam.internal.page.MarkdownWriter;
import amalgam.internal.page.Page;
import amalgam.internal.project.Project;
import amalgam.internal.project.Settings;
import amalgam.internal.support.Numbers;
import amalgam.internal.viewer.Assets;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a site out: each of its files, by its path. */
final class SiteFiles {
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Project project;
    private final Settings settings;
    private final boolean markdown;
    private final String name;

    SiteFiles(Project project, Settings settings, boolean markdown) {
        this.project = project;
        this.settings = settings;
        this.markdown = markdown;
        this.name = settings.about().name().isBlank()
                ? String.valueOf(project.root().getFileName())
                : settings.about().name();
    }

    /** {@code changes} is null where there is no revision to compare with. */
    Map<String, byte[]> of(List<Edition> editions, Function<Edition, Changes> changes) {
        Licences licences = new Licences(project, editions);
        licences.ofProject().ifPresent(text -> files.put(Licences.OWN, text));
        for (Edition edition : editions) {
            List<Inline> menu = menu(edition, changes != null);
            add(new Page(edition.path("index"), edition.titled(name), menu, home(edition, editions, licences)));
            addBill(edition, menu);
            addGuides(edition, menu);
            edition.own().forEach(entry -> {
                addFiles(entry);
                add(new Page(
                        entry.page(),
                        edition.titled(entry.name()),
                        menu,
                        ExportPage.blocks(entry, editions, licences)));
            });
            if (changes != null) {
                Changes found = changes.apply(edition);
                files.putAll(found.pictures());
                add(new Page(edition.path("changes"), found.title(), menu, found.blocks()));
            }
        }
        add(new Page(Licences.PAGE, "Licences", menu(editions.get(0), changes != null), licences.blocks(!markdown)));
        if (!markdown) {
            files.putAll(Theme.files(settings.writing().brand()));
            Assets.embedded().forEach((path, content) -> files.put("viewer/" + path, content));
            // Without it, GitHub Pages leaves out each name that starts with an underscore.
            files.put(".nojekyll", new byte[0]);
        }
        return files;
    }

    private static List<Inline> menu(Edition edition, boolean changes) {
        List<Edition.Entry> guided = edition.guided();
        return Stream.of(
                        Inline.page(edition.titled("Parts"), edition.path("index")),
                        Inline.page("Bill of materials", edition.path("bom")),
                        guided.isEmpty()
                                ? null
                                : Inline.page(
                                        "Assembly",
                                        guided.size() == 1 ? guided.get(0).guide() : edition.path("assembly")),
                        changes ? Inline.page("Changes", edition.path("changes")) : null,
                        Inline.page("Licences", Licences.PAGE))
                .filter(Objects::nonNull)
                .toList();
    }

    private List<Block> home(Edition edition, List<Edition> editions, Licences licences) {
        List<Block> blocks = new ArrayList<>();
        if (!settings.about().description().isBlank()) {
            blocks.add(Block.Paragraph.of(settings.about().description()));
        }
        PrintArchive.of(edition, edition.titled(name), licences).ifPresent(archive -> {
            files.put(edition.path("print.zip"), archive);
            blocks.add(Block.Paragraph.of(
                    Inline.file("Download all that is to be printed", edition.path("print.zip")),
                    " (ZIP of 3MF and STL, " + Numbers.bytes(archive.length) + ")"));
        });
        blocks.add(gallery(edition.entries(), Edition.Entry::page));
        if (editions.size() > 1) {
            blocks.add(new Block.Heading(2, "Variants"));
            blocks.add(new Block.Table(
                    List.of("Variant", "Sets"),
                    editions.stream()
                            .map(other -> List.of(
                                    Inline.page(ExportPage.nameOf(other.variant()), other.path("index")),
                                    settings.valuesOf(other.variant()).entrySet().stream()
                                            .map(value -> value.getKey() + " = " + ExportPage.shown(value.getValue()))
                                            .collect(Collectors.joining(", "))))
                            .toList()));
        }
        return blocks;
    }

    private static Block gallery(List<Edition.Entry> entries, Function<Edition.Entry, String> page) {
        return new Block.Gallery(entries.stream()
                .map(entry -> new Block.Card(
                        Inline.page(entry.name(), page.apply(entry)),
                        entry.thumbnail(),
                        entry.exhibit().text().caption()))
                .toList());
    }

    private void addBill(Edition edition, List<Inline> menu) {
        Bom bom = edition.bill();
        files.put(edition.path("bom.csv"), bom.csv());
        files.put(edition.path("bom.xlsx"), bom.xlsx());
        add(new Page(edition.path("bom"), edition.titled("Bill of materials"), menu, BillPage.blocks(edition)));
    }

    private void addGuides(Edition edition, List<Inline> menu) {
        if (edition.guided().size() > 1) {
            add(new Page(
                    edition.path("assembly"),
                    edition.titled("Assembly"),
                    menu,
                    List.of(gallery(edition.guided(), Edition.Entry::guide))));
        }
        edition.guided().stream()
                .filter(edition.own()::contains)
                .forEach(entry -> add(new Page(
                        entry.guide(), edition.titled("Assembling " + entry.name()), menu, GuidePage.blocks(entry))));
    }

    private void addFiles(Edition.Entry entry) {
        Exhibit exhibit = entry.exhibit();
        exhibit.files()
                .forEach(file ->
                        files.put(entry.file(file.path()), file.content().bytes()));
        IntStream.range(0, exhibit.steps().size())
                .forEach(i -> files.put(entry.step(i), exhibit.steps().get(i).png()));
        if (exhibit.picture() != null) {
            files.put(entry.picture(), exhibit.picture());
            files.put(entry.thumbnail(), exhibit.thumbnail());
        }
        if (exhibit.model() != null && !markdown) {
            files.put(entry.model() + ".glb", exhibit.model().glb());
            put(entry.model() + ".json", exhibit.model().outline());
        }
    }

    private void add(Page page) {
        String footer = Stream.of(
                        settings.writing().brand().label(),
                        settings.about().version().isBlank()
                                ? ""
                                : "Version " + settings.about().version(),
                        "Made with " + settings.writing().brand().application())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(" · "));
        if (markdown) {
            put(page.path() + MarkdownWriter.EXTENSION, MarkdownWriter.of(page, footer));
        } else {
            put(page.path() + Html.EXTENSION, Html.of(page, Inline.page(name, "index"), footer));
        }
    }

    private void put(String path, String text) {
        files.put(path, text.getBytes(StandardCharsets.UTF_8));
    }
}
