package amalgam.internal.format.font;

import amalgam.internal.support.Evaluation;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads font files, and keeps the last few so that a loop of texts reads each once. */
public final class FontFiles {
    private static final int MAX_MEGABYTES = 200;
    private static final int MAX_KEPT = 8;
    private static final Map<String, List<Font>> KEPT = new LinkedHashMap<>(MAX_KEPT, 1, true);

    private FontFiles() {}

    /** The file's font, or those of a collection. The current evaluation then depends on the file. */
    public static List<Font> read(Path file) {
        Evaluation.current().dependsOn(file);
        return peek(file);
    }

    static synchronized List<Font> peek(Path file) {
        List<Font> fonts = KEPT.computeIfAbsent(version(file), version -> {
            byte[] bytes = UserFiles.bytes(file, MAX_MEGABYTES);
            return Font.parse(bytes, FileErrors.shown(file), Sha256.of(bytes));
        });
        if (KEPT.size() > MAX_KEPT) {
            KEPT.remove(KEPT.keySet().iterator().next());
        }
        return fonts;
    }

    private static String version(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return file + " " + facts.fileKey() + " " + facts.size() + " " + facts.lastModifiedTime();
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
    }
}
