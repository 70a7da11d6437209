package amalgam.internal.site;

import amalgam.error.AmalgamException;
import amalgam.internal.build.Version;
import amalgam.internal.format.font.FontFolders;
import amalgam.internal.script.Inputs;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Keeps what a job last made in the user's cache, so that a part whose inputs are unchanged is not built again. */
final class PartCache {
    private final Path file;
    private final String request;

    PartCache(PartJob job, Path cache) {
        this.file = cache.resolve("site").resolve(Sha256.of(job.source() + "\n" + job.variant()));
        this.request = Sha256.of(job + Version.build() + FontFolders.roots());
    }

    Optional<PartJob.Part> ifUnchanged() {
        // A GZIP stream has a checksum, so damage cannot pass for a part.
        try (InputStream kept = new GZIPInputStream(Files.newInputStream(file));
                ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(kept.readAllBytes()))) {
            return Optional.ofNullable(request.equals(in.readUTF()) ? (PartJob.Part) in.readObject() : null)
                    .filter(part -> part.repeatable() && part.inputs().entrySet().stream()
                            .allMatch(input -> Inputs.fingerprint(Path.of(input.getKey())).equals(input.getValue())));
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            return Optional.empty();
        }
    }

    void remember(PartJob.Part part) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (ObjectOutputStream out = new ObjectOutputStream(new GZIPOutputStream(bytes))) {
                out.writeUTF(request);
                out.writeObject(part);
            }
            AtomicFiles.write(file, bytes.toByteArray());
        } catch (IOException | AmalgamException e) {
            // A cache that cannot be written only costs time.
        }
    }
}
