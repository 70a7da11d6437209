package amalgam.internal.project;

import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.support.PortablePaths;
import java.nio.file.Path;

/** Where Amalgam keeps what belongs to the user rather than to a project. The XDG variables win on every system. */
public final class UserFolders {
    private UserFolders() {}

    public static Path cache() {
        return folder("XDG_CACHE_HOME", OperatingSystem.current().cacheFolder());
    }

    public static Path state() {
        return folder("XDG_STATE_HOME", OperatingSystem.current().stateFolder());
    }

    private static Path folder(String variable, Path usual) {
        return PortablePaths.parse(System.getenv().getOrDefault(variable, ""))
                .filter(Path::isAbsolute)
                .map(given -> given.resolve("amalgam"))
                .orElse(usual);
    }
}
