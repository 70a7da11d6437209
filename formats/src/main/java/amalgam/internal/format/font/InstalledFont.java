package amalgam.internal.format.font;

import amalgam.internal.support.FileErrors;
import amalgam.shape.FontStyle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** What the header of a font file says of one font in it. */
record InstalledFont(Path file, int index, String family, String member, String postScriptName, FontStyle style) {
    private static final Pattern FONT_FILE = Pattern.compile("(?i).*\\.[ot]t[fc]");
    private static final int DEEPEST = 10;

    /** The fonts in the user's and the system's font folders, in the order of their paths. */
    static List<InstalledFont> scan() {
        String home = System.getProperty("user.home");
        Map<String, String> variables = System.getenv();
        String data = variables.getOrDefault("XDG_DATA_HOME", home + "/.local/share") + ":"
                + variables.getOrDefault("XDG_DATA_DIRS", "") + ":/usr/local/share:/usr/share";
        return Stream.concat(
                        Stream.of(Path.of(home, ".fonts")),
                        Stream.of(data.split(":")).map(folder -> Path.of(folder, "fonts")))
                .filter(Path::isAbsolute)
                .distinct()
                .flatMap(folder -> filesIn(folder).stream())
                .flatMap(file -> in(file).stream())
                .toList();
    }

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

    private static Set<Path> filesIn(Path folder) {
        Set<Path> files = new TreeSet<>();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                    if (facts.isRegularFile()
                            && FONT_FILE.matcher(file.toString()).matches()) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw FileErrors.cannot("list", folder, e);
        }
        return files;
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
