package amalgam.internal.platform;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** It relies on amalgam.exe, which sets the console to UTF-8, and lets a browser outlive it. */
record Windows(Map<String, String> environment) implements OperatingSystem {
    /** Java cannot ask this of each descriptor, so the launcher lists those that are consoles. */
    @Override
    public boolean isTerminal(int descriptor) {
        return System.getProperty("amalgam.consoles", "").contains(String.valueOf(descriptor));
    }

    /** A shell that came from Unix may have set TERM, but the console is still that of Windows. */
    @Override
    public Optional<String> terminalType() {
        return Optional.of("windows-vtp").filter(type -> !"dumb".equals(variable("TERM", type)));
    }

    @Override
    public double memoryShare() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? (double) system.getCommittedVirtualMemorySize() / system.getTotalMemorySize()
                : Double.NaN;
    }

    @Override
    public List<String> browserCommand(String url) {
        return List.of("rundll32", "url.dll,FileProtocolHandler", url);
    }

    /** Java gives a child a hidden console, where a question would wait for ever. */
    @Override
    public List<String> sshCommand() {
        return List.of("ssh", "-o", "BatchMode=yes");
    }

    @Override
    public Path cacheFolder() {
        return localData().resolve("amalgam");
    }

    @Override
    public Path stateFolder() {
        return Path.of(variable("APPDATA", System.getProperty("user.home") + "/AppData/Roaming"), "amalgam");
    }

    @Override
    public List<Path> fontFolders() {
        return List.of(
                localData().resolve("Microsoft/Windows/Fonts"),
                Path.of(variable("SystemRoot", "C:\\Windows"), "Fonts"));
    }

    @Override
    public boolean restrictsNames() {
        return true;
    }

    @Override
    public boolean protectsFiles() {
        return true;
    }

    private Path localData() {
        return Path.of(variable("LOCALAPPDATA", System.getProperty("user.home") + "/AppData/Local"));
    }

    /** Shells differ in the case that they give a variable's name. */
    private String variable(String name, String otherwise) {
        return environment.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .map(environment::get)
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse(otherwise);
    }
}
