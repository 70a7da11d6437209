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
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The bill of materials. */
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
            blocks.addAll(tables(assembly.exhibit().rows()));
        }
        if (!byKind.get(false).isEmpty()) {
            blocks.add(new Block.Heading(2, byKind.get(true).isEmpty() ? "Parts" : "Single parts"));
            blocks.addAll(tables(byKind.get(false).stream()
                    .flatMap(entry -> entry.exhibit().rows().stream())
                    .toList()));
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
    static List<Block> tables(List<BomRow> rows) {
        List<Block> blocks = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(BomRow::action, TreeMap::new, Collectors.toList()))
                .forEach((action, alike) -> {
                    blocks.add(new Block.Heading(3, "To " + action.word()));
                    blocks.add(new Block.Table(
                            List.of("Qty", "Part", "Material", "Each", "Price", "Cost"),
                            alike.stream().map(BillPage::cells).toList()));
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

    private static List<?> cells(BomRow row) {
        return Arrays.asList(
                row.quantity(),
                Inline.web(row.title(), row.purchase().url()),
                row.isBought() ? null : row.material(),
                row.isBought() ? null : SidecarText.mass(row.unitMass()),
                Bom.money(row.purchase().price()),
                Bom.money(row.totalPrice()));
    }
}
