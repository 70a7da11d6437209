package amalgam.internal.format.threemf;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The XML parts of a 3MF package, which together may unpack only so far. */
final class Archive {
    private static final int MAX_MEGABYTES = 800;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private int room = MAX_MEGABYTES << 20;

    private Archive(ZipFile zip) {
        this.zip = zip;
        zip.stream().forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
    }

    static <T> T read(SourceFile source, Function<Archive, T> reader) {
        if (!source.head().startsWith("PK")) {
            throw new AmalgamException("it is not 3MF, which is a ZIP package; check the kind of file");
        }
        try (ZipFile zip = new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1)) {
            return reader.apply(new Archive(zip));
        } catch (IOException | IllegalArgumentException e) {
            throw SourceFile.damaged("its ZIP package cannot be opened (" + e.getMessage() + ")");
        }
    }

    /** The same for all spellings of a part's name. */
    static String key(String path) {
        return URLDecoder.decode(
                        SourceFile.redecoded(path).replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                        StandardCharsets.UTF_8)
                .replace('\\', '/')
                .replaceFirst("^\\.?/", "")
                .toLowerCase(Locale.ROOT);
    }

    Optional<XmlTree.Element> part(String path) {
        return Optional.ofNullable(entries.get(key(path))).map(entry -> XmlTree.parse(bytes(entry), false));
    }

    /** A part that holds meshes. Parsing takes ten times as long as counting, so its triangles are counted first. */
    Optional<XmlTree.Element> model(String path, MeshElements meshes) {
        return Optional.ofNullable(entries.get(key(path))).map(entry -> {
            byte[] bytes = bytes(entry);
            MeshImport.requireWithinLimit(bytes, "<triangle ");
            return XmlTree.parse(bytes, false, meshes);
        });
    }

    private byte[] bytes(ZipEntry entry) {
        if (entry.getSize() > room) {
            throw SourceFile.tooMany("MB once unpacked", MAX_MEGABYTES);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = new byte[(int) entry.getSize()];
            room -= bytes.length;
            in.readNBytes(bytes, 0, bytes.length);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
                throw new IOException("its size or checksum is wrong");
            }
            return bytes;
        } catch (IOException e) {
            throw SourceFile.damaged(
                    SourceFile.quoted(entry.getName()) + " cannot be unpacked (" + e.getMessage() + ")");
        }
    }
}
