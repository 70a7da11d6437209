package amalgam.internal.platform;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** All that differs between the systems. The native code's counterpart is the kernel's platform folder. */
public interface OperatingSystem {
    /** The one that this process runs on. */
    static OperatingSystem current() {
        return System.getProperty("os.name").startsWith("Windows")
                ? new Windows(System.getenv())
                : new Linux(System.getenv());
    }

    /** Whether a file descriptor of this process is a terminal. */
    boolean isTerminal(int descriptor);

    /** The kind of terminal, by its name in terminfo; empty where the variable TERM tells it. */
    Optional<String> terminalType();

    /** The fraction of the machine's memory that this process holds, or NaN if that is unknown. */
    double memoryShare();

    /** The command that opens an address in the user's browser, in such a way that this outlives Ctrl-C. */
    List<String> browserCommand(String url);

    /** The system's own ssh, with the options that it needs when Java starts it. */
    List<String> sshCommand();

    /** Amalgam's folder for what is safe to delete. */
    Path cacheFolder();

    /** Amalgam's folder for history. */
    Path stateFolder();

    /** The user's font folders and then the system's. They need not exist. */
    List<Path> fontFolders();

    /** Whether names such as {@code con} and {@code a:b} are impossible. */
    boolean restrictsNames();

    /** Whether a file cannot be replaced while it is read-only, or while a program has it open. */
    boolean protectsFiles();
}
