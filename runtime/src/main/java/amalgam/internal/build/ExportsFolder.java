package amalgam.internal.build;

import amalgam.internal.format.Format;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.LockFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A folder of exports, which commands take turns to change. */
public record ExportsFolder(Path path) {
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    /**
     * Does work while no other command changes the folder. Any draft that is there by then was left by a command that
     * was killed, and is deleted first. {@code notice} is told of a long wait.
     */
    public <T> T locked(Consumer<String> notice, Supplier<T> work) {
        return new LockFile(path.resolve(".amalgam.lock"), path, TIMEOUT)
                .holding(
                        () -> {
                            drafts().forEach(draft -> draft.toFile().delete());
                            return work.get();
                        },
                        () -> notice.accept("waiting for another command to finish with " + FileErrors.shown(path)));
    }

    /** Deletes what killed commands left. Where there is nothing, the folder need not even be writable. */
    void sweep(Consumer<String> notice) {
        if (!drafts().isEmpty()) {
            locked(notice, () -> null);
        }
    }

    private List<Path> drafts() {
        return Stream.concat(
                        Stream.of(Sidecar.FOLDER), Stream.of(Format.values()).map(Format::folder))
                .distinct()
                .flatMap(name -> AtomicFiles.draftsIn(path.resolve(name)).stream())
                .toList();
    }
}
