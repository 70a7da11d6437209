package amalgam.internal.format.table;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the table in a CSV file as spreadsheets save it: under any titles, with or without a header, and with numbers
 * of either locale. Where a number could be read in two ways, it asks and never guesses.
 */
final class CsvTable {
    private static final int MAX_CELLS = 10_000_000;

    /** A cell, for messages. */
    private record Example(String cell, int line) {}

    private final Path file;
    private final char separator;

    private CsvTable(Path file, char separator) {
        this.file = file;
        this.separator = separator;
    }

    /** A {@link TableRow} for each line under the header; with no header, a list of cells for each line. */
    static List<Object> read(String text, Path file, Tables.Layout layout) {
        char separator = layout.separator() == null
                ? CsvRecord.separatorOf(text)
                : layout.separator().charAt(0);
        return new CsvTable(file, separator).rows(CsvRecord.split(text, separator, file), layout);
    }

    private List<Object> rows(List<CsvRecord> all, Tables.Layout layout) {
        if (all.isEmpty()) {
            throw error(0, "the table is empty; give it a row");
        }
        long width =
                all.stream().mapToInt(record -> record.cells().size()).max().orElseThrow();
        if (width * all.size() > MAX_CELLS) {
            throw error(
                    0,
                    "the table has " + all.size() + " rows and " + width
                            + " columns, but the limit is 10,000,000 cells; keep only those that the part needs");
        }
        List<CsvRecord> table =
                all.subList(layout.header() == null ? start(all) : indexOf(all, layout.header()), all.size());
        boolean hasHeader = layout.header() == null ? hasHeader(table) : layout.header() > 0;
        CsvRecord header = hasHeader ? table.get(0) : null;
        List<CsvRecord> body = withoutNotes(table).stream()
                .filter(record -> header == null || !record.cells().equals(header.cells()))
                .toList();
        DecimalMark mark = layout.decimal() == null
                ? decimalMark(body)
                : ".".equals(layout.decimal()) ? DecimalMark.POINT : DecimalMark.COMMA;
        if (hasHeader && layout.header() == null && header.filled().anyMatch(DecimalMark::isNumber)) {
            warn(
                    header.line(),
                    "this line is taken for the names of the columns, though it holds numbers; give header: "
                            + header.line() + " if it is, or header: 0 if it is data");
        }
        warnOfTextAmongNumbers(body, mark);
        Map<String, Integer> columns = hasHeader ? columns(header, body) : Map.of();
        int margin = table.stream().mapToInt(CsvTable::margin).min().orElseThrow();
        String shown = FileErrors.shown(file);
        List<Object> rows = new ArrayList<>();
        for (CsvRecord record : body) {
            if (hasHeader) {
                TableRow row = new TableRow(shown);
                columns.forEach((name, column) -> row.put(name, value(record.cell(column), mark)));
                rows.add(row);
            } else {
                rows.add(record.cells().stream()
                        .skip(margin)
                        .map(cell -> value(cell, mark))
                        .collect(Collectors.toCollection(ArrayList::new)));
            }
        }
        return rows;
    }

    private int indexOf(List<CsvRecord> all, int headerLine) {
        return IntStream.range(0, all.size())
                .filter(i -> headerLine == 0 || all.get(i).line() == headerLine)
                .findFirst()
                .orElseThrow(() -> error(0, "header: is " + headerLine + ", but no row starts on that line"));
    }

    /** Skips titles: the first rows, for as long as they have fewer cells than most rows and are not all numbers. */
    private int start(List<CsvRecord> all) {
        long usual = all.stream()
                .map(record -> record.filled().count())
                .filter(count -> count > 1)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Long, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(1L);
        // Blanks also separate the words of a title, so there only numbers show where the table is.
        int first = IntStream.range(0, all.size())
                .filter(i -> all.get(i).filled().allMatch(DecimalMark::isNumber)
                        || separator != CsvRecord.BLANKS && all.get(i).filled().count() >= usual)
                .findFirst()
                .orElse(0);
        // A header may leave a column unnamed, or be all that stands between a title and the numbers.
        boolean headerAbove = first > 0
                && !hasHeader(all.subList(first, all.size()))
                && (separator == CsvRecord.BLANKS
                        ? all.get(first - 1).filled().count() == usual
                                && all.get(first - 1).filled().allMatch(cell -> cell.matches("[a-zA-Z]"))
                        : all.get(first - 1).filled().count() > 1);
        return headerAbove ? first - 1 : first;
    }

    /** The first row is one if it has text and no number, or has text above a column of numbers. */
    private static boolean hasHeader(List<CsvRecord> table) {
        CsvRecord first = table.get(0);
        return first.filled().noneMatch(DecimalMark::isNumber)
                || table.size() > 1
                        && IntStream.range(0, first.cells().size())
                                .filter(column -> !first.cell(column).isEmpty())
                                .filter(column -> !DecimalMark.isNumber(first.cell(column)))
                                .anyMatch(column ->
                                        table.stream().skip(1).allMatch(row -> DecimalMark.isNumber(row.cell(column))));
    }

    /** Drops lines of one text that stand under a wider table, after a blank line. */
    private List<CsvRecord> withoutNotes(List<CsvRecord> table) {
        int end = table.size();
        for (int i = table.size() - 1; i > 1 && isOneText(table.get(i)); i--) {
            end = table.get(i).line() > table.get(i - 1).line() + 1 ? i : end;
        }
        if (end == table.size() || table.get(0).filled().count() == 1) {
            return table;
        }
        warn(
                table.get(end).line(),
                "the text from here on is taken for a note under the table, and left out; if it is a row, remove the"
                        + " blank line above it");
        return table.subList(0, end);
    }

    private static boolean isOneText(CsvRecord record) {
        return record.filled().count() == 1 && record.filled().noneMatch(DecimalMark::isNumber);
    }

    /** A column with cells but no name is called by its number, from 1. */
    private Map<String, Integer> columns(CsvRecord header, List<CsvRecord> body) {
        int width = header.cells().size();
        body.stream().filter(row -> row.cells().size() > width).findFirst().ifPresent(row -> {
            throw error(
                    row.line(),
                    "this row has " + row.cells().size() + " cells, but line " + header.line() + " names "
                            + Numbers.count(width, "column") + "; name each column, and put a cell that holds a '"
                            + separator + "' in quotes. If the names are on another line, give header:");
        });
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int i = 0; i < width; i++) {
            int column = i;
            String name = header.cell(i).replaceAll("[\\h\\v]+", " ");
            if (name.isEmpty() && body.stream().allMatch(row -> row.cell(column).isEmpty())) {
                continue;
            }
            if (columns.put(name.isEmpty() ? String.valueOf(i + 1) : name, i) != null) {
                throw error(
                        header.line(),
                        "two columns are called '" + name
                                + "'; rename one, or if this is not a header, give header: 0");
            }
        }
        return columns;
    }

    /** The one mark that the cells show. A cell such as 1,234 shows neither, but needs one. */
    private DecimalMark decimalMark(List<CsvRecord> body) {
        Optional<Example> point = find(body, cell -> needs(DecimalMark.POINT, cell));
        Optional<Example> comma = find(body, cell -> needs(DecimalMark.COMMA, cell));
        if (point.isPresent() && comma.isPresent()) {
            throw error(
                    comma.get().line,
                    comma.get().cell + " has a decimal comma, but " + point.get().cell + " on line " + point.get().line
                            + " has a point; write them alike, or give decimal: to read the other kind as text");
        }
        if (point.isPresent() || comma.isPresent()) {
            return point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        // Only a spreadsheet groups digits with points, and one that does so separates cells with neither of these.
        boolean pointIsDecimal = separator == ',' || separator == CsvRecord.BLANKS;
        find(body, cell -> DecimalMark.isNumber(cell) && (cell.contains(",") || !pointIsDecimal && cell.contains(".")))
                .ifPresent(example -> {
                    char sign = example.cell.contains(",") ? ',' : '.';
                    throw error(
                            example.line,
                            "the '" + sign + "' in " + example.cell + " could mark decimals or thousands;"
                                    + " give decimal: '.' or decimal: ',' to say which sign marks decimals");
                });
        return DecimalMark.POINT;
    }

    /** Once for each column, as for "n/a", "#DIV/0!" or a row of units: Groovy would add and multiply such text. */
    private void warnOfTextAmongNumbers(List<CsvRecord> body, DecimalMark mark) {
        Map<Integer, Integer> leadOfNumbers = new HashMap<>();
        Map<Integer, Example> firstText = new TreeMap<>();
        for (CsvRecord row : body) {
            for (int column = 0; column < row.cells().size(); column++) {
                if (mark.parse(row.cell(column)).isPresent()) {
                    leadOfNumbers.merge(column, 1, Integer::sum);
                } else if (!row.cell(column).isEmpty()) {
                    leadOfNumbers.merge(column, -1, Integer::sum);
                    firstText.putIfAbsent(column, new Example(row.cell(column), row.line()));
                }
            }
        }
        firstText.forEach((column, text) -> {
            if (leadOfNumbers.get(column) > 0) {
                warn(
                        text.line,
                        "'" + text.cell + "' is read as text, though most of column " + (column + 1)
                                + " is numbers; write a plain number, or leave the cell empty");
            }
        });
    }

    private static boolean needs(DecimalMark mark, String cell) {
        return mark.parse(cell).isPresent() && mark.other().parse(cell).isEmpty();
    }

    private static Optional<Example> find(List<CsvRecord> body, Predicate<String> test) {
        return body.stream()
                .flatMap(row -> row.filled()
                        .filter(cell -> cell.contains(".") || cell.contains(","))
                        .filter(test)
                        .map(cell -> new Example(cell, row.line())))
                .findFirst();
    }

    private static Object value(String cell, DecimalMark mark) {
        if ("true".equalsIgnoreCase(cell) || "false".equalsIgnoreCase(cell)) {
            return Boolean.valueOf(cell);
        }
        // Programs write ="007" to keep Excel from making a number of it.
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.isEmpty() ? null : mark.parse(cell).map(Object.class::cast).orElse(cell);
    }

    /** The number of empty cells at its start. */
    private static int margin(CsvRecord record) {
        return (int) record.cells().stream().takeWhile(String::isEmpty).count();
    }

    private void warn(int line, String message) {
        Evaluation.current().warn("readTable: " + message, new SourceLine(file.toString(), line));
    }

    private AmalgamException error(int line, String message) {
        return new AmalgamException("readTable: " + message).at(new SourceLine(file.toString(), line));
    }
}
