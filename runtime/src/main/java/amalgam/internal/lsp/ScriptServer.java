package amalgam.internal.lsp;

import amalgam.internal.build.Version;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** One session with an editor: what the server can do, its setting, and its end. */
public final class ScriptServer implements LanguageServer {
    private final ScriptService scripts = new ScriptService();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean shutDown;

    private ScriptServer() {}

    /**
     * Serves until the editor says to exit, or goes.
     *
     * @param timeout for each run on save
     * @return whether it was asked to shut down first, as the protocol demands of a clean end
     */
    public static boolean serve(InputStream in, OutputStream out, Duration timeout) {
        ScriptServer server = new ScriptServer();
        ExecutorService threads = Executors.newCachedThreadPool();
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, messages -> messages);
        server.scripts.connect(launcher.getRemoteProxy(), timeout);
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> server.endAfter(listening));
        try {
            server.ended.join();
        } finally {
            server.scripts.close();
            threads.shutdown();
        }
        return server.shutDown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        configure(params.getInitializationOptions());
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "'", "\"", "/")));
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ","), List.of(":")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("amalgam", Version.NUMBER)));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is nothing to trace, but lsp4j would log the message as a failure.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return scripts;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                configure(params.getSettings());
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                // Files are read when they are needed.
            }
        };
    }

    /** Editors send the setting bare, or under the server's name. */
    private void configure(Object settings) {
        if (settings instanceof JsonObject given) {
            configure(given.get("amalgam"));
            if (given.get("runOnSave") instanceof JsonPrimitive wanted) {
                scripts.runOnSave(wanted.getAsBoolean());
            }
        }
    }

    private void endAfter(Future<Void> listening) {
        try {
            listening.get();
            ended.complete(null);
        } catch (ExecutionException e) {
            ended.completeExceptionally(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
