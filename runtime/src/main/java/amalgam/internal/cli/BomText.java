package amalgam.internal.cli;

import amalgam.internal.build.Bom;
import amalgam.internal.build.BomRow;
import amalgam.internal.build.BomRow.Action;
import amalgam.internal.support.Numbers;
import amalgam.internal.terminal.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a bill of materials to people: a table each for what to print, to cut, to make and to buy. */
final class BomText {
    private static final List<String> HEADINGS =
            List.of("Export", "Name", "Quantity", "Material", "Each", "In all", "Source");

    private BomText() {}

    static void show(Bom bom, Terminal terminal) {
        for (Action action : Action.values()) {
            List<BomRow> rows =
                    bom.rows().stream().filter(row -> row.action() == action).toList();
            if (!rows.isEmpty()) {
                terminal.say("To " + action.word());
                terminal.table(table(rows));
                terminal.say("");
            }
        }
        for (Bom.Total total : bom.totals()) {
            if (total.length() != null || total.rows() > 1) {
                terminal.say(total.designation() + ": "
                        + (total.length() == null ? "" : Numbers.text(total.length(), 1) + " mm in ")
                        + Numbers.count(total.quantity(), "piece"));
            }
        }
        if (bom.totalMass() != null) {
            terminal.say("Total mass: " + grams(bom.totalMass()));
        }
        if (bom.totalPrice() != null) {
            terminal.say(bom.priceInWords());
        }
    }

    private static List<List<String>> table(List<BomRow> rows) {
        boolean priced = rows.stream().anyMatch(row -> row.totalPrice() != null);
        boolean linked = rows.stream().anyMatch(row -> row.purchase().url() != null);
        List<List<String>> table = new ArrayList<>();
        table.add(extended(
                HEADINGS, priced ? List.of("Price", "Cost") : List.of(), linked ? List.of("Link") : List.of()));
        for (BomRow row : rows) {
            table.add(extended(
                    cells(row),
                    priced ? List.of(Bom.money(row.purchase().price()), Bom.money(row.totalPrice())) : List.of(),
                    linked ? List.of(Objects.requireNonNullElse(row.purchase().url(), "")) : List.of()));
        }
        return table;
    }

    private static List<String> extended(List<String> cells, List<String> prices, List<String> link) {
        return Stream.of(cells, prices, link).flatMap(List::stream).toList();
    }

    private static List<String> cells(BomRow row) {
        String origins = row.vendored().stream()
                .map(file -> ", " + file.repository() + "@"
                        + file.commit().substring(0, Math.min(12, file.commit().length())) + " ("
                        + Objects.requireNonNullElse(file.license(), "licence unknown") + ")")
                .collect(Collectors.joining());
        return List.of(
                row.export(),
                row.title(),
                String.valueOf(row.quantity()),
                Objects.requireNonNullElse(row.material(), ""),
                grams(row.unitMass()),
                grams(row.totalMass()),
                row.source() + origins);
    }

    private static String grams(Double mass) {
        return mass == null ? "" : Numbers.text(mass, 2) + " g";
    }
}
