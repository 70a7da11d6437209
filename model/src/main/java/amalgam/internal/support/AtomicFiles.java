package amalgam.internal.support;

import amalgam.error.AmalgamException;
import amalgam.internal.platform.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces files whole, and all of them or none. Each is first written as a draft beside its target, which is where a
 * full disk or a missing permission shows; {@link #commit} then renames the drafts, in the order of adding.
 */
public final class AtomicFiles implements AutoCloseable {
    private static final Pattern DRAFT = Pattern.compile("\\.amalgam-[0-9a-f]+\\.tmp");

    /** No writer keeps a draft this long, so an older one was left by a process that was killed. */
    private static final Duration MAX_DRAFT_AGE = Duration.ofHours(1);

    private final Set<Path> swept = new HashSet<>();
    private final Set<Path> obsolete = new HashSet<>();
    private final Map<Path, Path> targetsByDraft = new LinkedHashMap<>();

    /** A draft with the earlier content, for each target that had any. */
    private final Map<Path, Path> backups = new HashMap<>();

    private final Renamer renamer;

    /** Specs give one that fails as Windows does for an open file. */
    interface Renamer {
        Path rename(Path from, Path to) throws IOException;
    }

    public AtomicFiles() {
        this((from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    AtomicFiles(Renamer renamer) {
        this.renamer = renamer;
    }

    public static void write(Path target, byte[] content) {
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(target, content);
            files.commit();
        }
    }

    public static void write(Path target, String text) {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The drafts in a folder: those of writers at work, and those that killed ones left. */
    public static List<Path> draftsIn(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(DRAFT.asMatchPredicate())
                .map(folder::resolve)
                .toList();
    }

    public static boolean isDraft(Path file) {
        return DRAFT.matcher(file.getFileName().toString()).matches();
    }

    public void add(Path target, byte[] content) {
        add(target, Content.of(content));
    }

    /** Prepares one file, making its folders. */
    public void add(Path target, Content content) {
        Path folder = target.toAbsolutePath().getParent();
        try {
            requireWritable(target);
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (swept.add(folder)) {
                deleteOldDrafts(folder);
            }
            Path draft = draftBeside(target);
            targetsByDraft.put(draft, target);
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(out);
            }
        } catch (IOException e) {
            throw FileErrors.cannot("write", target, e);
        }
    }

    /** Has a file deleted once all the others are in place. */
    public void delete(Path target) {
        obsolete.add(target);
    }

    /** If one file cannot be replaced, all keep their earlier content. */
    public void commit() {
        if (targetsByDraft.size() > 1) {
            targetsByDraft.values().stream()
                    .distinct()
                    .filter(target -> Files.exists(target, LinkOption.NOFOLLOW_LINKS))
                    .forEach(this::backUp);
        }
        Set<Path> replaced = new LinkedHashSet<>();
        targetsByDraft.forEach((draft, target) -> {
            try {
                rename(draft, target);
                replaced.add(target);
            } catch (IOException e) {
                throw takeBack(replaced, FileErrors.cannot("replace", target, e));
            }
        });
        targetsByDraft.forEach((draft, target) -> respell(target, draft));
        targetsByDraft.clear();
        obsolete.forEach(file -> file.toFile().delete());
        obsolete.clear();
        close();
    }

    /** Discards what was not committed. */
    @Override
    public void close() {
        Stream.concat(targetsByDraft.keySet().stream(), backups.values().stream())
                .forEach(draft -> draft.toFile().delete());
        backups.clear();
    }

    private static void requireWritable(Path target) throws IOException {
        Optional<String> fault = FileNames.faultHere(target);
        if (fault.isPresent()) {
            throw new IOException(fault.get() + "; use another name");
        }
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("a folder is in the way");
        }
        if (OperatingSystem.current().protectsFiles()
                && Files.exists(target)
                && !target.toFile().canWrite()) {
            throw new IOException("it is read-only; change that in its properties, or use another place");
        }
    }

    private void backUp(Path target) {
        Path backup = draftBeside(target);
        try {
            // This changes nothing, but fails for a file that is held open, before any other is touched.
            rename(target, target);
            backups.put(target, backup);
            try {
                Files.createLink(backup, target);
            } catch (IOException | UnsupportedOperationException e) {
                // Memory cards and some network drives have no links.
                Files.copy(target, backup, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            }
        } catch (IOException e) {
            throw FileErrors.cannot("replace", target, e);
        }
    }

    /** A disk that ignores letter case may keep that of the file that was replaced. {@code spare} is a free name. */
    private void respell(Path target, Path spare) {
        String onDisk = PortablePaths.onDisk(target).getFileName().toString();
        if (!onDisk.equals(target.getFileName().toString()) && target.toFile().renameTo(spare.toFile())) {
            try {
                rename(spare, target);
            } catch (IOException e) {
                throw FileErrors.cannot("replace", target, e);
            }
        }
    }

    /** Gives the failure, which also names any file that could not be put back. */
    private AmalgamException takeBack(Set<Path> replaced, AmalgamException failure) {
        List<String> left = new ArrayList<>();
        for (Path target : replaced) {
            try {
                if (backups.containsKey(target)) {
                    rename(backups.get(target), target);
                } else {
                    Files.delete(target);
                }
            } catch (IOException e) {
                left.add(FileErrors.shown(target));
            }
        }
        return left.isEmpty()
                ? failure
                : new AmalgamException(
                        failure.getMessage() + ". These are new already: " + String.join(", ", left), failure);
    }

    private void rename(Path from, Path to) throws IOException {
        BusyFiles.retrying(() -> renamer.rename(from, to));
    }

    private static Path draftBeside(Path target) {
        return target.toAbsolutePath()
                .resolveSibling(".amalgam-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static void deleteOldDrafts(Path folder) {
        long cutoff = System.currentTimeMillis() - MAX_DRAFT_AGE.toMillis();
        draftsIn(folder).stream()
                .map(Path::toFile)
                .filter(draft -> draft.lastModified() < cutoff)
                .forEach(File::delete);
    }
}
