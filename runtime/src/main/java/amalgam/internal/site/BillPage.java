package amalgam.internal.site;

import amalgam.internal.build.Bom;
import amalgam.internal.build.BomRow;
import amalgam.internal.build.SidecarText;
import amalgam.internal.page.Block;
import amalgam.internal.page.Inline;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The bill of materials: each assembly, then the parts that are printed for none of them. */
final class BillPage {
    private BillPage() {}

    static List<Block> blocks(Edition edition) {
        List<Block> blocks = new ArrayList<>(List.of(Block.Paragraph.of(
                "All of it as a spreadsheet: ",
                Inline.file("XLSX", edition.path("bom.xlsx")),
                " or ",
                Inline.file("CSV", edition.path("bom.csv")),
                ".")));
        Map<Boolean, List<Edition.Entry>> byKind = edition.entries().stream()
                .collect(Collectors.partitioningBy(entry -> entry.exhibit().isAssembly()));
        for (Edition.Entry assembly : byKind.get(true)) {
            blocks.add(new Block.Heading(2, assembly.name()));
            blocks.addAll(tables(assembly.exhibit().rows(), BomRow::title));
        }
        Set<String> counted =
                byKind.get(true).stream().flatMap(BillPage::printKeys).collect(Collectors.toSet());
        List<BomRow> singles = byKind.get(false).stream()
                .filter(entry -> printKeys(entry).noneMatch(counted::contains))
                .flatMap(entry -> entry.exhibit().rows().stream())
                .toList();
        if (!singles.isEmpty()) {
            blocks.add(new Block.Heading(2, byKind.get(true).isEmpty() ? "Parts" : "Other parts"));
            blocks.addAll(tables(
                    singles,
                    row -> row.isBought() || row.name().equals(row.export())
                            ? row.title()
                            : row.export() + ": " + row.title()));
        }
        List<Bom.Total> totals = edition.bill().totals();
        if (totals.stream().anyMatch(total -> total.rows() > 1 || total.length() != null)) {
            blocks.add(new Block.Heading(2, "To order, for all of these"));
            blocks.add(new Block.Table(
                    List.of("Qty", "Designation", "Length in all"),
                    totals.stream()
                            .map(total -> List.of(
                                    total.quantity(),
                                    total.designation(),
                                    total.length() == null ? "" : Numbers.text(total.length(), 1) + " mm"))
                            .toList()));
        }
        return blocks;
    }

    /** What to print, to cut, to make and to buy, and the totals. */
    static List<Block> tables(List<BomRow> rows, Function<BomRow, String> title) {
        List<Block> blocks = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(BomRow::action, TreeMap::new, Collectors.toList()))
                .forEach((action, alike) -> {
                    blocks.add(new Block.Heading(3, "To " + action.word()));
                    blocks.add(new Block.Table(
                            List.of("Qty", "Part", "Material", "Each", "Price", "Cost"),
                            alike.stream()
                                    .map(row -> cells(row, title.apply(row)))
                                    .toList()));
                });
        Bom bom = new Bom(rows);
        List<String> totals = new ArrayList<>();
        if (bom.totalMass() != null) {
            totals.add("Total mass: " + SidecarText.mass(bom.totalMass()) + ".");
        }
        if (bom.totalPrice() != null) {
            totals.add(bom.priceInWords() + ".");
        }
        if (!totals.isEmpty()) {
            blocks.add(Block.Paragraph.of(String.join(" ", totals)));
        }
        return blocks;
    }

    private static Stream<String> printKeys(Edition.Entry entry) {
        return entry.exhibit().prints().stream().map(Exhibit.Print::key);
    }

    private static List<?> cells(BomRow row, String title) {
        return Arrays.asList(
                row.quantity(),
                Inline.web(title, row.purchase().url()),
                row.isBought() ? null : row.material(),
                row.isBought() ? null : SidecarText.mass(row.unitMass()),
                Bom.money(row.purchase().price()),
                Bom.money(row.totalPrice()));
    }
}
