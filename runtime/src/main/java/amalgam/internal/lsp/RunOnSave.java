package amalgam.internal.lsp;

import amalgam.internal.lsp.Problems.Report;
import amalgam.internal.project.Project;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import amalgam.internal.worker.Worker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs saved scripts one at a time in a worker, for their errors and warnings. It writes no exports. */
final class RunOnSave implements AutoCloseable {
    /** A run that is out of date may go on this long, since ending it loses the worker's results and costs a new start. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private record Trial(String script) implements Job<Integer> {
        @Override
        public Integer run() {
            ScriptRun run = new ScriptRun(Project.of(Path.of(script)), Map.of(), ParentChannel::tell);
            return run.attempt(() -> run.evaluate(Path.of(script)).size());
        }
    }

    private final LanguageClient client;
    private final Documents documents;
    private final Problems problems;
    private final Duration timeout;
    private final Worker worker = new Worker();
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    /** The scripts that await a run, by URI. */
    private final Map<String, OpenScript> waiting = new LinkedHashMap<>();

    RunOnSave(LanguageClient client, Documents documents, Problems problems, Duration timeout) {
        this.client = client;
        this.documents = documents;
        this.problems = problems;
        this.timeout = timeout;
    }

    /** Runs the open parts that are this file or that include it, unless they have unsaved changes. */
    void saved(OpenScript saved) {
        for (OpenScript script : documents.all()) {
            if (isPart(script)
                    && (script.equals(saved)
                            || documents.assistant(script).includes().contains(saved.file())
                                    && documents.isSaved(script))) {
                synchronized (waiting) {
                    waiting.put(script.uri(), script);
                }
                thread.execute(() -> run(script.uri()));
            }
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
        worker.close();
    }

    /** What lies under a lib/ folder is there to be included. */
    private static boolean isPart(OpenScript script) {
        if (script.file() == null) {
            return false;
        }
        Path folder = script.file().getParent();
        Path root = Project.nearestRoot(folder).orElse(folder.resolveSibling(""));
        return !(script.file().startsWith(root) ? "/" + PortablePaths.relative(root, script.file()) : "")
                .contains("/lib/");
    }

    private void run(String uri) {
        OpenScript script;
        synchronized (waiting) {
            script = waiting.remove(uri);
        }
        if (script == null) {
            return;
        }
        List<Report> reports = new ArrayList<>();
        long start = System.nanoTime();
        try {
            worker.run(new Trial(script.file().toString()), timeout, event -> {
                if (event instanceof Event.Warning warning) {
                    reports.add(new Report(warning.problem(), DiagnosticSeverity.Warning));
                } else if (event instanceof Event.Output output
                        && !output.text().isBlank()) {
                    client.logMessage(
                            new MessageParams(MessageType.Log, output.text().stripTrailing()));
                }
                if (isOutdated(script) && System.nanoTime() - start > GRACE.toNanos()) {
                    worker.cancel();
                }
            });
        } catch (Failure failure) {
            reports.add(new Report(failure.problem(), DiagnosticSeverity.Error));
        }
        if (!isOutdated(script)) {
            problems.showRun(script, reports);
        }
    }

    private boolean isOutdated(OpenScript script) {
        synchronized (waiting) {
            return thread.isShutdown() || waiting.containsKey(script.uri()) || !documents.isCurrent(script);
        }
    }
}
