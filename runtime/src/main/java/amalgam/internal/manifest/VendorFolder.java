package amalgam.internal.manifest;

import amalgam.error.AmalgamException;
import amalgam.internal.support.BusyFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A project's vendor/ folder: the only way from an entry to its copy. */
public record VendorFolder(Path projectRoot) {
    public static final String NAME = "vendor";

    /** How a copy compares with its entry. */
    public enum Copy {
        INTACT(null),
        UNPINNED("is not pinned yet; run `amalgam vendor update`"),
        MISSING("is missing; run `amalgam vendor restore`"),
        CHANGED("does not match its checksum; run `amalgam vendor restore`");

        private final String fault;

        Copy(String fault) {
            this.fault = fault;
        }

        /** What is wrong with the entry's copy and what mends it; null if it is intact. */
        public String fault(ManifestEntry entry) {
            return fault == null ? null : (entry.localPath() == null ? "the file" : entry.localPath()) + " " + fault;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where the copy belongs. That is below vendor/ and reached through no link, or else this throws. */
    public Path file(ManifestEntry entry) {
        String localPath = entry.localPath() == null ? "" : entry.localPath().replaceFirst("^\\./", "");
        if (!localPath.startsWith(NAME + "/")) {
            throw new AmalgamException(
                    "the local_path '" + localPath + "' is not inside vendor/; correct it in the manifest");
        }
        Path file = projectRoot.toAbsolutePath();
        for (String name : ProjectPaths.plain("the local_path", localPath).split("/")) {
            file = ProjectPaths.resolve(file, name);
            if (Files.isSymbolicLink(file)) {
                throw new AmalgamException(FileErrors.shown(file) + " is a symbolic link, which could lead out of"
                        + " vendor/; delete the link and run `amalgam vendor restore`");
            }
        }
        return file;
    }

    public Copy inspect(ManifestEntry entry) {
        if (!entry.isPinned()) {
            return Copy.UNPINNED;
        }
        Path file = file(entry);
        if (!Files.isRegularFile(file)) {
            return Copy.MISSING;
        }
        return Sha256.matches(entry.checksum(), file) ? Copy.INTACT : Copy.CHANGED;
    }

    /** Deletes the copy, and the folders below vendor/ that are then empty. */
    public void delete(ManifestEntry entry) {
        Path file = file(entry);
        try {
            BusyFiles.retrying(() -> Files.deleteIfExists(file));
        } catch (IOException e) {
            throw FileErrors.cannot("delete", file, e);
        }
        Path top = projectRoot.toAbsolutePath().resolve(NAME);
        Path folder = file.getParent();
        while (!folder.equals(top) && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }
}
