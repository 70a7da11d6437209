package amalgam.internal.script;

import amalgam.internal.support.Sha256;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files that a result depends on, each with a fingerprint that was taken before it was read. */
public final class Inputs {
    public static final String ABSENT = "absent";
    private static final String FOLDER = "folder ";

    private final Map<String, String> fingerprints = new TreeMap<>();

    /** A file's SHA-256; for a folder, a digest of its entries' names, sizes and times; else {@link #ABSENT}. */
    public static String fingerprint(Path file) {
        if (Files.isDirectory(file)) {
            return FOLDER
                    + Sha256.of(
                            Stream.of(Objects.requireNonNullElse(file.toFile().listFiles(), new File[0]))
                                    .sorted()
                                    .map(entry -> entry.getName() + " " + entry.length() + " " + entry.lastModified())
                                    .toList()
                                    .toString());
        }
        return Files.isRegularFile(file) && Files.isReadable(file) ? Sha256.of(file) : ABSENT;
    }

    public static boolean isOfFile(String fingerprint) {
        return !ABSENT.equals(fingerprint) && !fingerprint.startsWith(FOLDER);
    }

    /** Whether it is new. */
    boolean add(Path file) {
        return !fingerprints.containsKey(file.toString())
                && fingerprints.put(file.toString(), fingerprint(file)) == null;
    }

    void addAll(Inputs others) {
        fingerprints.putAll(others.fingerprints);
    }

    /** By absolute path. */
    public Map<String, String> fingerprints() {
        return new TreeMap<>(fingerprints);
    }
}
