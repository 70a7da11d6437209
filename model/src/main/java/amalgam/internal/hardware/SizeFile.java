package amalgam.internal.hardware;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.support.Json;
import amalgam.internal.support.Suggestions;
import amalgam.internal.support.Toml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one file of sizes. Every key is known and of its type, or else an error names its line. */
final class SizeFile {
    private static final double MIN_FIGURE = 0.01;
    private static final double MAX_FIGURE = 10_000;
    private static final int MAX_COUNT = 24;

    /**
     * @param series the head or the standard; null where the family has none
     * @param shared the keys that hold for all its rows
     */
    record Table(Family family, String series, Map<String, Object> shared, List<Row> rows) {}

    /** Null for the files that ship, whose lines are of no use to a script's author. */
    private final String path;

    private final String text;
    private final List<Table> tables = new ArrayList<>();

    private SizeFile(String path, String text) {
        this.path = path;
        this.text = text;
    }

    static List<Table> read(String path, String text) {
        SizeFile file = new SizeFile(path, text);
        if (!text.isBlank()) {
            Toml.parse(text, String.valueOf(path)).forEach(file::readFamily);
        }
        return file.tables;
    }

    static String heading(Family family, String series) {
        return "[" + family.heading()
                + (series == null ? "" : series.matches("\\w+") ? "." + series : ".\"" + series + "\"") + "]";
    }

    private void readFamily(String name, Object content) {
        List<String> known = Stream.of(Family.values()).map(Family::heading).toList();
        if (!(content instanceof Map)) {
            throw fault("'" + name + "' stands outside any table; put it under a heading such as [bearing]", name);
        }
        if (!known.contains(name)) {
            throw fault("there is no table [" + name + "]" + Suggestions.hint(name, known), name);
        }
        Family family = Family.values()[known.indexOf(name)];
        if (!family.hasSeries()) {
            readTable(family, null, Json.asObject(content));
            return;
        }
        Json.asObject(content).forEach((series, table) -> {
            if (!(table instanceof Map) || series.matches("(?i)M\\d[\\d.]*")) {
                throw fault(
                        "[" + name + "] has a table for each " + (family == Family.SCREW ? "head" : "standard")
                                + "; put '" + series + "' under a heading such as "
                                + heading(family, family == Family.SCREW ? "cap" : "ISO 4032"),
                        name,
                        series);
            }
            readTable(family, series, Json.asObject(table));
        });
    }

    private void readTable(Family family, String series, Map<String, Object> content) {
        String heading = heading(family, series);
        String table = series == null ? family.heading() : series;
        Map<String, Object> shared = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        content.forEach((name, value) -> {
            if (value instanceof Map) {
                Row row = new Row(heading, name, Json.asObject(value), lineOf(table, name));
                row.values().forEach((key, figure) -> {
                    String flaw = flawIn(family, key, figure);
                    if (flaw != null) {
                        throw row.fault(flaw);
                    }
                });
                rows.add(row);
            } else if (flawIn(family, name, value) != null) {
                throw fault(heading + ": " + flawIn(family, name, value), table, name);
            } else {
                shared.put(name, value);
            }
        });
        tables.add(new Table(family, series, shared, rows));
    }

    /** Null if there is none. */
    private static String flawIn(Family family, String key, Object value) {
        if (value instanceof Map && key.matches("\\d.*")) {
            return "a size with a point in it needs quotes, as in \"M2.5\"";
        }
        if (!family.keys().contains(key)) {
            return "there is no key '" + key + "'" + Suggestions.hint(key, family.keys());
        }
        String wanted;
        if (Family.TEXTS.contains(key)) {
            wanted = value instanceof String text && !text.isBlank() ? null : "text in quotes";
        } else if ("lock".equals(key)) {
            wanted = value instanceof Boolean ? null : "true or false";
        } else if ("lengths".equals(key)) {
            wanted = value instanceof List<?> list && list.stream().allMatch(SizeFile::isFigure)
                    ? null
                    : "a list of lengths in mm";
        } else if ("cells".equals(key) || "holes".equals(key)) {
            wanted = isFigure(value)
                            && value instanceof Number count
                            && count.doubleValue() == count.intValue()
                            && count.intValue() <= MAX_COUNT
                    ? null
                    : "a whole number from 1 to " + MAX_COUNT;
        } else {
            wanted = isFigure(value) ? null : "a length from 0.01 to 10,000 mm, without quotes or a unit";
        }
        return wanted == null
                ? null
                : key + " is " + (value instanceof String ? "'" + value + "'" : value) + ", but it must be " + wanted;
    }

    private static boolean isFigure(Object value) {
        return value instanceof Number number
                && number.doubleValue() >= MIN_FIGURE
                && number.doubleValue() <= MAX_FIGURE;
    }

    private AmalgamException fault(String message, String... keys) {
        return new AmalgamException(message).at(lineOf(keys));
    }

    /** The parser keeps no positions, so each key is looked for in the text after the one before it. */
    private SourceLine lineOf(String... keys) {
        if (path == null) {
            return null;
        }
        int at = 0;
        for (String key : keys) {
            Matcher match = Pattern.compile("(?m)(^|[\\[.])[ \\t\"']*" + Pattern.quote(key) + "(?=[\"' \\t]*[=\\].])")
                    .matcher(text);
            at = match.find(at) ? match.end() : at;
        }
        return new SourceLine(path, (int) text.substring(0, at).lines().count());
    }
}
