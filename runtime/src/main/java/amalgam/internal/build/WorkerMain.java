package amalgam.internal.build;

import amalgam.internal.kernel.Kernel;
import amalgam.internal.script.CompiledScript;
import amalgam.internal.worker.ParentChannel;
import groovy.lang.Binding;
import java.util.zip.CRC32;
import java.util.zip.Inflater;

/** Starts a worker process. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] arguments) {
        finishClassPath();
        inBackground(Kernel::load);
        // Groovy's start-up needs no job, so it overlaps with the parent's reading of the command line.
        ParentChannel.serve(() -> new CompiledScript("warm-up", "null").instantiate(new Binding()));
    }

    /**
     * Java 17 deadlocks if one thread's library looks up a class while another thread's class loading needs a library.
     * So all jars are opened, and the libraries that reading them needs are loaded, before there is a second thread.
     */
    private static void finishClassPath() {
        ClassLoader.getSystemResource("amalgam/none");
        new Inflater().end();
        new CRC32().reset();
    }

    /** A failure is left for whoever needs the same thing later. */
    static void inBackground(Runnable preparation) {
        Thread thread = new Thread(preparation, "preparation");
        thread.setUncaughtExceptionHandler((failed, thrown) -> {});
        thread.setDaemon(true);
        thread.start();
    }
}
