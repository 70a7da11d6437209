package amalgam.internal.support;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces files whole or not at all. Each is first written as a draft beside its target, which is where a full disk
 * or a missing permission shows; {@link #commit} then renames the drafts, in the order of adding.
 */
public final class AtomicFiles implements AutoCloseable {
    private static final Pattern DRAFT = Pattern.compile("\\.amalgam-[0-9a-f]+\\.tmp");

    /** No writer keeps a draft this long, so an older one was left by a process that was killed. */
    private static final Duration MAX_DRAFT_AGE = Duration.ofHours(1);

    private final Set<Path> swept = new HashSet<>();
    private final Set<Path> obsolete = new HashSet<>();
    private final Map<Path, Path> targetsByDraft = new LinkedHashMap<>();

    public static void write(Path target, byte[] content) {
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(target, content);
            files.commit();
        }
    }

    public static void write(Path target, String text) {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The drafts in a folder: those of writers at work, and those that killed ones left. */
    public static List<Path> draftsIn(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(DRAFT.asMatchPredicate())
                .map(folder::resolve)
                .toList();
    }

    public static boolean isDraft(Path file) {
        return DRAFT.matcher(file.getFileName().toString()).matches();
    }

    /** Prepares one file, making its folders. */
    public void add(Path target, byte[] content) {
        Path folder = target.toAbsolutePath().getParent();
        Path draft = folder.resolve(
                ".amalgam-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException("a folder is in the way");
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (swept.add(folder)) {
                deleteOldDrafts(folder);
            }
            targetsByDraft.put(draft, target);
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw FileErrors.cannot("write", target, e);
        }
    }

    /** Has a file deleted once all the others are in place. */
    public void delete(Path target) {
        obsolete.add(target);
    }

    public void commit() {
        targetsByDraft.forEach((draft, target) -> {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw FileErrors.cannot("replace", target, e);
            }
        });
        targetsByDraft.clear();
        obsolete.forEach(file -> file.toFile().delete());
        obsolete.clear();
    }

    /** Discards what was not committed. */
    @Override
    public void close() {
        targetsByDraft.keySet().forEach(draft -> draft.toFile().delete());
    }

    private static void deleteOldDrafts(Path folder) {
        long cutoff = System.currentTimeMillis() - MAX_DRAFT_AGE.toMillis();
        draftsIn(folder).stream()
                .map(Path::toFile)
                .filter(draft -> draft.lastModified() < cutoff)
                .forEach(File::delete);
    }
}
