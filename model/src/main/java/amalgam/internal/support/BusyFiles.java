package amalgam.internal.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Waits out the moments for which a virus scanner, an indexer or a sync client keeps others from a file. */
public final class BusyFiles {
    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LAST_PAUSE_MILLIS = 640;

    public interface Work<T> {
        T run() throws IOException;
    }

    private BusyFiles() {}

    /** Tries again for about a second, and then throws the last failure. */
    public static <T> T retrying(Work<T> work) throws IOException {
        for (long pause = FIRST_PAUSE_MILLIS; pause <= LAST_PAUSE_MILLIS; pause *= 2) {
            try {
                return work.run();
            } catch (FileSystemException e) {
                if (!couldBeInUse(e)) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
        return work.run();
    }

    /** Java has no type for a sharing violation, and gives its reason in the user's language. */
    static boolean couldBeInUse(IOException failure) {
        return failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
    }
}
