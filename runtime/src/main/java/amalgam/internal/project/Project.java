package amalgam.internal.project;

import amalgam.error.AmalgamException;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder with parts/, exports/ and perhaps an amalgam.toml. */
public record Project(Path root) {
    public static final String SETTINGS_FILE = "amalgam.toml";
    private static final String SCRIPT_ENDING = ".groovy";

    /** The nearest folder at or above this one that has an amalgam.toml, else the current folder. */
    public static Project around(Path folder) {
        return new Project(nearestRoot(folder).orElseGet(() -> PortablePaths.onDisk(Path.of(""))));
    }

    public static Optional<Path> nearestRoot(Path folder) {
        return Stream.iterate(PortablePaths.onDisk(folder), Objects::nonNull, Path::getParent)
                .filter(candidate -> Files.isRegularFile(candidate.resolve(SETTINGS_FILE)))
                .findFirst();
    }

    public static Project current() {
        return around(Path.of(""));
    }

    public static Project of(Path script) {
        return around(script.toAbsolutePath().resolveSibling(""));
    }

    public static boolean isScript(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(SCRIPT_ENDING);
    }

    /** A file's name without its extension. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    public Path settingsFile() {
        return root.resolve(SETTINGS_FILE);
    }

    public Path exports() {
        return root.resolve("exports");
    }

    /** A path as sidecars give it. */
    public String relative(Path file) {
        return PortablePaths.relative(root, file);
    }

    /** All scripts under parts/, but for hidden ones and those in a lib/ folder, in a fixed order. */
    public List<Path> parts() {
        Path folder = root.resolve("parts");
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder.resolve("."))) {
            return files.map(Path::normalize)
                    .filter(file -> isScript(file)
                            && Files.isRegularFile(file)
                            && !("/" + PortablePaths.text(folder.relativize(file))).matches(".*/(lib/|\\.).*"))
                    .sorted(Comparator.comparing(PortablePaths::text))
                    .toList();
        } catch (IOException e) {
            throw FileErrors.cannot("list", folder, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.cannot("list", folder, e.getCause());
        }
    }

    /** The parts with these names or paths; all of them if there are no names. */
    public List<Path> parts(List<String> names) {
        List<Path> all = parts();
        if (names.isEmpty() && all.isEmpty()) {
            throw new AmalgamException("there are no scripts in " + FileErrors.shown(root.resolve("parts"))
                    + "; start a project with 'amalgam init', or go to one");
        }
        return names.isEmpty()
                ? all
                : names.stream()
                        .flatMap(name -> named(name, all).stream())
                        .distinct()
                        .toList();
    }

    private List<Path> named(String name, List<Path> all) {
        Path typed = PortablePaths.typed(name);
        if (isScript(typed) && Files.isRegularFile(typed)) {
            return List.of(PortablePaths.onDisk(typed));
        }
        Path wanted = isScript(typed) ? typed.resolveSibling(nameOf(typed)) : typed;
        List<Path> found = all.stream()
                .filter(part ->
                        root.relativize(part).resolveSibling(nameOf(part)).endsWith(wanted))
                .toList();
        if (found.isEmpty()) {
            throw new AmalgamException("there is no part '" + name + "' under parts/"
                    + Suggestions.hint(name, all.stream().map(Project::nameOf).toList()));
        }
        return found;
    }
}
