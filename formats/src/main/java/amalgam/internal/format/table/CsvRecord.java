package amalgam.internal.format.table;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One row of a CSV file, as text. It has at least one cell, and its last is not empty.
 *
 * @param line where it starts, from 1
 */
record CsvRecord(int line, List<String> cells) {
    /** Stands for any run of spaces and tabs, as in airfoil files and other lists of coordinates. */
    static final char BLANKS = ' ';

    /** In the order of preference. Commas come late, since they are also decimal marks. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern EXCEL_HINT =
            Pattern.compile("\\A\"?sep=(.)\"?[;,\t]*(?=\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("(?m)(?<=^|[\t;|,]) *\"[^\"]*+(?:\"\"[^\"]*+)*+\"");
    private static final Pattern PADDING = Pattern.compile("^[\\h\\p{Cf}]++|(?<![\\h\\p{Cf}])[\\h\\p{Cf}]++$");
    private static final Pattern COORDINATES =
            Pattern.compile("(?:\\h*+[-+]?[\\d.,]++(?:[eE][-+]?\\d++)?\\h++)++[-+]?[\\d.,]++(?:[eE][-+]?\\d++)?\\h*");
    private static final int SAMPLED_CHARACTERS = 100_000;

    /** The separator that Excel's {@code sep=} line names, or else the one that most lines share. */
    static char separatorOf(String text) {
        Matcher hint = EXCEL_HINT.matcher(text);
        if (hint.find()) {
            return hint.group(1).charAt(0);
        }
        List<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS)))
                .replaceAll("x")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        char best = ',';
        long bestCount = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            long count = linesThatAgree(lines, separator);
            if (count > bestCount) {
                best = separator;
                bestCount = count;
            }
        }
        // In "1, 2" the comma separates; in "1,5 2,5" the blank does.
        long spaced = lines.stream()
                .filter(line -> COORDINATES.matcher(line).matches() && !line.matches(".*(,\\h|\\h,|\t).*"))
                .count();
        return 2 * spaced > lines.size() && spaced >= bestCount ? BLANKS : best;
    }

    /** The rows that are not blank, with the space round each cell taken off. */
    static List<CsvRecord> split(String text, char separator, Path file) {
        String table = EXCEL_HINT.matcher(text).replaceFirst("");
        if (separator == BLANKS) {
            table = table.replaceAll("(?m)^\\h+", "").replaceAll("\\h+", " ");
        }
        List<CsvRecord> records = new ArrayList<>();
        int line = 1;
        try (CsvParser in =
                new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(table)) {
            in.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (in.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                while (in.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(in.getText());
                }
                int start = line;
                line += 1
                        + (int) cells.stream()
                                .flatMapToInt(String::chars)
                                .filter(c -> c == '\n')
                                .count();
                cells.replaceAll(cell -> PADDING.matcher(cell).replaceAll(""));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    records.add(new CsvRecord(start, cells));
                }
            }
        } catch (IOException e) {
            throw new AmalgamException(
                            "readTable: a quoted cell in this row does not end as it should; close its quotes, and write"
                                    + " a quote within it twice",
                            e)
                    .at(new SourceLine(file.toString(), line));
        }
        return records;
    }

    /** How many lines have the separator equally often, and at least once. */
    private static long linesThatAgree(List<String> lines, char separator) {
        Map<Long, Long> linesByCount = lines.stream()
                .map(line -> line.strip().chars().filter(c -> c == separator).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        return linesByCount.values().stream().max(Long::compare).orElse(0L);
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    Stream<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }
}
