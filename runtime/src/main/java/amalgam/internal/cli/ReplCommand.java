package amalgam.internal.cli;

import amalgam.internal.project.Project;
import amalgam.internal.repl.Repl;
import amalgam.internal.repl.ReplSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Model line by line. With piped input there are no prompts, and a failure gives status 1.",
        footerHeading = "%nExample:%n",
        footer = "  echo 'box(20) - cylinder(5, 30)' | amalgam repl")
final class ReplCommand implements Callable<Integer> {
    @Option(names = "--out", order = 1, paramLabel = "DIR", description = "Export here, not to the project's exports/.")
    Path out;

    @Mixin
    ScriptOptions script;

    @Mixin
    HelpOption help;

    @Override
    public Integer call() throws IOException {
        try (ReplSession session = new ReplSession(Project.current(), out, script.chosen(), script.timeout())) {
            return new Repl(session).run() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
        }
    }
}
