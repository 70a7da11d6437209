package amalgam.internal.format.reading;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.UserFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A file that is being imported, and what there is to say about it. Messages leave out its name. */
public final class SourceFile {
    private final Path file;
    private final byte[] bytes;
    private final Map<String, byte[]> companions = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private SourceFile(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Loads a file, on which the result then depends. */
    public static SourceFile read(Path file, int maxMegabytes) {
        Evaluation.current().dependsOn(file);
        return new SourceFile(file, UserFiles.bytes(file, maxMegabytes));
    }

    public static AmalgamException damaged(String fault) {
        return new AmalgamException(fault + "; the file is damaged, so export or fetch it again");
    }

    public static AmalgamException tooMany(String things, int limit) {
        return new AmalgamException("it has more than the limit of " + String.format(Locale.ROOT, "%,d ", limit)
                + things + "; simplify or split it in the program that made it");
    }

    /** A finite decimal number, as programs write it in any locale; NaN if the text is none. */
    public static double number(String text) {
        char last = text == null || text.isBlank()
                ? ' '
                : text.strip().charAt(text.strip().length() - 1);
        try {
            double value =
                    Character.isDigit(last) || last == '.' ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Some of the file's own text, fit to stand in a message. */
    public static String quoted(String text) {
        String start = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Text whose UTF-8 bytes were each taken for a character, put right; any other text as it is. */
    public static String redecoded(String text) {
        String again = new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return StandardCharsets.ISO_8859_1.newEncoder().canEncode(text) && again.indexOf('\uFFFD') < 0 ? again : text;
    }

    /** Refuses a point that lies beyond where the kernel is exact. */
    public static void requireInRange(double coordinate) {
        if (Double.isNaN(coordinate) || Math.abs(coordinate) > Checks.LARGEST) {
            throw new AmalgamException("it reaches " + (float) coordinate
                    + " mm from the origin, and the limit is 10,000,000 mm; check its unit, or move it nearer");
        }
    }

    public Path file() {
        return file;
    }

    /** Not a copy. */
    @SuppressWarnings("PMD.MethodReturnsInternalArray")
    public byte[] bytes() {
        return bytes;
    }

    /** The first bytes, as text. */
    public String head() {
        return new String(bytes, 0, Math.min(bytes.length, 512), StandardCharsets.ISO_8859_1);
    }

    /**
     * Loads a file that this one names, such as its materials. It must be done before the reading, whose result is kept
     * for as long as all these files stay the same. A file from elsewhere may name only those in its own folder or below.
     */
    public void loadCompanion(String name, int maxMegabytes) {
        Path folder = PortablePaths.onDisk(file).getParent();
        try {
            // Judged before the disk is asked, since on Windows that could reach another machine.
            boolean inside = folder.resolve(name.replace('\\', '/')).normalize().startsWith(folder);
            if (inside && !companions.containsKey(name)) {
                Path companion = PortablePaths.find(folder, name.replace('\\', '/'));
                Evaluation.current().dependsOn(companion);
                companions.put(name, Files.isRegularFile(companion) ? UserFiles.bytes(companion, maxMegabytes) : null);
            }
        } catch (InvalidPathException e) {
            companions.put(name, null);
        }
    }

    /** Empty if it is missing, or lies outside the folder. */
    public Optional<byte[]> companion(String name) {
        return Optional.ofNullable(companions.get(name));
    }

    /** The contents of those that were found. */
    public List<byte[]> companions() {
        return companions.values().stream().filter(Objects::nonNull).toList();
    }

    /** The hashes of the file and of its companions. */
    List<String> fingerprints() {
        List<String> fingerprints = new ArrayList<>(List.of(Sha256.of(bytes)));
        companions.forEach((name, content) -> fingerprints.add(content == null ? name : Sha256.of(content)));
        return fingerprints;
    }

    public void warn(String message) {
        warnings.add(message);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
