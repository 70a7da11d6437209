package amalgam.internal.manifest;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import amalgam.error.AmalgamException;
import amalgam.internal.support.FileErrors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Gives one thread of one process at a time the manifest. The system frees the lock of a process that dies. The lock
 * file is deleted after use and only then written to, which tells whoever opened it meanwhile to open a new one.
 */
final class ManifestLock {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(20);

    private ManifestLock() {}

    static synchronized <T> T holding(Path manifest, Supplier<T> work) {
        Path lock = manifest.resolveSibling("." + manifest.getFileName() + ".lock");
        Instant deadline = Instant.now().plus(TIMEOUT);
        try {
            Files.createDirectories(lock.getParent());
            while (Instant.now().isBefore(deadline)) {
                try (FileChannel channel = FileChannel.open(lock, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS)) {
                    if (channel.tryLock() != null && channel.size() == 0) {
                        try {
                            return work.get();
                        } finally {
                            Files.deleteIfExists(lock);
                            channel.write(ByteBuffer.allocate(1));
                        }
                    }
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        } catch (IOException e) {
            throw FileErrors.cannot("lock the manifest with", lock, e);
        }
        throw new AmalgamException("another command has held " + FileErrors.shown(manifest)
                + " for a minute; let it finish, or if none is running, delete " + FileErrors.shown(lock));
    }
}
