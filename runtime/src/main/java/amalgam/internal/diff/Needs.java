package amalgam.internal.diff;

import amalgam.internal.build.BomRow;
import amalgam.internal.compare.Change;
import amalgam.internal.support.Json;
import amalgam.internal.support.Tolerance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What someone who built the earlier version needs for the later one, and what is left over. */
record Needs(List<Item> print, List<Item> cut, List<Item> make, List<Item> buy, List<Item> spare) {
    /**
     * @param export the assembly that it is for; or null
     * @param alone the export that holds just this member; or null
     */
    record Item(String name, int quantity, String export, String alone) {
        @Override
        public String toString() {
            return quantity + " × " + name + (export == null ? "" : ", for " + export)
                    + (alone == null ? "" : " (exported as " + alone + ")");
        }

        Map<String, Object> toJson() {
            return Json.object("name", name, "quantity", quantity, "export", export, "exported_as", alone);
        }
    }

    /** Members that are not bought, and that came, changed or went. {@code action} is null if they went. */
    private record Made(String export, GeometryChange.Members members, BomRow.Action action) {
        boolean isWhole() {
            return members.name().equals(export);
        }

        boolean isLike(Made other) {
            return action == other.action
                    && Math.abs(members.volume() - other.members.volume()) < Tolerance.CONFUSION * members.volume();
        }
    }

    /** Bought parts are counted over the whole project, since one that an assembly gives up can serve another. */
    static Needs of(List<ExportChange> changes) {
        Map<String, Integer> more = new TreeMap<>();
        for (ExportChange change : changes) {
            count(change.before(), -1, more);
            count(change.after(), 1, more);
        }
        List<Made> made = changes.stream()
                .filter(change -> change.twin() == null)
                .flatMap(Needs::made)
                .toList();
        return new Needs(
                items(made, BomRow.Action.PRINT),
                items(made, BomRow.Action.CUT),
                items(made, BomRow.Action.MAKE),
                bought(more, 1).toList(),
                Stream.concat(items(made, null).stream(), bought(more, -1)).toList());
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

    private static void count(ExportFile model, int sign, Map<String, Integer> more) {
        if (model != null) {
            model.bought().forEach((designation, quantity) -> more.merge(designation, sign * quantity, Integer::sum));
        }
    }

    private static Stream<Item> bought(Map<String, Integer> more, int sign) {
        return more.keySet().stream()
                .filter(designation -> sign * more.get(designation) > 0)
                .map(designation -> new Item(designation, sign * more.get(designation), null, null));
    }

    private static Stream<Made> made(ExportChange change) {
        return change.geometry().members().stream()
                .filter(members -> members.change() != Change.MOVED)
                .flatMap(members -> {
                    boolean gone = members.change() == Change.REMOVED;
                    BomRow.Action action = (gone ? change.before() : change.after()).action(members);
                    return action == BomRow.Action.BUY
                            ? Stream.empty()
                            : Stream.of(new Made(change.name(), members, gone ? null : action));
                });
    }

    /** A member that is also exported alone is listed once, lest one too many be made. */
    private static List<Item> items(List<Made> all, BomRow.Action action) {
        Map<Item, Integer> quantities = new LinkedHashMap<>();
        for (Made made : all) {
            String alone = alone(made, all);
            if (made.action == action && (alone == null || !made.isWhole())) {
                quantities.merge(
                        new Item(made.members.name(), 0, made.isWhole() ? null : made.export, alone),
                        made.members.quantity(),
                        Integer::sum);
            }
        }
        return quantities.keySet().stream()
                .map(item -> new Item(item.name, quantities.get(item), item.export, item.alone))
                .toList();
    }

    /** The export that a member is, by its volume. Null if that leaves a doubt, as it does for left and right. */
    private static String alone(Made made, List<Made> all) {
        Map<Boolean, List<Made>> alike =
                all.stream().filter(made::isLike).collect(Collectors.partitioningBy(Made::isWhole));
        long names = alike.get(false).stream()
                .map(member -> member.members.name())
                .distinct()
                .count();
        return alike.get(true).size() == 1 && names == 1 ? alike.get(true).get(0).export : null;
    }
}
