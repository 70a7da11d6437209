package amalgam.internal.diff;

import amalgam.internal.compare.Change;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What became of one export.
 *
 * @param before null if it was added
 * @param after null if it was removed
 * @param twin for one that was added or removed, the export of the other version that has the same shape; or null
 */
record ExportChange(String name, ExportFile before, ExportFile after, GeometryChange geometry, String twin) {
    /** A value is null in the version that lacks the parameter. */
    record ParameterChange(String name, Object before, Object after) {}

    Change change() {
        return geometry.change();
    }

    List<ParameterChange> parameters() {
        if (before == null || after == null) {
            return List.of();
        }
        Map<String, Object> then = before.parameters();
        Map<String, Object> now = after.parameters();
        return Stream.concat(now.keySet().stream(), then.keySet().stream())
                .distinct()
                .filter(key -> !shown(then.get(key)).equals(shown(now.get(key))))
                .map(key -> new ParameterChange(key, then.get(key), now.get(key)))
                .toList();
    }

    /** How much came, such as "12.5 mm³"; empty for nothing. */
    String came() {
        return text(geometry.added());
    }

    String went() {
        return text(geometry.removed());
    }

    /** All else that differs, a phrase each. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (twin != null) {
            notes.add((after == null ? "renamed to " : "renamed from ") + twin);
        }
        if (geometry.motion() != null) {
            notes.add(
                    change() == Change.MOVED
                            ? text(geometry.motion())
                            : "the same part, turned by "
                                    + Numbers.text(geometry.motion().degrees(), 1) + "°");
        }
        notes.addAll(parameterNotes());
        if (before != null && after != null && !before.materials().equals(after.materials())) {
            notes.add("material: " + orNone(before.materials()) + " → " + orNone(after.materials()));
        }
        if (before != null && after != null && before.differsInPrintSettings(after)) {
            notes.add("the print's orientation or settings differ");
        }
        members().forEach(members -> notes.add(members.quantity() + " × " + members.name() + " " + members.change()));
        return notes;
    }

    Map<String, Object> toJson() {
        return Json.object(
                "export", name,
                "change", change(),
                "added_mm3", rounded(geometry.added().volume()),
                "removed_mm3", rounded(geometry.removed().volume()),
                "added_mm2", rounded(geometry.added().area()),
                "removed_mm2", rounded(geometry.removed().area()),
                "exact", geometry.exact(),
                "motion",
                        geometry.motion() == null
                                ? null
                                : Json.object(
                                        "shift_mm",
                                                geometry.motion().shift().stream()
                                                        .map(ExportChange::rounded)
                                                        .toList(),
                                        "degrees",
                                                Double.valueOf(Numbers.text(
                                                        geometry.motion().degrees(), 3))),
                "twin", twin,
                "parameters",
                        parameters().stream()
                                .map(parameter -> Json.object(
                                        "name", parameter.name, "old", parameter.before, "new", parameter.after))
                                .toList(),
                "members",
                        members().stream()
                                .map(members -> Json.object(
                                        "name",
                                        members.name(),
                                        "change",
                                        members.change(),
                                        "quantity",
                                        members.quantity()))
                                .toList());
    }

    private List<String> parameterNotes() {
        List<String> notes = new ArrayList<>();
        StringJoiner added = new StringJoiner(", ", "now has ", "").setEmptyValue("");
        StringJoiner removed = new StringJoiner(", ", "no longer has ", "").setEmptyValue("");
        for (ParameterChange parameter : parameters()) {
            if (parameter.before == null) {
                added.add(parameter.name + " = " + shown(parameter.after));
            } else if (parameter.after == null) {
                removed.add(parameter.name);
            } else {
                notes.add(parameter.name + ": " + shown(parameter.before) + " → " + shown(parameter.after));
            }
        }
        Stream.of(added, removed).filter(names -> names.length() > 0).forEach(names -> notes.add(names.toString()));
        return notes;
    }

    /** Those that tell more than the change of the whole does. */
    private List<GeometryChange.Members> members() {
        return geometry.members().stream()
                .filter(members -> change() == Change.CHANGED
                        && geometry.motion() == null
                        && !members.name().equals(name))
                .toList();
    }

    private String text(GeometryChange.Amount amount) {
        String text = Stream.of(Map.entry(" mm³", amount.volume()), Map.entry(" mm²", amount.area()))
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> Numbers.rough(entry.getValue(), 4) + entry.getKey())
                .collect(Collectors.joining(" and "));
        return text.isEmpty() || geometry.exact() ? text : "about " + text;
    }

    private static String text(GeometryChange.Motion motion) {
        String shift = "by "
                + motion.shift().stream().map(along -> Numbers.text(along, 3)).collect(Collectors.joining(", "))
                + " mm";
        String turn = Numbers.text(motion.degrees(), 1);
        return "0".equals(turn)
                ? shift
                : "turned by " + turn + "°" + ("by 0, 0, 0 mm".equals(shift) ? "" : ", and shifted " + shift);
    }

    private static String orNone(String materials) {
        return materials.isEmpty() ? "none" : materials;
    }

    private static String shown(Object value) {
        return value instanceof Number number
                ? Numbers.text(number.doubleValue(), 12)
                : value instanceof String ? "'" + value + "'" : String.valueOf(value);
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.text(value, 6));
    }
}
