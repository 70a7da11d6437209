package amalgam.internal.build;

import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.support.BusyFiles;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A bill of materials, as a table. In no format does text become a formula. */
public record Bom(List<BomRow> rows) {
    private static final List<String> HEADINGS = List.of(
            "Export",
            "Name",
            "Quantity",
            "Material",
            "Unit volume (mm³)",
            "Unit mass (g)",
            "Total mass (g)",
            "Source",
            "Repository",
            "Commit",
            "Licence",
            "Action",
            "Designation",
            "Length (mm)",
            "Unit price",
            "Total price",
            "Link");

    /**
     * All that is bought under one designation, in any export.
     *
     * @param length of all pieces together, in mm; null unless it is cut to length
     * @param rows how many rows it sums
     */
    public record Total(String designation, int quantity, Double length, int rows) {
        private static Total of(BomRow row) {
            Double length = row.purchase().length();
            return new Total(
                    row.purchase().designation(), row.quantity(), length == null ? null : length * row.quantity(), 1);
        }

        private Total plus(Total other) {
            return new Total(
                    designation,
                    quantity + other.quantity,
                    length == null || other.length == null ? null : length + other.length,
                    rows + other.rows);
        }

        private Map<String, Object> toJson() {
            return Json.object(
                    "designation",
                    designation,
                    "quantity",
                    quantity,
                    "length_mm",
                    length == null ? null : SidecarContent.rounded(length));
        }
    }

    public List<Total> totals() {
        return List.copyOf(rows.stream()
                .filter(BomRow::isBought)
                .map(Total::of)
                .collect(Collectors.toMap(Total::designation, total -> total, Total::plus, LinkedHashMap::new))
                .values());
    }

    /** Of all that has a price; null if nothing has. */
    public Double totalPrice() {
        return rows.stream()
                .map(BomRow::totalPrice)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .map(SidecarContent::rounded)
                .orElse(null);
    }

    /** In hundredths, or finer where a price has more. Null is empty. */
    public static String money(Double price) {
        if (price == null) {
            return "";
        }
        BigDecimal exact = new BigDecimal(Numbers.text(price, 4));
        return exact.setScale(Math.max(2, exact.scale())).toPlainString();
    }

    /** For a bill in which something has a price. */
    public String priceInWords() {
        return "Total price: " + money(totalPrice())
                + (unpriced() == 0 ? "" : ", and " + Numbers.count(unpriced(), "bought item") + " with no price");
    }

    /** How many rows are bought, but have no price. */
    public long unpriced() {
        return rows.stream()
                .filter(row -> row.isBought() && row.totalPrice() == null)
                .count();
    }

    /** Null unless every mass is known. */
    public Double totalMass() {
        return rows.stream().anyMatch(row -> row.unitMass() == null)
                ? null
                : SidecarContent.rounded(
                        rows.stream().mapToDouble(BomRow::totalMass).sum());
    }

    public Map<String, Object> toJson() {
        return Json.object(
                "ok",
                true,
                "items",
                rows.stream().map(BomRow::toJson).toList(),
                "total_mass_g",
                totalMass(),
                "order",
                totals().stream().map(Total::toJson).toList(),
                "total_price",
                totalPrice(),
                "unpriced",
                unpriced());
    }

    /** With a byte-order mark, by which spreadsheets know UTF-8. They show text that starts like a formula behind an apostrophe. */
    public byte[] csv() {
        return table().stream()
                .map(row -> row.stream().map(Bom::field).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining("", "\uFEFF", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    public byte[] xlsx() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook book = new Workbook(bytes, "Amalgam", null)) {
                fill(book.newWorksheet("Bill of materials"));
            }
            return withoutTimes(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(Worksheet sheet) {
        List<List<Object>> table = table();
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < HEADINGS.size(); column++) {
                if (table.get(row).get(column) instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (table.get(row).get(column) instanceof String text) {
                    sheet.value(row, column, text);
                }
            }
        }
        sheet.range(0, 0, 0, HEADINGS.size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
    }

    /** The library stamps the time into the document's properties. */
    private static byte[] withoutTimes(byte[] workbook) throws IOException {
        Path scratch = Files.createTempFile("amalgam", ".xlsx");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(Files.write(scratch, workbook).toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(LocalDateTime.of(1980, 2, 1, 0, 0));
                out.putNextEntry(copy);
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.write(xml.replaceAll("<dcterms:created.*?</dcterms:created>", "")
                        .getBytes(StandardCharsets.UTF_8));
            }
        } finally {
            BusyFiles.retrying(() -> Files.deleteIfExists(scratch));
        }
        return bytes.toByteArray();
    }

    private List<List<Object>> table() {
        return Stream.concat(
                        Stream.of(List.<Object>copyOf(HEADINGS)),
                        rows.stream()
                                .map(row -> Arrays.<Object>asList(
                                        row.export(),
                                        row.name(),
                                        row.quantity(),
                                        row.material(),
                                        row.unitVolume(),
                                        row.unitMass(),
                                        row.totalMass(),
                                        row.source(),
                                        each(row, VendoredFile::repository),
                                        each(row, VendoredFile::commit),
                                        each(row, VendoredFile::license),
                                        row.action().word(),
                                        row.purchase().designation(),
                                        row.purchase().length(),
                                        row.purchase().price(),
                                        row.totalPrice(),
                                        row.purchase().url())))
                .toList();
    }

    private static String each(BomRow row, Function<VendoredFile, String> fact) {
        return row.vendored().isEmpty()
                ? null
                : row.vendored().stream()
                        .map(fact)
                        .map(text -> text == null ? "unknown" : text)
                        .collect(Collectors.joining("; "));
    }

    private static String field(Object value) {
        if (!(value instanceof String text)) {
            return value == null ? "" : Numbers.text(((Number) value).doubleValue(), 6);
        }
        String inert = text.matches("(?s)\\s*[=+\\-@].*|[\t\r].*") ? "'" + text : text;
        return inert.matches("(?s).*[\",;\t\r\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
