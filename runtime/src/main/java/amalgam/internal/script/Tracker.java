package amalgam.internal.script;

import amalgam.error.SourceLine;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Problem;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Follows which line is running, tells the listener, and adds up the time of each. */
final class Tracker {
    private static final long USUAL_MILLIS = 200;
    private static final long PROFILING_MILLIS = 4;

    private final Map<String, CompiledScript> sourcesByFrame = new ConcurrentHashMap<>();
    private final Deque<Event.Running> operations = new ConcurrentLinkedDeque<>();
    private final Map<String, Double> seconds = new ConcurrentHashMap<>();
    private final Consumer<Event> listener;
    private Event.Running told;
    private volatile boolean profiling;

    Tracker(Consumer<Event> listener) {
        this.listener = listener;
    }

    void add(CompiledScript source) {
        sourcesByFrame.put(source.frameName(), source);
    }

    Collection<CompiledScript> sources() {
        return sourcesByFrame.values();
    }

    String textOf(String file) {
        return sources().stream()
                .filter(source -> source.file().equals(file))
                .map(CompiledScript::text)
                .findFirst()
                .orElse("");
    }

    /** Null when no script is on this thread's stack. */
    SourceLine line() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(frame -> lineOf(frame.getFileName(), frame::getLineNumber))
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse(null);
    }

    /** The script lines among some frames, innermost first. */
    List<SourceLine> lines(StackTraceElement... frames) {
        return Stream.of(frames)
                .map(frame -> lineOf(frame.getFileName(), frame::getLineNumber))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    void started(String operation, SourceLine line) {
        operations.push(new Event.Running(operation, line));
        tell(operations.peek());
    }

    /** The line that asked for the kernel's present operation, which may have waited since; perhaps null. */
    SourceLine operationLine() {
        return operations.isEmpty() ? line() : operations.peek().line();
    }

    void finished() {
        operations.pop();
        if (!operations.isEmpty()) {
            tell(operations.peek());
        }
    }

    synchronized void tell(Event.Running running) {
        if (told == null
                || !told.operation().equals(running.operation())
                || !String.valueOf(told.line()).equals(String.valueOf(running.line()))) {
            told = running;
            listener.accept(running);
        }
    }

    void profile() {
        profiling = true;
    }

    Map<String, Double> secondsByLine() {
        return new HashMap<>(seconds);
    }

    /** Does work on this thread while another looks, now and then, at where it is. */
    <T> T following(Supplier<T> work) {
        Thread worker = Thread.currentThread();
        Thread sampler = new Thread(() -> sample(worker), "sampler");
        sampler.setDaemon(true);
        sampler.start();
        try {
            return work.get();
        } finally {
            sampler.interrupt();
        }
    }

    private void sample(Thread worker) {
        try {
            long last = System.nanoTime();
            while (true) {
                Thread.sleep(profiling ? PROFILING_MILLIS : USUAL_MILLIS);
                Event.Running running;
                synchronized (this) {
                    running = Objects.requireNonNullElseGet(
                            operations.peek(),
                            () -> new Event.Running(
                                    "",
                                    lines(worker.getStackTrace()).stream()
                                            .findFirst()
                                            .orElse(null)));
                    if (running.line() != null
                            && (told == null || !running.line().equals(told.line()))) {
                        tell(running);
                    }
                }
                long now = System.nanoTime();
                if (profiling) {
                    String place = running.line() == null || running.line().line() == 0
                            ? running.operation()
                            : Problem.shown(running.line());
                    seconds.merge(place.isEmpty() ? "start-up" : place, (now - last) / 1e9, Double::sum);
                }
                last = now;
            }
        } catch (InterruptedException | OutOfMemoryError e) {
            // The work has ended, or is about to.
        }
    }

    private SourceLine lineOf(String frameName, IntSupplier number) {
        CompiledScript source = frameName == null ? null : sourcesByFrame.get(frameName);
        return source == null || number.getAsInt() <= 0 ? null : new SourceLine(source.file(), number.getAsInt());
    }
}
