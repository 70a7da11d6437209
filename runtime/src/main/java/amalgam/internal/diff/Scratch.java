package amalgam.internal.diff;

import amalgam.internal.support.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, which is deleted even if the user interrupts. */
final class Scratch implements AutoCloseable {
    private final Path root;

    Scratch() {
        try {
            root = Files.createTempDirectory("amalgam-diff").toRealPath();
        } catch (IOException e) {
            throw FileErrors.cannot("make a folder in", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    Path folder(String name) {
        return root.resolve(name);
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(root)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // It is gone already, or else the system clears its temporary files in time.
        }
    }
}
