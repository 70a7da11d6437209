package amalgam.internal.build;

import amalgam.internal.kernel.Kernel;
import amalgam.internal.worker.Job;
import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Amalgam's own version. */
public final class Version {
    public static final String NUMBER = "0.1.0";

    private Version() {}

    /** Tells this build of Amalgam from any other, and the system's kernel from an updated one. */
    public static String build() {
        return NUMBER
                + System.getProperty("amalgam.home", "")
                + Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(File::new)
                        .filter(jar -> jar.getName().startsWith("amalgam-"))
                        .map(jar -> " " + jar.length() + " " + jar.lastModified())
                        .collect(Collectors.joining());
    }

    /** Whether it runs from jars. {@link #build} does not see a change to a folder of classes. */
    static boolean isPackaged() {
        return "jar".equals(Version.class.getResource("Version.class").getProtocol());
    }

    /** Asks a worker, so that the parent never loads the kernel. */
    public record KernelJob() implements Job<String> {
        @Override
        public String run() {
            return Kernel.version();
        }
    }
}
