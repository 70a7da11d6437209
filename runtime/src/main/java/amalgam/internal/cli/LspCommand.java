package amalgam.internal.cli;

import amalgam.internal.lsp.ScriptServer;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Serve an editor with completion, help and errors, by the Language Server Protocol.",
        footerHeading = "%nExample:%n",
        footer = {
            "  amalgam lsp --timeout 60",
            "%nThe editor starts this, and talks to it on standard input and output.",
            "No script is run unless the editor sets amalgam.runOnSave. See docs/editors.md."
        })
final class LspCommand implements Callable<Integer> {
    /** Some clients add this to the command. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Mixin
    TimeoutOption timeout;

    @Mixin
    HelpOption help;

    @Override
    public Integer call() {
        Duration limit = timeout.timeout();
        PrintStream protocol = System.out;
        // Anything else that is printed would break the protocol.
        System.setOut(System.err);
        Main.expectInterrupt();
        return ScriptServer.serve(System.in, protocol, limit) ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }
}
