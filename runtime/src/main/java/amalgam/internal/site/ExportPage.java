package amalgam.internal.site;

import amalgam.internal.build.BomRow;
import amalgam.internal.build.OutputFile;
import amalgam.internal.build.SidecarText;
import amalgam.internal.format.Format;
import amalgam.internal.page.Block;
import amalgam.internal.page.Inline;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Parameter;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page of one export. */
final class ExportPage {
    private ExportPage() {}

    static List<Block> blocks(Edition.Entry entry, List<Edition> editions, Licences licences) {
        List<Block> view = new ArrayList<>();
        if (entry.picture() != null) {
            view.add(new Block.Picture(entry.picture(), entry.name(), entry.model()));
        }
        if (!entry.exhibit().steps().isEmpty()) {
            view.add(Block.Paragraph.of(Inline.page("How to assemble it", entry.guide())));
        }
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Columns(view, List.of(downloads(entry), measures(entry)))));
        if (entry.exhibit().isAssembly()) {
            blocks.add(new Block.Heading(2, "Parts"));
            blocks.addAll(BillPage.tables(entry.exhibit().rows(), BomRow::title));
        }
        if (!entry.part().parameters().isEmpty()) {
            blocks.addAll(List.of(
                    new Block.Heading(2, "Parameters"), parameters(entry.part().parameters())));
        }
        List<Block.Card> variants = variants(entry, editions);
        if (variants.size() > 1) {
            blocks.addAll(List.of(new Block.Heading(2, "Variants"), new Block.Gallery(variants)));
        }
        entry.exhibit().files().stream()
                .filter(ExportPage::isSheet)
                .forEach(sheet -> blocks.addAll(List.of(
                        new Block.Heading(2, "Drawing"),
                        new Block.Sheet(entry.file(sheet.path()), "The drawing of " + entry.name()))));
        if (!entry.part().vendored().isEmpty()) {
            blocks.addAll(List.of(
                    new Block.Heading(2, "Outside files"),
                    licences.table(entry.part().vendored()::contains)));
        }
        return blocks;
    }

    static String nameOf(Variant variant) {
        return variant.isNamed() ? variant.name() : "default";
    }

    static String shown(Object value) {
        return value instanceof Number number ? Numbers.text(number.doubleValue(), 9) : String.valueOf(value);
    }

    private static boolean isSheet(OutputFile file) {
        return Format.DRAWINGS.id().equals(file.format()) && file.path().endsWith(".svg");
    }

    private static Block downloads(Edition.Entry entry) {
        return new Block.Table(
                List.of("Download", "Size", "What it is"),
                entry.exhibit().files().stream()
                        .filter(file -> !isSheet(file))
                        .map(file -> List.of(
                                Inline.file(
                                        file.path()
                                                .substring(file.path().lastIndexOf('.') + 1)
                                                .toUpperCase(Locale.ROOT),
                                        entry.file(file.path())),
                                Numbers.bytes(file.content().size()).replace(' ', '\u00a0'),
                                Format.DRAWINGS.id().equals(file.format())
                                        ? "A technical drawing"
                                        : Format.of(file.format()).purpose()))
                        .toList());
    }

    private static Block measures(Edition.Entry entry) {
        SidecarText text = entry.exhibit().text();
        return new Block.Table(
                List.of("Measure", "Value"),
                Stream.of(
                                List.of("Size", text.size()),
                                List.of("Volume", text.volume()),
                                List.of("Area", text.area()),
                                List.of("Material", text.materials()),
                                List.of("Mass", text.mass()),
                                List.of("Solids", text.solids() > 1 ? String.valueOf(text.solids()) : ""),
                                List.of("Script", entry.part().source()))
                        .filter(row -> !row.get(1).isEmpty())
                        .toList());
    }

    private static Block parameters(List<Parameter> parameters) {
        return new Block.Table(
                List.of("Name", "Value", "Range", "Meaning", "Group"),
                Parameter.grouped(parameters).stream()
                        .map(parameter -> Arrays.asList(
                                parameter.name(),
                                shown(parameter.value()),
                                parameter.limits(),
                                parameter.doc(),
                                parameter.heading()))
                        .toList());
    }

    /** Each edition that has its own of this export, with the values in which they differ. */
    private static List<Block.Card> variants(Edition.Entry entry, List<Edition> editions) {
        List<Edition.Entry> all = editions.stream()
                .flatMap(edition -> edition.own().stream())
                .filter(other -> other.name().equals(entry.name()))
                .toList();
        return all.stream()
                .map(one -> new Block.Card(
                        Inline.page(nameOf(one.variant()), one.page()),
                        one.thumbnail(),
                        Stream.concat(
                                        values(one)
                                                .filter(value -> all.stream()
                                                        .anyMatch(other ->
                                                                values(other).noneMatch(value::equals))),
                                        Stream.of(one.exhibit().text().size()))
                                .collect(Collectors.joining(" · "))))
                .toList();
    }

    private static Stream<String> values(Edition.Entry entry) {
        return entry.part().parameters().stream().map(parameter -> parameter.name() + " = " + shown(parameter.value()));
    }
}
