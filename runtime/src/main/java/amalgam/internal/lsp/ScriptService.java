package amalgam.internal.lsp;

import amalgam.internal.project.Project;
import amalgam.internal.worker.Problem;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * Follows the editor's scripts. Questions are answered at once, from tokens. Parsing is slower, so it has a thread of its
 * own, and waits for a pause in the typing.
 */
final class ScriptService implements TextDocumentService, AutoCloseable {
    private static final long PAUSE_MILLISECONDS = 200;

    private final Documents documents = new Documents();
    private final ScheduledExecutorService checking = Executors.newSingleThreadScheduledExecutor();
    private LanguageClient client;
    private Problems problems;
    private RunOnSave runs;
    private boolean runsOnSave;

    /** Comes before any message. It also reads the vocabulary, so that the first question does not wait for that. */
    void connect(LanguageClient editor, Duration timeout) {
        client = editor;
        problems = new Problems(editor, documents);
        runs = new RunOnSave(editor, documents, problems, timeout);
        checking.execute(() -> new Answers(documents, new OpenScript("", 0, "box(1).faces()[0]."), new Position(1, 0))
                .completions(false));
    }

    void runOnSave(boolean wanted) {
        runsOnSave = wanted;
    }

    @Override
    public void close() {
        checking.shutdownNow();
        runs.close();
    }

    /** Editors also take a Jenkinsfile or a build.gradle for Groovy. */
    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        OpenScript document = new OpenScript(item.getUri(), item.getVersion(), item.getText());
        if (document.file() == null || Project.isScript(document.file())) {
            documents.put(document);
            check(document, 0);
        }
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        List<TextDocumentContentChangeEvent> changes = params.getContentChanges();
        if (documents.find(uri).isPresent() && !changes.isEmpty()) {
            OpenScript document = new OpenScript(
                    uri,
                    params.getTextDocument().getVersion(),
                    changes.get(changes.size() - 1).getText());
            documents.put(document);
            problems.edited(uri);
            check(document, PAUSE_MILLISECONDS);
        }
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        if (runsOnSave) {
            documents.find(params.getTextDocument().getUri()).ifPresent(runs::saved);
        }
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
        problems.closed(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        boolean unasked = params.getContext() != null && params.getContext().getTriggerCharacter() != null;
        return answer(params, answers -> Either.forLeft(answers.completions(unasked)));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return answer(params, Answers::signatures);
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(params, Answers::hover);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(params, answers -> Either.forLeft(answers.definitions()));
    }

    /** It queues behind the check, so that it serves the text as it is now. */
    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return CompletableFuture.supplyAsync(
                () -> documents.find(params.getTextDocument().getUri()).stream()
                        .flatMap(document -> {
                            problems.check(document);
                            return problems.fixes(document, params.getRange()).stream();
                        })
                        .map(Either::<Command, CodeAction>forRight)
                        .toList(),
                checking);
    }

    /** Null for a document that is not followed. */
    private <T> CompletableFuture<T> answer(TextDocumentPositionParams params, Function<Answers, T> question) {
        return CompletableFuture.completedFuture(documents
                .find(params.getTextDocument().getUri())
                .map(document -> question.apply(new Answers(documents, document, params.getPosition())))
                .orElse(null));
    }

    private void check(OpenScript document, long delay) {
        checking.schedule(
                () -> {
                    try {
                        problems.check(document);
                    } catch (RuntimeException | StackOverflowError e) {
                        client.logMessage(new MessageParams(
                                MessageType.Error, "could not check " + document.uri() + ": " + Problem.traceOf(e)));
                    }
                },
                delay,
                TimeUnit.MILLISECONDS);
    }
}
