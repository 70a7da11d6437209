package amalgam.internal.cli;

import amalgam.internal.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command whose result is for people, or with --json for programs. */
@Command(footerHeading = "%nExample:%n")
abstract class ReportingCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", order = 100, description = "Print the result as one JSON document.")
    boolean json;

    @Mixin
    HelpOption help;

    /** Whether all went well. */
    abstract boolean run(Terminal terminal) throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        return run(new Terminal(json)) ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    final ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
