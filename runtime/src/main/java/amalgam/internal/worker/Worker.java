package amalgam.internal.worker;

import amalgam.error.SourceLine;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import java.io.IOException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** The parent's side: runs jobs, one at a time, in a process that is restarted after a crash, a timeout or a cancellation. */
public final class Worker implements AutoCloseable {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(10);

    static final int OUT_OF_MEMORY = 83;
    private static final int KILLED = 137;
    private static final long TICK_NANOS = 200_000_000;
    private static final AtomicReference<WorkerProcess> SPARE = new AtomicReference<>();
    private static final Set<Worker> BUSY = ConcurrentHashMap.newKeySet();
    private static volatile boolean quitting;

    private volatile WorkerProcess process;
    private volatile Event.Running running = new Event.Running("", null);
    private volatile boolean cancelled;

    /** Starts a process for whichever worker next needs one, so that it warms up meanwhile. */
    public static void startSpare() {
        if (SPARE.get() == null && !quitting) {
            Optional.ofNullable(SPARE.getAndSet(new WorkerProcess())).ifPresent(WorkerProcess::kill);
        }
    }

    /** Ends all processes for good, and gives the lines that were running. Jobs under way then never return. */
    public static List<SourceLine> quit() {
        quitting = true;
        List<SourceLine> lines = BUSY.stream()
                .map(worker -> worker.running.line())
                .filter(Objects::nonNull)
                .toList();
        WorkerProcess.killAll();
        return lines;
    }

    /** Whether the next job finds the state that earlier ones left. */
    public boolean isAlive() {
        return process != null && process.process.isAlive();
    }

    /** Throws a {@link Failure} if the job fails, crashes, takes too long or is cancelled. Events arrive on this thread. */
    @SuppressWarnings("unchecked")
    public <R extends Serializable> R run(Job<R> job, Duration timeout, Consumer<Event> listener) {
        cancelled = false;
        running = new Event.Running("", null);
        if (!isAlive()) {
            close();
            process = Optional.ofNullable(SPARE.getAndSet(null))
                    .filter(spare -> spare.process.isAlive())
                    .orElseGet(WorkerProcess::new);
        }
        BUSY.add(this);
        try {
            MessageFraming.write(process.process.getOutputStream(), job);
            MessageFraming.JobResult reply = await(timeout, listener);
            if (reply.problem() != null) {
                throw new Failure(reply.problem());
            }
            return (R) reply.result();
        } catch (ObjectStreamException e) {
            throw new IllegalStateException("cannot send " + job.getClass(), e);
        } catch (IOException e) {
            throw lost(obituary());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw lost("interrupted" + during());
        } finally {
            BUSY.remove(this);
        }
    }

    /** Fails the job under way, if any, by ending its process. Any thread may call this. */
    public void cancel() {
        if (BUSY.contains(this)) {
            cancelled = true;
            close();
        }
    }

    @Override
    public void close() {
        if (process != null) {
            process.kill();
        }
    }

    private MessageFraming.JobResult await(Duration timeout, Consumer<Event> listener) throws InterruptedException {
        long start = System.nanoTime();
        long lastTick = start;
        while (true) {
            Object message = process.messages.poll(TICK_NANOS, TimeUnit.NANOSECONDS);
            if (message instanceof MessageFraming.JobResult reply) {
                return reply;
            }
            if (message instanceof MessageFraming.MemoryShortage) {
                throw lost(outOfMemory());
            }
            if (WorkerProcess.ENDED.equals(message) || message == null && !isAlive()) {
                throw lost(obituary());
            }
            if (message instanceof Event.Running now) {
                running = now;
            } else if (message != null) {
                listener.accept((Event) message);
            }
            if (System.nanoTime() - lastTick >= TICK_NANOS) {
                lastTick = System.nanoTime();
                listener.accept(running);
                if (lastTick - start > timeout.toNanos()) {
                    throw lost("the time limit of " + Numbers.text(timeout.toMillis() / 1000.0) + " s ran out"
                            + during() + "; look for an endless loop, or allow more time with --timeout");
                }
            }
        }
    }

    private String obituary() {
        int status = process.exitStatus();
        if (cancelled) {
            return "interrupted" + during();
        }
        if (status == OUT_OF_MEMORY) {
            return outOfMemory();
        }
        if (status == KILLED) {
            return "the worker process was killed" + during()
                    + ", perhaps because memory ran out; free some, or simplify the model";
        }
        if (running.operation().startsWith(Evaluation.READING)) {
            return "the kernel crashed" + during() + "; the file is probably damaged, so export or fetch it again";
        }
        return running.operation().isEmpty()
                ? "the worker process crashed or was ended (status " + statusText(status)
                        + "); check for System.exit or native calls, and try again"
                : "the kernel crashed" + during()
                        + "; change that step's sizes a little, or reach the same shape another way";
    }

    private String outOfMemory() {
        return "memory ran out" + during() + "; look for an endless loop, or simplify the model";
    }

    /** The statuses of Windows for crashes are negative, and are known by their hex digits. */
    private static String statusText(int status) {
        return status < 0 ? String.format(Locale.ROOT, "0x%08X", status) : String.valueOf(status);
    }

    private String during() {
        return running.operation().isEmpty() ? "" : " during " + running.operation();
    }

    private Failure lost(String message) {
        close();
        while (quitting) {
            LockSupport.park();
        }
        return new Failure(new Problem(message, running.line()));
    }
}
