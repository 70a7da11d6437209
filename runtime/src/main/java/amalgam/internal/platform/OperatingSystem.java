package amalgam.internal.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** All that the runtime knows of Linux. The native code's counterpart is the kernel's platform folder. */
public final class OperatingSystem {
    private OperatingSystem() {}

    /** Whether a file descriptor of this process is a terminal. */
    public static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    /** The fraction of the machine's memory that a process holds, or NaN if that is unknown. */
    public static double memoryShare(long pid) {
        return kilobytes(Path.of("/proc", String.valueOf(pid), "status"), "VmRSS:")
                / kilobytes(Path.of("/proc/meminfo"), "MemTotal:");
    }

    /** The command that opens an address in the user's browser, in a session of its own so that it outlives Ctrl-C. */
    public static List<String> browserCommand(String url) {
        return List.of("setsid", "xdg-open", url);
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
