package amalgam.internal.format.threemf;

import amalgam.internal.format.png.PngWriter;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.shape.ShapeValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** 3MF: the package round a {@link ThreeMfModel}. */
public final class ThreeMfWriter implements Writer {
    private static final String CONTENT_TYPES = """
            <?xml version="1.0" encoding="UTF-8"?>
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            %s</Types>
            """;
    private static final String RELATIONSHIPS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="model" Target="/3D/3dmodel.model" \
            Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            %s</Relationships>
            """;

    private static final String CONFIG_TYPE = """
            <Default Extension="config" ContentType="application/xml"/>
            """;

    private static final String THUMBNAIL = "Metadata/thumbnail.png";
    private static final int THUMBNAIL_PIXELS = 400;
    private static final String THUMBNAIL_TYPE = """
            <Default Extension="png" ContentType="image/png"/>
            """;
    private static final String THUMBNAIL_RELATIONSHIP = """
            <Relationship Id="thumbnail" Target="/Metadata/thumbnail.png" \
            Type="http://schemas.openxmlformats.org/package/2006/relationships/metadata/thumbnail"/>
            """;

    /** Not the first moment that ZIP allows: for that one, Java adds a field that depends on the time zone. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    @Override
    public boolean suits(ShapeValue shape) {
        return Printable.hasSolid(shape);
    }

    @Override
    public Map<String, byte[]> write(Document designed) {
        Printable.noteOmissions(designed, "3MF");
        Document document = designed.laidDown();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            boolean thumbnail = document.options().thumbnail();
            boolean printed = document.shape().label().printing() != null;
            add(
                    zip,
                    "[Content_Types].xml",
                    CONTENT_TYPES.formatted((thumbnail ? THUMBNAIL_TYPE : "") + (printed ? CONFIG_TYPE : "")));
            add(zip, "_rels/.rels", RELATIONSHIPS.formatted(thumbnail ? THUMBNAIL_RELATIONSHIP : ""));
            if (thumbnail) {
                add(zip, THUMBNAIL, "");
                zip.write(thumbnail(document));
            }
            add(zip, "3D/3dmodel.model", "");
            if (printed) {
                PrintVolumes print = PrintVolumes.of(document);
                add(zip, PrintVolumes.CONFIG, print.config(ThreeMfModel.write(print, zip)));
            } else {
                ThreeMfModel.write(document, zip);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.of("3mf", bytes.toByteArray());
    }

    /** It shows what will be printed, so of the picture's options it takes only the view. */
    private static byte[] thumbnail(Document document) {
        PictureOptions options = PictureOptions.DEFAULTS
                .seenFrom(document.options().picture().view())
                .sized(THUMBNAIL_PIXELS, THUMBNAIL_PIXELS);
        return PngWriter.picture(new Document(
                document.name(), document.shape(), document.options().with(options)));
    }

    private static void add(ZipOutputStream zip, String name, String content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write(content.getBytes(StandardCharsets.UTF_8));
    }
}
