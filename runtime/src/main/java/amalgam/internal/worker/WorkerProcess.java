package amalgam.internal.worker;

import amalgam.error.AmalgamException;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;

/** One worker's process and the messages that it has sent. */
final class WorkerProcess {
    /** The last message of every process. */
    static final Object ENDED = new Object();

    private static final String MAIN_CLASS = "amalgam.internal.build.WorkerMain";
    private static final Set<WorkerProcess> LIVING = ConcurrentHashMap.newKeySet();
    private static final int MAX_WAITING = 10_000;

    /** Set by the launcher's training run. Java writes what it has recorded only if the process is not killed. */
    private static final boolean TRAINING = Boolean.getBoolean("amalgam.training");

    final BlockingQueue<Object> messages = new LinkedBlockingQueue<>(MAX_WAITING);
    final Process process;
    private final Thread reader = new Thread(this::read, "worker-reader");

    WorkerProcess() {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        String home = System.getProperty("amalgam.home");
        if (home != null) {
            Path options = Path.of(System.getProperty("amalgam.options", home + "/worker.options"));
            if (Files.exists(options)) {
                command.add("@" + options);
            }
            command.add("-Damalgam.home=" + home);
        }
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms96m",
                "-Xmn48m",
                "-Xmx3g",
                // A large mesh is a few large arrays, so little room is needed beside them.
                "-XX:MinHeapFreeRatio=20",
                // The C library keeps what the kernel has freed, unless it is told. Java before 17.0.9 cannot tell it.
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:TrimNativeHeapInterval=500",
                // Groovy holds the classes of each script softly, which would otherwise keep them for most of an hour.
                "-XX:SoftRefLRUPolicyMSPerMB=1",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-OmitStackTraceInFastThrow",
                // NativeLibrary loads ours. JavaCPP would first search for one of its own.
                "-Dorg.bytedeco.javacpp.loadLibraries=false",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                System.getProperty("java.class.path"),
                MAIN_CLASS));
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new AmalgamException("cannot start a worker process: " + e.getMessage(), e);
        }
        LIVING.add(this);
        reader.setDaemon(true);
        reader.start();
    }

    static void killAll() {
        LIVING.forEach(WorkerProcess::kill);
    }

    /** Kills the process, and any programs that its script has started. */
    void kill() {
        if (TRAINING) {
            finish();
        }
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        messages.clear();
        exitStatus();
        LIVING.remove(this);
    }

    /** Lets the process end by itself, which it does when its input ends. */
    private void finish() {
        try {
            process.getOutputStream().close();
            exitStatus();
        } catch (IOException e) {
            // It has ended already.
        }
    }

    /** Waits for the process to end. */
    int exitStatus() {
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return -1;
        }
    }

    private void read() {
        try {
            try (DataInputStream in = new DataInputStream(process.getInputStream())) {
                while (true) {
                    messages.put(MessageFraming.read(in));
                }
            } catch (IOException e) {
                messages.put(ENDED);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
