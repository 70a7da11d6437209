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
        return writing(format, export, () -> prepared(format, export, settings).get());
    }

    /** The same for several, in their order. The kernel writes STEP on one core, so the others are made meanwhile. */
    static List<OutputFile> of(Set<Format> formats, Export export, Settings settings) {
        Map<Format, Supplier<List<OutputFile>>> files = new EnumMap<>(Format.class);
        if (formats.size() > 1 && formats.contains(Format.STEP)) {
            files.put(Format.STEP, writing(Format.STEP, export, () -> stepBegun(export, settings)));
        }
        for (Format format : formats) {
            if (!files.containsKey(format)) {
                List<OutputFile> done = of(format, export, settings);
                files.put(format, () -> done);
            }
        }
        return formats.stream()
                .flatMap(format -> files.get(format).get().stream())
                .toList();
    }

    /** A large one is finished at once, so that its memory is free again before the mesh takes its own. */
    private static Supplier<List<OutputFile>> stepBegun(Export export, Settings settings) {
        Supplier<List<OutputFile>> work = prepared(Format.STEP, export, settings);
        if (Summaries.count(export.shape(), TopoType.FACE) > MAX_FACES_ALONGSIDE) {
            List<OutputFile> done = work.get();
            return () -> done;
        }
        Supplier<List<OutputFile>> result = begun(work);
        return () -> writing(Format.STEP, export, result);
    }

    private static <T> T writing(Format format, Export export, Supplier<T> work) {
        return Node.attempt("writing " + format.id(), export.line(), work);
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

    /** Starts the work on a thread of its own. The result waits for it, and throws what it threw. */
    private static <T> Supplier<T> begun(Supplier<T> work) {
        CompletableFuture<T> future = CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(null, task, "writer", ParentChannel.STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
        return () -> {
            try {
                return future.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) e.getCause();
            }
        };
    }
}
