package amalgam.internal.manifest;

import amalgam.error.AmalgamException;
import java.io.Serializable;
import java.nio.file.Path;

/**
 * A copy that matched its checksum, and where it came from.
 *
 * @param path absolute
 * @param repository owner/repo on GitHub, or a git URL
 * @param license an SPDX id or a URL; null if none is known
 */
public record VendoredFile(String id, String path, String repository, String commit, String license)
        implements Serializable {
    public static Path manifestOf(Path projectRoot) {
        return projectRoot.resolve("manifest").resolve("vendor_manifest.json");
    }

    /** Works offline. An unknown id and a missing or changed copy are errors. */
    public static VendoredFile find(Path projectRoot, String id) {
        ManifestEntry entry = Manifest.read(manifestOf(projectRoot)).get(id);
        VendorFolder folder = new VendorFolder(projectRoot);
        String fault = folder.inspect(entry).fault(entry);
        if (fault != null) {
            throw new AmalgamException("vendored('" + id + "'): " + fault);
        }
        return new VendoredFile(id, folder.file(entry).toString(), entry.repository(), entry.commit(), entry.license());
    }
}
