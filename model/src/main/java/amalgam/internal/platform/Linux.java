package amalgam.internal.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Its folders follow the XDG rules. */
record Linux(Map<String, String> environment) implements OperatingSystem {
    @Override
    public boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public Optional<String> terminalType() {
        return Optional.empty();
    }

    @Override
    public double memoryShare() {
        return kilobytes(Path.of("/proc/self/status"), "VmRSS:") / kilobytes(Path.of("/proc/meminfo"), "MemTotal:");
    }

    @Override
    public List<String> browserCommand(String url) {
        return List.of("setsid", "xdg-open", url);
    }

    @Override
    public List<String> sshCommand() {
        return List.of("ssh");
    }

    @Override
    public Path cacheFolder() {
        return inHome(".cache/amalgam");
    }

    @Override
    public Path stateFolder() {
        return inHome(".local/state/amalgam");
    }

    @Override
    public List<Path> fontFolders() {
        String home = System.getProperty("user.home");
        String data = environment.getOrDefault("XDG_DATA_HOME", home + "/.local/share") + ":"
                + environment.getOrDefault("XDG_DATA_DIRS", "") + ":/usr/local/share:/usr/share";
        return Stream.concat(
                        Stream.of(Path.of(home, ".fonts")),
                        Stream.of(data.split(":")).map(folder -> Path.of(folder, "fonts")))
                .filter(Path::isAbsolute)
                .distinct()
                .toList();
    }

    @Override
    public boolean restrictsNames() {
        return false;
    }

    @Override
    public boolean protectsFiles() {
        return false;
    }

    private Path inHome(String path) {
        return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), path);
    }

    private static double kilobytes(Path table, String key) {
        try (Stream<String> lines = Files.lines(table)) {
            return lines.filter(line -> line.startsWith(key))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException | UncheckedIOException e) {
            return Double.NaN;
        }
    }
}
