package amalgam.internal.build;

import amalgam.internal.format.Format;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.project.Settings;
import amalgam.internal.script.Export;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Content;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.Spool;
import amalgam.internal.worker.ParentChannel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** @param path from the exports folder, such as stl/corner.stl */
public record OutputFile(String format, String path, Spool content, String sha256) implements Serializable {
    private static final int MAX_FACES_ALONGSIDE = 3000;

    /** Writes one format of one export. This runs in a worker, within a script's run. */
    public static List<OutputFile> of(Format format, Export export, Settings settings) {
        return written(format.id(), format, export, settings);
    }

    /** The same for several, in their order. The kernel writes STEP on one core, so the others are made meanwhile. */
    static List<OutputFile> of(Set<Format> formats, Export export, Settings settings) {
        Map<Format, List<OutputFile>> files = new EnumMap<>(Format.class);
        List<Format> others =
                formats.stream().filter(format -> format != Format.STEP).toList();
        if (!formats.contains(Format.STEP) || others.isEmpty() || isLarge(export)) {
            // STEP is first, so that its memory is free again before the mesh takes its own.
            formats.stream()
                    .sorted(Comparator.comparing(format -> format != Format.STEP))
                    .forEachOrdered(format -> files.put(format, of(format, export, settings)));
        } else {
            CompletableFuture<List<OutputFile>> step =
                    begun(writing(Format.STEP.id(), export, () -> prepared(Format.STEP, export, settings)));
            try {
                // A crash may come from either thread, so the operation names both.
                others.forEach(
                        format -> files.put(format, written(format.id() + " and step", format, export, settings)));
            } finally {
                // After a failure too, or the thread would run on into the worker's next job.
                writing(Format.STEP.id(), export, step.exceptionally(failure -> null)::join);
            }
            files.put(Format.STEP, writing(Format.STEP.id(), export, () -> resultOf(step)));
        }
        return formats.stream().flatMap(format -> files.get(format).stream()).toList();
    }

    private static boolean isLarge(Export export) {
        return writing(Format.STEP.id(), export, () -> Summaries.count(export.shape(), TopoType.FACE))
                > MAX_FACES_ALONGSIDE;
    }

    private static List<OutputFile> written(String what, Format format, Export export, Settings settings) {
        return writing(what, export, () -> prepared(format, export, settings).get());
    }

    private static <T> T writing(String what, Export export, Supplier<T> work) {
        return Node.attempt("writing " + what, export.line(), work);
    }

    /** What is left to do needs no evaluation. */
    private static Supplier<List<OutputFile>> prepared(Format format, Export export, Settings settings) {
        Map<String, Content> contents = new TreeMap<>(format.writer().prepare(export.document(settings.writing())));
        return () -> {
            List<OutputFile> files = new ArrayList<>();
            contents.forEach((extension, content) -> {
                Spool spool = new Spool();
                String path = format.folder() + "/" + export.name() + "." + extension;
                files.add(new OutputFile(format.id(), path, spool, Sha256.ofCopied(content, spool)));
            });
            return files;
        };
    }

    private static <T> CompletableFuture<T> begun(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(null, task, "writer", ParentChannel.STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Throws what the work threw. */
    private static <T> T resultOf(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
