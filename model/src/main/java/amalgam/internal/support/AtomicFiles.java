package amalgam.internal.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces files whole or not at all. All contents are first written beside their targets, which is where a full
 * disk or a missing permission shows; {@link #commit} then renames them, in the order of adding.
 */
public final class AtomicFiles implements AutoCloseable {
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
            targetsByDraft.put(draft, target);
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw FileErrors.cannot("write", target, e);
        }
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
    }

    /** Discards what was not committed. */
    @Override
    public void close() {
        targetsByDraft.keySet().forEach(draft -> draft.toFile().delete());
    }
}
