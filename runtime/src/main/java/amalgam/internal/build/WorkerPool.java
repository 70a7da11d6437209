package amalgam.internal.build;

import amalgam.internal.worker.Worker;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Several workers that share a list of tasks. They stay warm until it is closed. */
public final class WorkerPool implements AutoCloseable {
    private final List<Worker> workers;

    public WorkerPool(int size) {
        workers = Stream.generate(Worker::new).limit(size).toList();
    }

    /** One worker a core, as far as there are tasks. */
    public static int usualSize() {
        return Math.min(8, Runtime.getRuntime().availableProcessors());
    }

    /** The results are in the order of the tasks. */
    public <T, R> List<R> map(List<T> tasks, BiFunction<Worker, T, R> work) {
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        AtomicInteger next = new AtomicInteger();
        Consumer<Worker> drain = worker -> {
            for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
                results.put(i, work.apply(worker, tasks.get(i)));
            }
        };
        List<CompletableFuture<Void>> others = workers.stream()
                .limit(tasks.size())
                .skip(1)
                .map(worker -> CompletableFuture.runAsync(
                        () -> drain.accept(worker), task -> new Thread(task, "fleet").start()))
                .toList();
        drain.accept(workers.get(0));
        others.forEach(CompletableFuture::join);
        return List.copyOf(results.values());
    }

    /** Makes sure that the next task finds a warm process. */
    public void warm() {
        if (!workers.get(0).isAlive()) {
            Worker.startSpare();
        }
    }

    public void cancel() {
        workers.forEach(Worker::cancel);
    }

    @Override
    public void close() {
        workers.forEach(Worker::close);
    }
}
