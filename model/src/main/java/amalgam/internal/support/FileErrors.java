package amalgam.internal.support;

import amalgam.error.AmalgamException;
import amalgam.internal.platform.OperatingSystem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Puts file system failures into a user's terms. */
public final class FileErrors {
    private FileErrors() {}

    public static AmalgamException cannot(String verb, Path file, IOException cause) {
        return new AmalgamException("cannot " + verb + " " + shown(file) + ": " + reason(file, cause), cause);
    }

    /** The path as the user would type it: from the current folder, and with forward slashes, when it lies below that. */
    public static String shown(Path file) {
        Path here = PortablePaths.onDisk(Path.of(""));
        Path whole = PortablePaths.onDisk(file);
        return whole.startsWith(here) && !whole.equals(here)
                ? PortablePaths.text(here.relativize(whole))
                : whole.toString();
    }

    private static String reason(Path file, IOException cause) {
        Path root = file.toAbsolutePath().getRoot();
        if (!Files.exists(root)) {
            return "the drive " + root + " is not there; connect it, or check the path";
        }
        if (cause instanceof NoSuchFileException) {
            return "there is no such file"
                    + Suggestions.nearest(String.valueOf(file.getFileName()), neighbours(file))
                            .map(name -> "; did you mean '" + name + "'?")
                            .orElse("; check the path");
        }
        boolean canBeHeld = OperatingSystem.current().protectsFiles() && Files.isRegularFile(file);
        if (canBeHeld && cause instanceof AccessDeniedException) {
            return "another program has it open, or permission is denied; close it there and try again, or use another place";
        }
        // Only a file that is open elsewhere cannot be given the name that it has.
        if (canBeHeld
                && BusyFiles.couldBeInUse(cause)
                && !file.toFile().renameTo(PortablePaths.onDisk(file).toFile())) {
            return "another program has it open, as a slicer may; close it there and try again";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied; change the permissions or use another place";
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is a file where a folder is needed; move it or use another place";
        }
        if (Files.isDirectory(file)) {
            return "it is a folder, where a file is needed";
        }
        return cause instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : cause.getMessage();
    }

    private static List<String> neighbours(Path file) {
        try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return files.limit(1000).map(path -> path.getFileName().toString()).toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
