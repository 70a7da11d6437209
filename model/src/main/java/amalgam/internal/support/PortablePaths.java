package amalgam.internal.support;

import amalgam.error.AmalgamException;
import java.io.File;
import java.io.IOError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns paths into text and back, so that what is written on one system means the same on another. */
public final class PortablePaths {
    private PortablePaths() {}

    /** With forward slashes. */
    public static String text(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    /** The way from a folder to a file, with forward slashes. A file on another drive has only its absolute path. */
    public static String relative(Path folder, Path file) {
        Path from = onDisk(folder);
        Path to = onDisk(file);
        return text(from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to);
    }

    /** Empty for text that can be no path on this system. */
    public static Optional<Path> parse(String text) {
        try {
            return Optional.of(of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A path that the user typed. It may start with {@code ~}, which the shells of Windows pass on as it is. */
    public static Path typed(String text) {
        boolean inHome = text.startsWith("~/") || text.startsWith("~" + File.separator);
        try {
            Path path = of(inHome ? System.getProperty("user.home") + text.substring(1) : text);
            FileNames.faultHere(path).ifPresent(fault -> {
                throw new InvalidPathException(text, fault);
            });
            return path;
        } catch (InvalidPathException e) {
            throw refusal(e);
        }
    }

    /** In a user's terms. */
    public static AmalgamException refusal(InvalidPathException invalid) {
        String text = invalid.getInput().replaceAll("\\p{Cc}", "?");
        if (invalid.getInput().matches("[^\"]*[*?][^\"]*")) {
            return new AmalgamException("no file matches '" + text + "'; check the path", invalid);
        }
        // Before a quote, a backslash keeps that from closing the argument.
        String remedy = text.contains("\"") ? "leave out any backslash before a closing quote" : "check the path";
        return new AmalgamException(
                "'" + text + "' cannot be a path here (" + invalid.getReason() + "); " + remedy, invalid);
    }

    /**
     * The absolute path, with the names that the disk has, as far as it exists. Windows also finds a file in another
     * letter case, and by a short name such as PROGRA~1. Links are not followed.
     */
    public static Path onDisk(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        try {
            return whole.toRealPath(LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            return whole.getParent() == null ? whole : onDisk(whole.getParent()).resolve(whole.getFileName());
        }
    }

    /**
     * The file that a path in a user's file means. It may have been written on Windows, so where nothing has just that
     * name, backslashes separate folders and letter case does not count.
     *
     * @throws InvalidPathException if the text can be no path
     */
    public static Path find(Path folder, String written) {
        Path exact = folder.resolve(of(written));
        if (Files.exists(exact)) {
            return onDisk(exact);
        }
        Path slashed =
                folder.resolve(written.replace('\\', '/')).toAbsolutePath().normalize();
        Path found = inAnyCase(slashed);
        if (!Files.exists(found)) {
            return slashed;
        }
        if (!found.equals(slashed)) {
            // A file with just that name would win, should one appear.
            Evaluation.current().dependsOn(slashed);
        }
        return found;
    }

    /** To Windows, a:b is the file b on the drive A, which need not exist. */
    private static Path of(String text) {
        Path path = Path.of(text);
        try {
            path.toAbsolutePath();
            return path;
        } catch (IOError e) {
            throw (InvalidPathException)
                    new InvalidPathException(text, "there is no drive " + path.getRoot()).initCause(e);
        }
    }

    /** A name that several files could stand for is left as it is. */
    private static Path inAnyCase(Path path) {
        if (path.getParent() == null || Files.exists(path)) {
            return path;
        }
        Path folder = inAnyCase(path.getParent());
        String name = path.getFileName().toString();
        List<String> alike = Stream.of(
                        Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name::equalsIgnoreCase)
                .toList();
        return folder.resolve(alike.size() == 1 ? alike.get(0) : name);
    }
}
