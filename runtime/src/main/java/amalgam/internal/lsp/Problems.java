package amalgam.internal.lsp;

import amalgam.error.SourceLine;
import amalgam.internal.assist.Source;
import amalgam.internal.script.Mistake;
import amalgam.internal.worker.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageClient;

/** The errors and warnings that the editor shows: those seen in the text, and those of each script's last run. */
final class Problems {
    /** A run's error or warning. */
    record Report(Problem problem, DiagnosticSeverity severity) {}

    private record Checked(OpenScript document, List<Mistake> mistakes) {}

    private final LanguageClient client;
    private final Documents documents;
    private final Map<String, Checked> checked = new HashMap<>();

    /** By the URI of the script that ran, and then by that of the file to show them in. */
    private final Map<String, Map<String, List<Diagnostic>>> runs = new HashMap<>();

    Problems(LanguageClient client, Documents documents) {
        this.client = client;
        this.documents = documents;
    }

    /** Checks the text, unless there is a newer one, or that is done. */
    void check(OpenScript document) {
        if (documents.isCurrent(document) && !isChecked(document)) {
            List<Mistake> mistakes = documents.assistant(document).mistakes();
            synchronized (this) {
                if (documents.isCurrent(document)) {
                    checked.put(document.uri(), new Checked(document, mistakes));
                    publish(document.uri());
                }
            }
        }
    }

    /** Each report stands at its own line. One from another file also stands at the script's line that led there. */
    synchronized void showRun(OpenScript script, List<Report> reports) {
        if (!documents.isCurrent(script)) {
            return;
        }
        Map<String, List<Diagnostic>> byFile = new HashMap<>();
        SourceLine whole = new SourceLine(script.file().toString(), 0);
        for (Report report : reports) {
            Problem problem = report.problem.orAt(script.file());
            add(byFile, problem.line(), problem.message(), report.severity);
            if (!problem.line().file().equals(whole.file())) {
                SourceLine caller = problem.callers().stream()
                        .filter(line -> line.file().equals(whole.file()))
                        .findFirst()
                        .orElse(whole);
                add(byFile, caller, Problem.shown(problem.line()) + ": " + problem.message(), report.severity);
            }
        }
        Set<String> changed = new HashSet<>(byFile.keySet());
        changed.addAll(runs.getOrDefault(script.uri(), Map.of()).keySet());
        changed.add(script.uri());
        runs.put(script.uri(), byFile);
        changed.forEach(this::publish);
    }

    /** An edit moves lines, so what a run said of the file no longer holds. Its next check shows that. */
    synchronized void edited(String uri) {
        runs.values().forEach(byFile -> byFile.remove(uri));
    }

    synchronized void closed(String uri) {
        checked.remove(uri);
        Set<String> changed = new HashSet<>(runs.getOrDefault(uri, Map.of()).keySet());
        changed.add(uri);
        runs.remove(uri);
        changed.forEach(this::publish);
    }

    /** For the mistakes on the lines of a range; none while the text awaits its check. */
    synchronized List<CodeAction> fixes(OpenScript document, Range lines) {
        if (!isChecked(document)) {
            return List.of();
        }
        List<CodeAction> fixes = new ArrayList<>();
        for (Mistake mistake : checked.get(document.uri()).mistakes) {
            Diagnostic diagnostic = diagnostic(document, mistake);
            int line = diagnostic.getRange().getStart().getLine();
            if (mistake.replacement() != null
                    && line >= lines.getStart().getLine()
                    && line <= lines.getEnd().getLine()) {
                CodeAction fix = new CodeAction("Change to '" + mistake.replacement() + "'");
                fix.setKind(CodeActionKind.QuickFix);
                fix.setIsPreferred(true);
                fix.setDiagnostics(List.of(diagnostic));
                fix.setEdit(new WorkspaceEdit(
                        Map.of(document.uri(), List.of(new TextEdit(diagnostic.getRange(), mistake.replacement())))));
                fixes.add(fix);
            }
        }
        return fixes;
    }

    private synchronized boolean isChecked(OpenScript document) {
        return checked.containsKey(document.uri())
                && checked.get(document.uri()).document.equals(document);
    }

    private void add(
            Map<String, List<Diagnostic>> byFile, SourceLine line, String message, DiagnosticSeverity severity) {
        Path file = Path.of(line.file()).toAbsolutePath();
        String text =
                line.line() == 0 ? "" : documents.source(file).map(Source::text).orElse("");
        byFile.computeIfAbsent(documents.uriOf(file), uri -> new ArrayList<>())
                .add(new Diagnostic(new Lines(text).line(line.line()), message, severity, "amalgam run"));
    }

    /** What both the check and a run found is shown once. */
    private void publish(String uri) {
        Checked last = checked.get(uri);
        boolean current = last != null && documents.isCurrent(last.document);
        List<Diagnostic> all = new ArrayList<>();
        if (current) {
            last.mistakes.forEach(mistake -> all.add(diagnostic(last.document, mistake)));
        }
        for (Map<String, List<Diagnostic>> byFile : runs.values()) {
            for (Diagnostic found : byFile.getOrDefault(uri, List.of())) {
                if (all.stream().noneMatch(shown -> saysTheSame(shown, found))) {
                    all.add(found);
                }
            }
        }
        client.publishDiagnostics(new PublishDiagnosticsParams(uri, all, current ? last.document.version() : null));
    }

    private static boolean saysTheSame(Diagnostic one, Diagnostic other) {
        return one.getRange().getStart().getLine()
                        == other.getRange().getStart().getLine()
                && one.getMessage().equals(other.getMessage());
    }

    private static Diagnostic diagnostic(OpenScript document, Mistake mistake) {
        return new Diagnostic(
                document.lines().range(mistake.start(), mistake.end()),
                mistake.message(),
                mistake.severity() == Mistake.Severity.WARNING ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
                "amalgam");
    }
}
