package amalgam.internal.site;

import amalgam.geometry.Location;
import amalgam.internal.build.BomItem;
import amalgam.internal.build.BomRow;
import amalgam.internal.format.Format;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.script.Export;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.FileNames;
import amalgam.material.Material;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One ZIP file of all that is to be printed: each kind of piece once, and a list of how many are needed. */
final class PrintArchive {
    private static final List<Format> FORMATS = List.of(Format.THREE_MF, Format.STL);
    private static final int MAX_NAME = 60;

    private record Use(Edition.Entry entry, Exhibit.Print print) {}

    private PrintArchive() {}

    /** This runs in the worker. */
    static List<Exhibit.Print> prints(Export export, WriteOptions options) {
        List<BomItem> pieces = BomItem.of(export);
        List<Exhibit.Print> prints = new ArrayList<>();
        pieces.stream()
                .filter(piece -> piece.action() == BomRow.Action.PRINT)
                .collect(Collectors.groupingBy(piece -> key(piece.shape()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> {
                    String member = alike.get(0).name();
                    String name = member.equals(export.name()) ? member : export.name() + "_" + member;
                    prints.add(print(name, upright(alike.get(0), export), alike.size(), options));
                });
        // Bodies of several colours may be meant as one print, though the script does not say so.
        if (pieces.stream().allMatch(piece -> piece.action() == BomRow.Action.PRINT)
                && pieces.stream()
                                .map(piece -> piece.shape().getColor())
                                .distinct()
                                .count()
                        > 1) {
            prints.add(print(export.name(), export.shape(), 0, options));
        }
        return prints;
    }

    private static Exhibit.Print print(String name, ShapeValue shape, int quantity, WriteOptions options) {
        Map<String, byte[]> files = new TreeMap<>();
        FORMATS.forEach(format -> files.putAll(format.writer().write(new Document(name, shape, options))));
        return new Exhibit.Print(key(shape), name, quantity, materials(shape), files);
    }

    /** Copies share it wherever they are. */
    private static String key(ShapeValue shape) {
        return shape.baseKey()
                + materials(shape)
                + shape.leaves().stream().map(ShapeValue::getColor).toList();
    }

    private static String materials(ShapeValue shape) {
        return shape.leaves().stream()
                .map(ShapeValue::getMaterial)
                .filter(Objects::nonNull)
                .map(Material::getName)
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** A member that its assembly turned is turned back. Others keep their places, so bodies that belong together still fit. */
    private static ShapeValue upright(BomItem piece, Export export) {
        Location location = piece.shape().getLocation();
        boolean turned = export.shape().isGroup() && !location.equals(Location.at(location.getPosition()));
        return ShapeValue.of((turned ? piece.shape().moved(location.inverse()) : piece.shape()).named(piece.name()));
    }

    /** Empty if nothing is printed. A piece that is also an export of its own takes that one's name and files. */
    static Optional<byte[]> of(Edition edition, String title, Licences licences) {
        Map<String, List<Use>> usesByKey = edition.entries().stream()
                .sorted(Comparator.comparing(entry -> entry.exhibit().isAssembly()))
                .flatMap(entry -> entry.exhibit().prints().stream().map(print -> new Use(entry, print)))
                .collect(Collectors.groupingBy(use -> use.print.key(), LinkedHashMap::new, Collectors.toList()));
        if (usesByKey.isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<Use>> usesByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        usesByKey
                .values()
                .forEach(uses -> usesByName.put(freeName(uses.get(0).print.name(), usesByName.keySet()), uses));
        List<String> lines = new ArrayList<>(List.of(
                title, "", "Each piece is here as 3MF, which keeps colours and print settings, and as STL.", ""));
        Map<String, byte[]> files = new TreeMap<>();
        usesByName.forEach((name, uses) -> {
            uses.get(0)
                    .print
                    .files()
                    .forEach((extension, content) -> files.put(extension + "/" + name + "." + extension, content));
            lines.add(line(name, uses));
        });
        List<String> credits = licences.lines(id -> usesByKey.values().stream()
                .flatMap(List::stream)
                .anyMatch(use -> use.entry.part().vendored().contains(id)));
        if (!credits.isEmpty()) {
            lines.addAll(List.of("", "Made with these files of other projects:"));
            lines.addAll(credits);
        }
        files.put("README.txt", (String.join("\r\n", lines) + "\r\n").getBytes(StandardCharsets.UTF_8));
        licences.ofProject().ifPresent(text -> files.put(Licences.OWN, text));
        return Optional.of(zipped(files));
    }

    private static String line(String name, List<Use> uses) {
        String materials = uses.get(0).print.material();
        String counts = uses.stream()
                .filter(use -> use.entry.exhibit().isAssembly())
                .map(use -> use.print.quantity() == 0
                        ? "all its pieces together, should you print them in one go"
                        : use.print.quantity() + " for " + use.entry.name())
                .collect(Collectors.joining(", "));
        return name + (materials.isEmpty() ? "" : ", in " + materials) + ": " + (counts.isEmpty() ? "1" : counts);
    }

    /** A member's name may be any text, but the archive must unpack on every system. */
    private static String freeName(String wanted, Set<String> taken) {
        String stem = FileNames.portable(wanted.replaceFirst("(?s)^[. ]*(.{0," + MAX_NAME + "}).*", "$1"));
        return Stream.iterate(1, count -> count + 1)
                .map(count -> count == 1 ? stem : stem + "_" + count)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** With no time in it, so the same pieces give the same bytes. */
    private static byte[] zipped(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(1980, 2, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
