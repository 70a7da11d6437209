package amalgam.internal.manifest;

import amalgam.error.AmalgamException;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.LockFile;
import amalgam.internal.support.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The entries of a manifest file, as they were when it was read. */
public final class Manifest {
    private final Path file;
    private final JsonFile json;
    private final List<ManifestEntry> entries = new ArrayList<>();
    private final AtomicFiles companions = new AtomicFiles();

    private Manifest(Path file) {
        this.file = file;
        json = Files.notExists(file) ? JsonFile.fresh(file, "[]\n") : JsonFile.read(file);
        if (!(json.value() instanceof List<?> items)) {
            throw malformed("it must be a JSON array of entries; an empty one is []");
        }
        Set<String> ids = new HashSet<>();
        for (Object item : items) {
            ManifestEntry entry = new ManifestEntry(Json.asObject(item));
            if (entry.id() == null) {
                throw malformed("entry " + (entries.size() + 1) + " is not an object with an \"id\"; give it one");
            }
            if (!ids.add(entry.id())) {
                throw malformed("two entries have the id '" + entry.id() + "'; rename or delete one");
            }
            entries.add(entry);
        }
    }

    /** For looking only. A file that does not exist has no entries. */
    public static Manifest read(Path file) {
        return new Manifest(file);
    }

    /**
     * Reads, changes and saves the manifest while every other editor waits, so the change should be quick. If it
     * throws, nothing is written.
     */
    public static <T> T edit(Path file, Function<Manifest, T> change) {
        Path real = ProjectPaths.real(file);
        Path lock = real.resolveSibling("." + real.getFileName() + ".lock");
        return new LockFile(lock, real, Duration.ofMinutes(1)).holding(() -> {
            Manifest manifest = new Manifest(real);
            try (AtomicFiles files = manifest.companions) {
                T result = change.apply(manifest);
                manifest.json.save(
                        manifest.entries.stream().map(ManifestEntry::json).toList(), files);
                files.commit();
                return result;
            }
        });
    }

    public List<ManifestEntry> entries() {
        return List.copyOf(entries);
    }

    public Optional<ManifestEntry> find(String id) {
        return entries.stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    public ManifestEntry get(String id) {
        return find(id).orElseThrow(() -> {
            String hint =
                    Suggestions.hint(id, entries.stream().map(ManifestEntry::id).toList());
            return new AmalgamException(FileErrors.shown(file) + " has no entry '" + id + "'"
                    + (hint.isEmpty() ? "; see `amalgam vendor list`, or add it with `amalgam vendor add`" : hint));
        });
    }

    /** The wanted id if it is free, else that id with a number. */
    public String freeId(String wanted) {
        String id = wanted;
        for (int number = 2; find(id).isPresent(); number++) {
            id = wanted + "-" + number;
        }
        return id;
    }

    public void add(ManifestEntry entry) {
        entries.add(entry);
    }

    public void remove(ManifestEntry entry) {
        entries.remove(entry);
    }

    /** In an {@link #edit}: the files that are replaced together with the manifest, or not at all. */
    public AtomicFiles companions() {
        return companions;
    }

    private AmalgamException malformed(String fault) {
        return new AmalgamException(FileErrors.shown(file) + " is not a vendor manifest: " + fault);
    }
}
