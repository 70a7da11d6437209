package amalgam.internal.support;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import amalgam.error.AmalgamException;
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
 * Lets one thread of one process at a time change a file or a folder. The system frees the lock of a process that dies.
 * The lock file is deleted after use and only then written to, which tells whoever opened it meanwhile to open a new
 * one.
 *
 * @param guarded what the lock protects, for messages
 */
public record LockFile(Path file, Path guarded, Duration timeout) {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(20);
    private static final Duration QUIET_WAIT = Duration.ofSeconds(2);

    /** The system's locks belong to a process, so its threads take turns here first. */
    private static final Object THREADS = new Object();

    public <T> T holding(Supplier<T> work) {
        return holding(work, () -> {});
    }

    /** {@code onWait} runs once, if the wait is long enough for a user to wonder. */
    public <T> T holding(Supplier<T> work, Runnable onWait) {
        synchronized (THREADS) {
            Instant start = Instant.now();
            boolean told = false;
            try {
                if (!Files.isDirectory(file.getParent())) {
                    Files.createDirectories(file.getParent());
                }
                while (Instant.now().isBefore(start.plus(timeout))) {
                    // Windows refuses a deleted file's name until the last process has closed that file.
                    try (FileChannel channel = BusyFiles.retrying(
                            () -> FileChannel.open(file, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS))) {
                        if (acquire(channel) && channel.size() == 0) {
                            try {
                                return work.get();
                            } finally {
                                // One that a virus scanner keeps from being deleted stays empty, and serves again.
                                if (file.toFile().delete() || !Files.exists(file)) {
                                    channel.write(ByteBuffer.allocate(1));
                                }
                            }
                        }
                    }
                    if (!told && Instant.now().isAfter(start.plus(QUIET_WAIT))) {
                        told = true;
                        onWait.run();
                    }
                    LockSupport.parkNanos(POLL_INTERVAL.toNanos());
                }
            } catch (IOException e) {
                throw FileErrors.cannot("write", file, e);
            }
        }
        throw new AmalgamException("another command has held " + FileErrors.shown(guarded) + " for "
                + Numbers.count(timeout.toMinutes(), "minute") + "; let it finish, or if none is running, delete "
                + FileErrors.shown(file));
    }

    /** Some network file systems have no locks. Work there goes ahead unguarded, since it could otherwise never run. */
    private static boolean acquire(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            return true;
        }
    }
}
