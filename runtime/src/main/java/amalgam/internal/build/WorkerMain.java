package amalgam.internal.build;

import amalgam.internal.kernel.Kernel;
import amalgam.internal.project.UserFolders;
import amalgam.internal.script.CompiledScript;
import amalgam.internal.script.Language;
import amalgam.internal.script.PartScript;
import amalgam.internal.script.ScriptCache;
import amalgam.internal.worker.ParentChannel;
import groovy.lang.Binding;
import groovy.lang.GroovySystem;
import java.util.zip.CRC32;
import java.util.zip.Inflater;

/** Starts a worker process. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] arguments) {
        finishClassPath();
        inBackground(Kernel::load);
        if (Version.isPackaged()) {
            ScriptCache.use(UserFolders.cache().resolve("scripts"), Version.build());
        }
        ParentChannel.serve(
                WorkerMain::prepare, () -> new CompiledScript("warm-up", "null").instantiate(new Binding()));
    }

    /** What every script needs. It overlaps with the parent's reading of the command line. */
    private static void prepare() {
        GroovySystem.getMetaClassRegistry().getMetaClass(PartScript.class);
        Language.WORDS.names();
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
