package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts exports on disk: all of them or none, each file atomically, and the sidecars last. */
public final class Publisher {
    private static final ReentrantLock WRITING = new ReentrantLock();

    /** @param files the size of each file written, by its absolute path; the sidecar is the last */
    public record Published(String name, String summary, Map<Path, Long> files, Map<String, Object> sidecar) {}

    private final Path folder;
    private final Consumer<String> warn;

    public Publisher(Path folder, Consumer<String> warn) {
        this.folder = folder.toAbsolutePath().normalize();
        this.warn = warn;
    }

    /** Lets any publishing under way finish, and allows no more. */
    public static void stop() {
        WRITING.lock();
    }

    /**
     * {@code inputs} are the fingerprints of what the exports were made from, by absolute path; none of those files may be
     * replaced. {@code notice} is told of a wait for another run.
     */
    public List<Published> publish(List<Exported> exports, Map<String, String> inputs, Consumer<String> notice) {
        return exports.isEmpty() ? List.of() : new ExportsFolder(folder).locked(notice, () -> write(exports, inputs));
    }

    private List<Published> write(List<Exported> exports, Map<String, String> inputs) {
        WRITING.lock();
        try (AtomicFiles files = new AtomicFiles()) {
            for (OutputFile file :
                    exports.stream().flatMap(export -> export.files().stream()).toList()) {
                Path target = folder.resolve(file.path());
                if (inputs.keySet().stream().map(Path::of).anyMatch(PortablePaths.onDisk(target)::equals)) {
                    throw new AmalgamException("the export would replace its own input, " + FileErrors.shown(target)
                            + "; use another name, or --out");
                }
                files.add(target, file.content());
            }
            List<Published> published = exports.stream()
                    .map(export -> withSidecar(export, inputs, files))
                    .toList();
            files.commit();
            return published;
        } finally {
            WRITING.unlock();
        }
    }

    private Published withSidecar(Exported export, Map<String, String> inputs, AtomicFiles files) {
        Path file = Sidecar.fileOf(folder, export.name());
        Map<String, Map<String, Object>> entries = new HashMap<>();
        Map<Path, Long> sizes = new LinkedHashMap<>();
        for (OutputFile output : export.files()) {
            entries.put(
                    output.path(),
                    Json.object(
                            "format",
                            output.format(),
                            "path",
                            output.path(),
                            "bytes",
                            output.content().size(),
                            "sha256",
                            output.sha256()));
            if (Format.of(output.format()).hasPictures() && !export.picture().isEmpty()) {
                entries.get(output.path()).put("picture", export.picture());
            }
            sizes.put(folder.resolve(output.path()), output.content().size());
        }
        earlier(file).ifPresent(earlier -> carryOver(earlier, export, inputs, entries, files));
        Map<String, Object> json = new LinkedHashMap<>(export.description());
        json.put(
                "files",
                entries.keySet().stream()
                        .sorted(Comparator.comparing(Publisher::rank).thenComparing(Comparator.naturalOrder()))
                        .map(entries::get)
                        .toList());
        byte[] bytes = Json.write(json).getBytes(StandardCharsets.UTF_8);
        files.add(file, bytes);
        sizes.put(file, (long) bytes.length);
        return new Published(export.name(), export.summary(), sizes, json);
    }

    private Optional<Sidecar> earlier(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Sidecar.read(file)) : Optional.empty();
        } catch (AmalgamException e) {
            warn.accept(
                    FileErrors.shown(file) + " could not be read, so files of earlier runs are no longer listed in it");
            return Optional.empty();
        }
    }

    /** Files that this run did not write stay listed. A stale one remembers its state, in case the part returns to that. */
    private void carryOver(
            Sidecar earlier,
            Exported export,
            Map<String, String> inputs,
            Map<String, Map<String, Object>> entries,
            AtomicFiles files) {
        String source = new Sidecar(earlier.file(), export.description()).sourcePath();
        if (earlier.sourcePath() != null && !earlier.sourcePath().equals(source)) {
            warn.accept("the export '" + export.name() + "' replaces one that was made from " + earlier.sourcePath());
        }
        PartState now = PartState.of(export.description());
        PartState before = PartState.of(earlier.json());
        List<String> stale = new ArrayList<>();
        Set<String> staleFormats = new LinkedHashSet<>();
        for (Sidecar.ListedFile entry : earlier.entries()) {
            if (!entries.containsKey(entry.path()) && isDroppedStep(entry, export)) {
                files.delete(folder.resolve(entry.path()));
            } else if (!entries.containsKey(entry.path()) && Files.exists(folder.resolve(entry.path()))) {
                Map<String, Object> kept = new LinkedHashMap<>(entry.json());
                Object then = entry.isStale() ? kept.remove("state") : before.digest();
                kept.remove("stale");
                if (!now.digest().equals(then) && (entry.isStale() || !now.isLike(before, inputs))) {
                    kept.put("stale", true);
                    kept.put("state", then);
                    stale.add(entry.path());
                    staleFormats.add(String.valueOf(entry.json().get("format")));
                }
                entries.put(entry.path(), kept);
            }
        }
        if (!stale.isEmpty()) {
            warn.accept("'" + export.name() + "' has changed, so these files of an earlier run are stale: "
                    + String.join(", ", stale) + ". Export them again with --format " + String.join(",", staleFormats)
                    + ", or delete them");
        }
    }

    /** Whether a file that this run does not write is the picture of a step that the guide no longer has. */
    private boolean isDroppedStep(Sidecar.ListedFile entry, Exported export) {
        return entry.path().startsWith(Format.GUIDE.folder() + "/")
                && export.files().stream().anyMatch(file -> Format.GUIDE.id().equals(file.format()))
                && !entry.wasEdited(folder);
    }

    private static int rank(String path) {
        return Stream.of(Format.values())
                .filter(format -> path.startsWith(format.folder() + "/"))
                .findFirst()
                .orElseThrow()
                .ordinal();
    }
}
