package amalgam.internal.worker;

import amalgam.internal.platform.OperatingSystem;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The worker's connection to its parent: takes jobs from standard input, and answers on standard output. */
public final class ParentChannel {
    /** For a thread that runs scripts or the kernel. */
    public static final long STACK_BYTES = 32L << 20;

    private static final long IDLE_MILLIS = 1000;
    private static final long MEMORY_PAUSE_MILLIS = 200;
    private static final double MAX_MEMORY_SHARE = 0.7;
    private static final OutputStream PIPE =
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);

    private ParentChannel() {}

    /**
     * Serves until the parent exits, and then ends this process.
     *
     * @param prepare runs before the first job
     * @param warmUp runs once, when no job has come for a while, as in a session that waits for an edit
     */
    public static void serve(Runnable prepare, Runnable warmUp) {
        BlockingQueue<Job<?>> jobs = new LinkedBlockingQueue<>();
        DataInputStream in = new DataInputStream(System.in);
        System.setIn(InputStream.nullInputStream());
        System.setOut(forwarding(false));
        System.setErr(forwarding(true));
        new Thread(null, () -> work(prepare, warmUp, jobs), "script", STACK_BYTES).start();
        new Thread(ParentChannel::watchMemory, "memory").start();
        ignoreInterrupts();
        try {
            while (true) {
                Job<?> job = (Job<?>) MessageFraming.read(in);
                job.anticipate();
                jobs.add(job);
            }
        } catch (IOException e) {
            end(0);
        }
    }

    /** Any thread may call this. */
    public static void tell(Event event) {
        send(event);
    }

    private static void work(Runnable prepare, Runnable warmUp, BlockingQueue<Job<?>> jobs) {
        try {
            prepare.run();
            Job<?> job = jobs.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
            while (job != null) {
                reply(job);
                job = jobs.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
            }
            warmUp.run();
            while (true) {
                reply(jobs.take());
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            end(e instanceof OutOfMemoryError ? Worker.OUT_OF_MEMORY : 1);
        }
    }

    /** The kernel's memory is beyond Java's limit. */
    private static void watchMemory() {
        try {
            double share;
            do {
                Thread.sleep(MEMORY_PAUSE_MILLIS);
                share = memoryShare();
            } while (Double.isNaN(share) || share <= MAX_MEMORY_SHARE);
            send(new MessageFraming.MemoryShortage());
            end(Worker.OUT_OF_MEMORY);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Java's own lack of memory is left to the script's thread, which knows the line. */
    private static double memoryShare() {
        try {
            return OperatingSystem.current().memoryShare();
        } catch (OutOfMemoryError e) {
            return Double.NaN;
        }
    }

    private static void reply(Job<?> job) {
        MessageFraming.JobResult result = answer(job);
        System.out.flush();
        System.err.flush();
        send(result);
    }

    private static MessageFraming.JobResult answer(Job<?> job) {
        try {
            return new MessageFraming.JobResult(job.run(), null);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return new MessageFraming.JobResult(null, Problem.of(e));
        }
    }

    private static void send(Object message) {
        try {
            MessageFraming.write(PIPE, message);
        } catch (ObjectStreamException e) {
            throw new IllegalStateException("cannot send " + message.getClass(), e);
        } catch (IOException e) {
            end(0);
        }
    }

    private static void end(int status) {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(status);
    }

    private static PrintStream forwarding(boolean toStandardError) {
        OutputStream buffer = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                if (size() > 0) {
                    tell(new Event.Output(toString(StandardCharsets.UTF_8), toStandardError));
                    reset();
                }
            }
        };
        return new PrintStream(buffer, true, StandardCharsets.UTF_8);
    }

    /** Ctrl-C reaches every process of the terminal, but the parent decides what it means. Java has no public API for signals. */
    private static void ignoreInterrupts() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            handler.getField("SIG_IGN").get(null));
        } catch (ReflectiveOperationException e) {
            // Ctrl-C then ends the worker too, which the parent survives.
        }
    }
}
