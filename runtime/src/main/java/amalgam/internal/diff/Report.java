package amalgam.internal.diff;

import amalgam.internal.compare.Change;
import amalgam.internal.page.Block;
import amalgam.internal.page.Inline;
import amalgam.internal.support.Json;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of a comparison, for a terminal, a page or a program. Its {@code pictures} arguments give a picture's path by export. */
public final class Report {
    private static final List<String> HEADINGS = List.of("Export", "Change", "Came", "Went", "Notes");

    private final Revision before;
    private final Revision after;
    private final List<ExportChange> changes;
    private final List<Problem> problems;
    private final Needs needs;

    Report(Revision before, Revision after, List<ExportChange> changes, List<Problem> problems) {
        this.before = before;
        this.after = after;
        this.changes = changes;
        this.problems = List.copyOf(problems);
        this.needs = Needs.of(changes);
    }

    /** Of the scripts and exports that could not be compared. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether any shape, or what is to be bought, differs. */
    public boolean hasChanges() {
        return changes.stream().anyMatch(change -> change.change() != Change.SAME)
                || !needs.lists().isEmpty();
    }

    /** PNG files, by export. */
    public Map<String, byte[]> pictures() {
        Map<String, byte[]> pictures = new LinkedHashMap<>();
        changes.stream()
                .filter(change -> change.geometry().picture() != null && change.twin() == null)
                .forEach(change -> pictures.put(change.name(), change.geometry().picture()));
        return pictures;
    }

    public String title() {
        return "Changes from " + before.label + " to " + after.label;
    }

    public void print(Terminal terminal, Map<String, String> pictures) {
        terminal.say(title() + ": " + tally());
        if (!changes.isEmpty()) {
            terminal.say("");
            terminal.table(Stream.concat(Stream.of(HEADINGS), changes.stream().flatMap(Report::lines))
                    .toList());
        }
        if (!pictures.isEmpty()) {
            terminal.say("\nPictures, in which green material came and red went:");
            pictures.values().forEach(path -> terminal.say("  " + path));
        }
        needs.lists().forEach((heading, items) -> {
            terminal.say("\n" + heading + ":");
            items.forEach(item -> terminal.say("  " + printable(item.toString())));
        });
        if (!closing().isEmpty()) {
            terminal.say("\n" + closing());
        }
    }

    /** All but the title, under headings of a level. Exports about which there is nothing to say share one line. */
    public List<Block> blocks(int level, Map<String, String> pictures) {
        Map<Boolean, List<ExportChange>> byNews = changes.stream()
                .collect(Collectors.partitioningBy(change ->
                        change.change() != Change.SAME || !change.notes().isEmpty()));
        List<Block> blocks = new ArrayList<>(List.of(Block.Paragraph.of(tally() + ".")));
        if (!byNews.get(true).isEmpty()) {
            blocks.add(new Block.Table(
                    HEADINGS,
                    byNews.get(true).stream()
                            .map(change -> List.of(
                                    change.name(),
                                    change.change(),
                                    change.came(),
                                    change.went(),
                                    String.join("; ", change.notes())))
                            .toList()));
        }
        if (!byNews.get(false).isEmpty()) {
            blocks.add(Block.Paragraph.of("The same: "
                    + byNews.get(false).stream().map(ExportChange::name).collect(Collectors.joining(", ")) + "."));
        }
        if (!pictures.isEmpty()) {
            blocks.add(Block.Paragraph.of(DifferencePicture.LEGEND));
            blocks.add(new Block.Gallery(changes.stream()
                    .filter(change -> pictures.containsKey(change.name()))
                    .map(change -> new Block.Card(
                            Inline.file(change.name(), pictures.get(change.name())),
                            pictures.get(change.name()),
                            change.change().toString()))
                    .toList()));
        }
        if (!problems.isEmpty()) {
            blocks.add(new Block.Heading(level, "Not compared"));
            blocks.add(new Block.Bullets(problems.stream()
                    .map(problem -> problem.text("error").lines().findFirst().orElseThrow())
                    .toList()));
        }
        needs.lists()
                .forEach((heading, items) -> blocks.addAll(List.of(
                        new Block.Heading(level, heading),
                        new Block.Bullets(
                                items.stream().map(Needs.Item::toString).toList()))));
        if (!closing().isEmpty()) {
            blocks.add(Block.Paragraph.of(closing()));
        }
        return blocks;
    }

    public Map<String, Object> toJson(Map<String, String> pictures) {
        return Json.object(
                "ok", problems.isEmpty(),
                "old", json(before),
                "new", json(after),
                "changes",
                        changes.stream()
                                .map(change -> {
                                    Map<String, Object> json = change.toJson();
                                    json.put("picture", pictures.get(change.name()));
                                    return json;
                                })
                                .toList(),
                "print", items(needs.print()),
                "cut", items(needs.cut()),
                "make", items(needs.make()),
                "buy", items(needs.buy()),
                "spare", items(needs.spare()),
                "errors", problems.stream().map(Problem::toJson).toList());
    }

    private String closing() {
        return problems.isEmpty() ? needs.relief() : "Some parts could not be compared, so more may be needed.";
    }

    private String tally() {
        return changes.isEmpty()
                ? "nothing was compared"
                : changes.stream()
                        .collect(Collectors.groupingBy(ExportChange::change, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(entry ->
                                entry.getValue() + " " + (entry.getKey() == Change.SAME ? "the same" : entry.getKey()))
                        .collect(Collectors.joining(", "));
    }

    /** A line for each note. */
    private static Stream<List<String>> lines(ExportChange change) {
        List<String> notes = change.notes().stream().map(Report::printable).toList();
        return Stream.concat(
                Stream.of(List.of(
                        change.name(),
                        change.change().toString(),
                        change.came(),
                        change.went(),
                        notes.isEmpty() ? "" : notes.get(0))),
                notes.stream().skip(1).map(note -> List.of("", "", "", "", note)));
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static Map<String, Object> json(Revision side) {
        return Json.object("name", side.label, "built", side.built);
    }

    private static List<Map<String, Object>> items(List<Needs.Item> items) {
        return items.stream().map(Needs.Item::toJson).toList();
    }
}
