package amalgam.internal.site;

import amalgam.error.AmalgamException;
import amalgam.internal.script.Inputs;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.BusyFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.LockFile;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.UserFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder of a site. It lists its own files, and only those are ever replaced or deleted. */
record SiteFolder(Path path) {
    private static final String LIST = ".amalgam-site";
    private static final String LOCK = ".amalgam.lock";
    private static final Duration TIMEOUT = Duration.ofMinutes(10);
    private static final int NAMED_IN_ERROR = 3;

    /** File managers leave these in any folder that is looked at. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    record Update(List<String> written, List<String> deleted) {}

    /** Its files, by their paths within it. It fails if any is not the site's. */
    List<String> requireOwn() {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        if (!Files.isDirectory(path)) {
            throw new AmalgamException(
                    FileErrors.shown(path) + " is not a folder; move it, or choose another place with --out");
        }
        Set<String> listed = Files.isRegularFile(path.resolve(LIST))
                ? UserFiles.text(path.resolve(LIST)).lines().collect(Collectors.toSet())
                : Set.of();
        Predicate<String> foreign = file -> !listed.contains(file) || Files.isSymbolicLink(path.resolve(file));
        try (Stream<Path> all = Files.walk(path.toRealPath())) {
            Path top = path.toRealPath();
            List<String> files = new ArrayList<>();
            List<String> others = new ArrayList<>();
            // It stops early, since the folder may be someone's whole home.
            all.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && !isPassing(file))
                    .map(file -> PortablePaths.text(top.relativize(file)))
                    .filter(file -> !LIST.equals(file) && !LOCK.equals(file))
                    .takeWhile(file -> others.size() <= NAMED_IN_ERROR)
                    .forEach(file -> (foreign.test(file) ? others : files).add(file));
            if (!others.isEmpty()) {
                throw new AmalgamException(FileErrors.shown(path) + " holds files that 'amalgam site' did not write ("
                        + others.stream().limit(NAMED_IN_ERROR).sorted().collect(Collectors.joining(", "))
                        + (others.size() > NAMED_IN_ERROR ? " and more" : "")
                        + "); move them, or choose a new or empty folder with --out");
            }
            return files;
        } catch (IOException e) {
            throw FileErrors.cannot("list", path, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.cannot("list", path, e.getCause());
        }
    }

    /** Makes it hold just these files, and touches none that is as it should be. */
    Update update(Map<String, byte[]> files) {
        return new LockFile(path.resolve(LOCK), path, TIMEOUT).holding(() -> {
            List<String> deleted = requireOwn().stream()
                    .filter(file -> !files.containsKey(file))
                    .sorted()
                    .toList();
            List<String> written = files.keySet().stream()
                    .filter(file -> !Inputs.fingerprint(path.resolve(file)).equals(Sha256.of(files.get(file))))
                    .toList();
            // Old and new are listed first, so that an interrupted run leaves nothing that the next would refuse.
            list(Stream.concat(files.keySet().stream(), deleted.stream()));
            try (AtomicFiles drafts = new AtomicFiles()) {
                written.forEach(file -> drafts.add(path.resolve(file), files.get(file)));
                drafts.commit();
            }
            deleted.forEach(this::delete);
            list(files.keySet().stream());
            return new Update(written, deleted);
        });
    }

    private static boolean isPassing(Path file) {
        return LITTER.contains(file.getFileName().toString()) || AtomicFiles.isDraft(file);
    }

    private void list(Stream<String> files) {
        String text = files.sorted().collect(Collectors.joining("\n", "", "\n"));
        if (!Inputs.fingerprint(path.resolve(LIST)).equals(Sha256.of(text))) {
            AtomicFiles.write(path.resolve(LIST), text);
        }
    }

    /** With the folders that this leaves empty. */
    private void delete(String file) {
        try {
            BusyFiles.retrying(() -> Files.deleteIfExists(path.resolve(file)));
        } catch (IOException e) {
            throw FileErrors.cannot("delete", path.resolve(file), e);
        }
        Path folder = path.resolve(file).getParent();
        while (!folder.equals(path) && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }
}
