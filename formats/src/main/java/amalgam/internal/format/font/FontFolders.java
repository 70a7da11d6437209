package amalgam.internal.format.font;

import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.FileErrors;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds the installed fonts. Installing or removing one can change what a search gives, so the evaluation that searches
 * depends on every folder that was looked in, even one that does not exist yet.
 */
public final class FontFolders {
    private static final Pattern FONT_FILE = Pattern.compile("(?i).*\\.[ot]t[fc]");
    private static final int MAX_DEPTH = 10;

    /** The last search of this process. Headers are read again only when a font file has changed. */
    private static Search last = new Search(Map.of(), List.of());

    /** @param versions the size and time of each font file */
    private record Search(Map<Path, String> versions, List<InstalledFont> fonts) {}

    private FontFolders() {}

    /** The user's font folders and then the system's, as the environment names them. */
    public static List<Path> roots() {
        return OperatingSystem.current().fontFolders();
    }

    /** In the order of the roots, and of their paths within each. An evaluation searches once. */
    static List<InstalledFont> installed() {
        return Evaluation.current().state(Search.class, FontFolders::search).fonts;
    }

    /** For a Java program, which is one evaluation for as long as it runs, and may see a font installed. */
    static List<InstalledFont> searchAgain() {
        return search().fonts;
    }

    private static synchronized Search search() {
        Map<Path, String> versions = new LinkedHashMap<>();
        roots().forEach(root -> versions.putAll(fontFilesUnder(root)));
        if (!versions.equals(last.versions)) {
            last = new Search(
                    versions,
                    versions.keySet().stream()
                            .flatMap(file -> InstalledFont.in(file).stream())
                            .toList());
        }
        return last;
    }

    private static Map<Path, String> fontFilesUnder(Path root) {
        Map<Path, String> versions = new TreeMap<>();
        Evaluation.current().dependsOn(root);
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    Evaluation.current().dependsOn(folder);
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()
                            && FONT_FILE.matcher(file.toString()).matches()) {
                        versions.put(file, attributes.size() + " " + attributes.lastModifiedTime());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw FileErrors.cannot("list", root, e);
        }
        return versions;
    }
}
