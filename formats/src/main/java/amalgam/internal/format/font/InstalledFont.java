package amalgam.internal.format.font;

import amalgam.shape.FontStyle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** What the header of a font file says of one font in it. */
record InstalledFont(Path file, int index, String family, String member, String postScriptName, FontStyle style) {
    /** The fonts in a file; none if it is damaged, since one bad file must not hide the rest. */
    @SuppressWarnings("PMD.AvoidCatchingGenericException")
    static List<InstalledFont> in(Path file) {
        List<FontHeaders> headers = new ArrayList<>();
        try (RandomAccessRead in = new RandomAccessReadBufferedFile(file)) {
            byte[] tag = new byte[4];
            in.rewind(in.read(tag));
            if ("ttcf".equals(new String(tag, StandardCharsets.ISO_8859_1))) {
                TrueTypeCollection.processAllFontHeaders(file.toFile(), headers::add);
            } else {
                headers.add(new OTFParser().parseTableHeaders(in));
            }
        } catch (IOException | RuntimeException e) {
            return List.of();
        }
        return IntStream.range(0, headers.size())
                .filter(i -> headers.get(i).getError() == null && headers.get(i).getFontFamily() != null)
                .mapToObj(i -> of(file, i, headers.get(i)))
                .toList();
    }

    private static InstalledFont of(Path file, int index, FontHeaders header) {
        return new InstalledFont(
                file,
                index,
                header.getFontFamily(),
                Objects.requireNonNullElse(header.getFontSubFamily(), ""),
                Objects.requireNonNullElse(header.getName(), ""),
                FontStyle.values()[Objects.requireNonNullElse(header.getHeaderMacStyle(), 0) & 3]);
    }

    Font load() {
        return FontFiles.read(file).get(index);
    }

    boolean isOfFamily(String name) {
        return plain(family).equals(plain(name));
    }

    /** Whether a name such as "DejaVu Sans Bold" means just this font. */
    boolean isCalled(String name) {
        return plain(family + member).equals(plain(name))
                || plain(postScriptName).equals(plain(name));
    }

    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "");
    }
}
