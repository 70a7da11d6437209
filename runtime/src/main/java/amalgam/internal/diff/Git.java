package amalgam.internal.diff;

import amalgam.error.AmalgamException;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.FileNames;
import amalgam.internal.support.PortablePaths;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads revisions of the repository round a folder, with commands that only read. It runs the user's own git, since JGit
 * cannot open partial clones or SHA-256 repositories, and writes probe files into those that it can.
 */
final class Git {
    private static final long MAX_BYTES = 8L << 30;
    private static final int MAX_FILES = 500_000;
    private static final int MAX_POINTER_BYTES = 1023;
    private static final Pattern LFS_POINTER =
            Pattern.compile("(?s)version https://git-lfs.*\\noid sha256:((\\w\\w)(\\w\\w)\\w{60})\\n.*");
    private static final String LINK = "120000";
    private static final String SUBMODULE = "160000";

    private record Entry(String mode, String hash, long size, String path) {}

    private record Answer(boolean ok, String out, String error) {}

    private final Path top;

    private Git(Path top) {
        this.top = top;
    }

    static Git around(Path folder) {
        Answer answer = ask(folder, "rev-parse", "--show-toplevel");
        if (!answer.ok) {
            throw new AmalgamException(
                    answer.error.contains("not a git repository")
                            ? FileErrors.shown(folder)
                                    + " is in no git repository, so it has no revisions; commit it first, or name two model files"
                            : "git cannot read this repository: " + answer.error.strip());
        }
        return new Git(Path.of(answer.out.replaceFirst("\n$", "")));
    }

    /** The path of a folder within the repository. */
    Path within(Path folder) {
        try {
            return top.toRealPath().relativize(folder.toRealPath());
        } catch (IOException e) {
            throw FileErrors.cannot("read", folder, e);
        }
    }

    /** The full hash of the commit that a branch, a tag or anything else that git knows stands for. */
    String commit(String revision) {
        return parsed(revision)
                .flatMap(object -> parsed(object + "^{commit}"))
                .orElseThrow(() -> new AmalgamException("git knows no revision '" + revision + "'"
                        + (isShallow()
                                ? ", and this clone is shallow; run 'git fetch --unshallow --tags'"
                                : "; name a branch, a tag or a commit, as 'git log' shows them")));
    }

    /** The last commit that two have in common. */
    String mergeBase(String one, String other) {
        Answer answer = ask(top, "merge-base", commit(one), commit(other));
        if (!answer.ok) {
            throw new AmalgamException("'" + one + "' and '" + other + "' have no commit in common"
                    + (isShallow()
                            ? " in this shallow clone; run 'git fetch --unshallow'"
                            : "; compare them with two dots, not three"));
        }
        return answer.out.strip();
    }

    /** Writes a commit's files into an empty folder, with those of the submodules and the LFS objects that are here. */
    void extract(String commit, Path folder) {
        List<Entry> entries = entries(commit, folder);
        Path largeFiles = top.resolve(
                        ask(top, "rev-parse", "--git-common-dir").out.strip())
                .resolve("lfs/objects");
        Map<Path, Path> links = new LinkedHashMap<>();
        Process process = start(top, "cat-file", "--batch");
        try (OutputStream requests = process.getOutputStream();
                InputStream blobs = new BufferedInputStream(process.getInputStream())) {
            for (Entry entry : entries) {
                Path file = folder.resolve(entry.path);
                Files.createDirectories(file.getParent());
                if (SUBMODULE.equals(entry.mode)) {
                    extractSubmodule(entry, file);
                    continue;
                }
                requests.write((entry.hash + "\n").getBytes(StandardCharsets.US_ASCII));
                requests.flush();
                copyBlob(blobs, entry, file);
                String small = entry.size > MAX_POINTER_BYTES
                        ? ""
                        : new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                if (LINK.equals(entry.mode)) {
                    PortablePaths.parse(small).ifPresent(target -> links.put(file, target));
                }
                replacePointer(small, file, largeFiles);
            }
            // Last, so that nothing is written through one.
            for (Map.Entry<Path, Path> link : links.entrySet()) {
                link(link.getKey(), link.getValue());
            }
        } catch (IOException e) {
            throw FileErrors.cannot("copy the revision to", folder, e);
        } finally {
            process.destroy();
        }
    }

    /** Where links take a privilege, as on Windows, this does as git does, and leaves a file that names the target. */
    private static void link(Path file, Path target) throws IOException {
        Files.delete(file);
        try {
            Files.createSymbolicLink(file, target);
        } catch (FileSystemException e) {
            Files.writeString(file, PortablePaths.text(target), StandardOpenOption.CREATE_NEW);
        }
    }

    private List<Entry> entries(String commit, Path folder) {
        Answer answer = ask(top, "ls-tree", "-r", "-l", "-z", "--full-tree", commit);
        if (!answer.ok) {
            throw new AmalgamException("git cannot list the files of " + commit + ": " + answer.error.strip());
        }
        List<Entry> entries = Stream.of(answer.out.split("\0"))
                .filter(line -> !line.isEmpty())
                .map(line -> {
                    String[] facts = line.substring(0, line.indexOf('\t')).split(" +");
                    long size = facts[3].matches("\\d+") ? Long.parseLong(facts[3]) : 0;
                    return new Entry(facts[0], facts[2], size, line.substring(line.indexOf('\t') + 1));
                })
                // What this system cannot name is left out, and a script that needs it says so.
                .filter(entry -> PortablePaths.parse(entry.path)
                        .filter(path -> FileNames.faultHere(path).isEmpty())
                        .filter(path -> folder.resolve(path).normalize().startsWith(folder))
                        .isPresent())
                .toList();
        if (entries.size() > MAX_FILES
                || entries.stream().mapToLong(Entry::size).sum() > MAX_BYTES) {
            throw new AmalgamException(String.format(
                    Locale.ROOT,
                    "the revision has more than %,d files or %d GB; compare two model files instead",
                    MAX_FILES,
                    MAX_BYTES >> 30));
        }
        return entries;
    }

    /** Git answers with a line that ends in the size, then the content, then a line feed. */
    private static void copyBlob(InputStream blobs, Entry entry, Path file) throws IOException {
        StringBuilder head = new StringBuilder();
        for (int next = blobs.read(); next != '\n' && next >= 0; next = blobs.read()) {
            head.append((char) next);
        }
        if (!head.toString().endsWith(" blob " + entry.size)) {
            throw new AmalgamException("git lacks the content of " + entry.path + "; fetch again, or run 'git fsck'");
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long left = entry.size; left > 0; left -= 1 << 20) {
                out.write(blobs.readNBytes((int) Math.min(left, 1 << 20)));
            }
        }
        blobs.skipNBytes(1);
    }

    /** A pointer whose object was never fetched stays, and whatever reads it says so. */
    private static void replacePointer(String content, Path file, Path largeFiles) throws IOException {
        Matcher pointer = LFS_POINTER.matcher(content);
        if (pointer.matches()) {
            Path object = largeFiles
                    .resolve(pointer.group(2))
                    .resolve(pointer.group(3))
                    .resolve(pointer.group(1));
            if (Files.isRegularFile(object)) {
                Files.copy(object, file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private void extractSubmodule(Entry entry, Path folder) {
        Git inner = new Git(top.resolve(entry.path));
        if (Files.exists(inner.top.resolve(".git"))
                && inner.parsed(entry.hash + "^{commit}").isPresent()) {
            inner.extract(entry.hash, folder);
        }
    }

    private boolean isShallow() {
        return ask(top, "rev-parse", "--is-shallow-repository").out.startsWith("true");
    }

    private Optional<String> parsed(String revision) {
        return Optional.of(ask(top, "rev-parse", "--verify", "--quiet", "--end-of-options", revision))
                .filter(answer -> answer.ok)
                .map(answer -> answer.out.strip())
                .filter(hash -> hash.matches("\\p{XDigit}+"));
    }

    private static Answer ask(Path folder, String... arguments) {
        Process process = start(folder, arguments);
        CompletableFuture<String> error = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String out = text(process.getInputStream());
        return new Answer(process.onExit().join().exitValue() == 0, out, error.join());
    }

    private static String text(InputStream stream) {
        try (stream) {
            // Unbuffered, Java first asks a pipe for its length, which Wine refuses.
            return new String(new BufferedInputStream(stream).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Process start(Path folder, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
        // Git sets these for a hook, and they would hold only in the folder where that started.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        builder.environment().put("LANGUAGE", "en");
        try {
            return builder.directory(folder.toFile()).start();
        } catch (IOException e) {
            throw new AmalgamException(
                    "revisions are read with git, which could not be started; install it so that it is on the PATH, or name two model files",
                    e);
        }
    }
}
