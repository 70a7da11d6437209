package amalgam.internal.hardware;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.hardware.SizeFile.Table;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Suggestions;
import amalgam.internal.support.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sizes of bought parts: those that ship, added to and changed by the project's hardware.toml. */
public final class SizeTables {
    private static final String FILE = "hardware.toml";
    private static final int LISTED = 3;
    private static final int MAX_LISTED = 20;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    /** What a size may start with or not: "3" is "M3", and "17" is "NEMA 17". */
    private static final List<String> PREFIXES = List.of("", "M", "NEMA", "GT2");

    private final List<Table> tables;

    /** By the plain form of a table's heading, and then of a size. */
    private final Map<String, Map<String, Row>> merged = new HashMap<>();

    private SizeTables(List<Table> tables) {
        this.tables = tables;
    }

    /** Read once in an evaluation. */
    public static SizeTables current() {
        Evaluation evaluation = Evaluation.current();
        return evaluation.state(SizeTables.class, () -> {
            Path file = evaluation.projectRoot().resolve(FILE);
            evaluation.dependsOn(file);
            List<Table> all = new ArrayList<>(Shipped.TABLES);
            all.addAll(SizeFile.read(file.toString(), Files.exists(file) ? UserFiles.input(file) : ""));
            return new SizeTables(all);
        });
    }

    /** The heads or the standards of a family that has them. */
    public List<String> series(Family family) {
        return tables.stream()
                .filter(table -> table.family() == family)
                .map(Table::series)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The sizes of one series, or with null of all. */
    public List<String> sizes(Family family, String series) {
        return (series == null && family.hasSeries() ? series(family).stream() : Stream.of(series))
                .flatMap(each -> rows(family, each).values().stream())
                .map(Row::size)
                .distinct()
                .toList();
    }

    /** The head or the standard that a script means, as its table spells it. */
    public String series(String word, Family family, String option, String name) {
        List<String> known = series(family);
        return known.stream()
                .filter(series -> plain(series).equals(plain(name)))
                .findFirst()
                .orElseThrow(() -> new AmalgamException(
                        word + ": there is no " + option + " '" + name + "'" + Suggestions.hint(name, known)));
    }

    /** The standard of lock nuts that goes with a standard of nuts. */
    public String lockNuts(String standard) {
        String locking = Map.of("ISO 4032", "ISO 10511", "DIN 934", "DIN 985").getOrDefault(standard, standard);
        if (rows(Family.NUT, locking).values().stream().noneMatch(row -> row.flag("lock"))) {
            throw new AmalgamException(
                    "nut: lock is true, but '" + standard + "' has no lock nuts; leave one of the two out");
        }
        return locking;
    }

    /** Case, spaces and hyphens in the size do not count. {@code series} is null for a family that has none. */
    public Optional<Row> find(Family family, String series, String size) {
        Map<String, Row> rows = rows(family, series);
        return PREFIXES.stream()
                .map(prefix -> rows.get(prefix + plain(size)))
                .filter(row -> row != null)
                .findFirst();
    }

    /** As {@link #find}, or else an error that lists the nearest sizes. */
    public Row row(String word, Family family, String series, String size) {
        return find(family, series, size).orElseThrow(() -> {
            List<String> sizes = sizes(family, series);
            return new AmalgamException(word + ": there is no size '" + size + "'"
                    + (series == null ? "" : " in '" + series + "'") + "; " + nearest(family, size, sizes)
                    + ". To add it, write a row under " + SizeFile.heading(family, series) + " in " + FILE);
        });
    }

    /** A later table's keys win over an earlier one's rows, and each row's over its table's. */
    private Map<String, Row> rows(Family family, String series) {
        return merged.computeIfAbsent(plain(SizeFile.heading(family, series)), heading -> {
            Map<String, Row> rows = new LinkedHashMap<>();
            Map<String, Object> shared = new HashMap<>();
            for (Table table : tables) {
                if (table.family() == family && (series == null || plain(series).equals(plain(table.series())))) {
                    shared.putAll(table.shared());
                    rows.replaceAll((size, row) -> changed(row, table.shared(), row.line()));
                    for (Row row : table.rows()) {
                        Row below =
                                rows.getOrDefault(plain(row.size()), new Row(row.heading(), row.size(), shared, null));
                        rows.put(plain(row.size()), changed(below, row.values(), row.line()));
                    }
                }
            }
            return rows;
        });
    }

    private static Row changed(Row row, Map<String, Object> changes, SourceLine line) {
        Map<String, Object> values = new HashMap<>(row.values());
        values.putAll(changes);
        return new Row(row.heading(), row.size(), values, line);
    }

    /** An extrusion's name is two numbers run together, which say nothing as one. */
    private static String nearest(Family family, String size, List<String> sizes) {
        if (family == Family.EXTRUSION || number(size) == 0 || sizes.size() <= LISTED) {
            return sizes.isEmpty()
                    ? "its table is empty"
                    : "use one of: " + String.join(", ", sizes.subList(0, Math.min(sizes.size(), MAX_LISTED)));
        }
        List<String> nearest = sizes.stream()
                .sorted(Comparator.comparingDouble(known -> Math.abs(Math.log(number(known) / number(size)))))
                .limit(LISTED)
                .toList();
        return "the nearest are "
                + String.join(", ", sizes.stream().filter(nearest::contains).toList());
    }

    /** The first number in a size, or 0. */
    private static double number(String size) {
        Matcher match = NUMBER.matcher(plain(size).replaceFirst("^GT2", ""));
        return match.find() ? Double.parseDouble(match.group()) : 0;
    }

    private static String plain(String name) {
        return name.toUpperCase(Locale.ROOT)
                .replaceAll("[\\h_\"-]", "")
                .replace('×', 'X')
                .replace(',', '.')
                .replaceFirst("\\.0+$", "");
    }

    private static final class Shipped {
        static final List<Table> TABLES = Stream.of("fasteners.toml", "components.toml")
                .flatMap(name -> SizeFile.read(null, text(name)).stream())
                .toList();

        private static String text(String name) {
            try (InputStream in = SizeTables.class.getResourceAsStream(name)) {
                return UserFiles.text(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
