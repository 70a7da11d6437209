package amalgam.internal.diff;

import amalgam.internal.build.BomRow;
import amalgam.internal.compare.Change;
import amalgam.internal.support.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What someone who built the earlier version needs for the later one, and what is left over. */
record Needs(List<Item> print, List<Item> cut, List<Item> make, List<Item> buy, List<Item> spare) {
    /** @param export the assembly that it is for; or null */
    record Item(String name, int quantity, String export) {
        @Override
        public String toString() {
            return quantity + " × " + name + (export == null ? "" : ", for " + export);
        }

        Map<String, Object> toJson() {
            return Json.object("name", name, "quantity", quantity, "export", export);
        }
    }

    /** Bought parts are counted over the whole project, since one that an assembly gives up can serve another. */
    static Needs of(List<ExportChange> changes) {
        Needs needs = new Needs(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, Integer> more = new TreeMap<>();
        for (ExportChange change : changes) {
            count(change.before(), -1, more);
            count(change.after(), 1, more);
            if (change.twin() == null) {
                needs.addMade(change);
            }
        }
        more.forEach((designation, quantity) -> {
            if (quantity != 0) {
                (quantity > 0 ? needs.buy : needs.spare).add(new Item(designation, Math.abs(quantity), null));
            }
        });
        return needs;
    }

    /** The lists that are not empty, by their headings. */
    Map<String, List<Item>> lists() {
        Map<String, List<Item>> lists = new LinkedHashMap<>();
        lists.put("To print", print);
        lists.put("To cut", cut);
        lists.put("To make", make);
        lists.put("To buy", buy);
        lists.put("No longer needed", spare);
        lists.values().removeIf(List::isEmpty);
        return lists;
    }

    /** What need not be done, as a sentence; or empty. */
    String relief() {
        if (print.isEmpty()) {
            return buy.isEmpty() ? "Nothing to reprint, and nothing to buy." : "Nothing to reprint.";
        }
        return buy.isEmpty() ? "Nothing to buy." : "";
    }

    private static void count(Model model, int sign, Map<String, Integer> more) {
        if (model != null) {
            model.bought().forEach((designation, quantity) -> more.merge(designation, sign * quantity, Integer::sum));
        }
    }

    private void addMade(ExportChange change) {
        for (GeometryChange.Members members : change.geometry().members()) {
            boolean gone = members.change() == Change.REMOVED;
            BomRow.Action action = (gone ? change.before() : change.after()).action(members);
            if (action != BomRow.Action.BUY && members.change() != Change.MOVED) {
                List<Item> list =
                        gone ? spare : action == BomRow.Action.PRINT ? print : action == BomRow.Action.CUT ? cut : make;
                String export = members.name().equals(change.name()) ? null : change.name();
                int earlier = list.stream()
                        .filter(item -> item.name.equals(members.name()) && Objects.equals(item.export, export))
                        .mapToInt(Item::quantity)
                        .sum();
                list.remove(new Item(members.name(), earlier, export));
                list.add(new Item(members.name(), earlier + members.quantity(), export));
            }
        }
    }
}
