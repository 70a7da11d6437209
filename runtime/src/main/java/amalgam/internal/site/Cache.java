package amalgam.internal.site;

import amalgam.error.AmalgamException;
import amalgam.internal.build.Version;
import amalgam.internal.format.font.FontFolders;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Keeps the last result of one piece of work in the user's cache, so that it need not be done again. */
final class Cache {
    private final Path file;
    private final String request;

    /** A {@code subject} has one place in the cache, and what is there serves only the same {@code request}. */
    Cache(Path folder, String subject, String request) {
        this.file = folder.resolve("site").resolve(Sha256.of(subject));
        this.request = Sha256.of(request + Version.build() + FontFolders.roots());
    }

    <T> Optional<T> recall(Class<T> type) {
        // A GZIP stream has a checksum, so damage cannot pass for a result.
        try (InputStream kept = new GZIPInputStream(Files.newInputStream(file));
                ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(kept.readAllBytes()))) {
            return Optional.ofNullable(request.equals(in.readUTF()) ? type.cast(in.readObject()) : null);
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            return Optional.empty();
        }
    }

    void remember(Serializable result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (ObjectOutputStream out = new ObjectOutputStream(new GZIPOutputStream(bytes))) {
                out.writeUTF(request);
                out.writeObject(result);
            }
            AtomicFiles.write(file, bytes.toByteArray());
        } catch (IOException | AmalgamException e) {
            // A cache that cannot be written only costs time.
        }
    }
}
