package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.build.Publisher;
import amalgam.internal.build.Version;
import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.project.Project;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Suggestions;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.vendor.VendorCommand;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The amalgam command. Its exit status is 0 when done, 1 when something failed, and 2 for wrong usage. */
@Command(
        name = "amalgam",
        description =
                "Turns Groovy part scripts into exact geometry, and into every file that anyone downstream needs.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExample:",
            "  amalgam init my-parts && cd my-parts && amalgam build",
            "'amalgam COMMAND --help' tells more. Scripts run with your rights."
        })
public final class Main implements Callable<Integer> {
    static final List<String> COMMANDS = List.of(
            "run",
            "build",
            "repl",
            "view",
            "list",
            "formats",
            "convert",
            "bom",
            "check",
            "diff",
            "site",
            "verify",
            "clean",
            "vendor",
            "init",
            "lsp",
            "completion");
    private static final Set<String> WITHOUT_WORKER = Set.of("formats", "clean", "vendor", "init", "lsp", "completion");

    private static volatile boolean finished;

    @Spec
    CommandSpec spec;

    @Mixin
    HelpOption help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the versions of Amalgam and its kernel.")
    boolean version;

    public static void main(String... arguments) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        Runtime.getRuntime().addShutdownHook(new Thread(Main::stop));
        String first = arguments.length == 0 ? "" : arguments[0];
        if (COMMANDS.contains(first) && !WITHOUT_WORKER.contains(first)) {
            Worker.startSpare();
        }
        // Each command that is set up costs time, so the others are left out when one is named.
        int status = commandLine(COMMANDS.contains(first) && !"completion".equals(first) ? List.of(first) : COMMANDS)
                .execute(arguments);
        finished = true;
        System.exit(status);
    }

    /** For commands that are meant to be ended by Ctrl-C, which is then no error. */
    static void expectInterrupt() {
        finished = true;
    }

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            order = 200,
            description = "Show Java frames with errors, and each operation's strategy.")
    void debug(boolean wanted) {
        Terminal.showJavaFrames(wanted);
    }

    @Override
    public Integer call() {
        if (!version) {
            spec.commandLine().usage(System.err);
            return CommandLine.ExitCode.USAGE;
        }
        try (Worker worker = new Worker()) {
            System.out.println("Amalgam " + Version.NUMBER + " ("
                    + worker.run(new Version.KernelJob(), Worker.DEFAULT_TIMEOUT, event -> {}) + ")");
        }
        return CommandLine.ExitCode.OK;
    }

    static CommandLine commandLine(List<String> commands) {
        // Otherwise picocli starts Groovy, and loads classes for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine line = new CommandLine(new Main());
        commands.forEach(name -> line.addSubcommand(name, command(name)));
        return line.registerConverter(Path.class, Main::path)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((misuse, arguments) -> misused(misuse))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command));
    }

    private static Object command(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "build" -> new BuildCommand();
            case "repl" -> new ReplCommand();
            case "view" -> new ViewCommand();
            case "list" -> new ListCommand();
            case "formats" -> new FormatsCommand();
            case "convert" -> new ConvertCommand();
            case "bom" -> new BomCommand();
            case "check" -> new CheckCommand();
            case "diff" -> new DiffCommand();
            case "site" -> new SiteCommand();
            case "verify" -> new VerifyCommand();
            case "clean" -> new CleanCommand();
            case "vendor" -> new VendorCommand(Main::expectInterrupt);
            case "init" -> new InitCommand();
            case "lsp" -> new LspCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Path path(String typed) {
        try {
            return PortablePaths.typed(typed);
        } catch (AmalgamException e) {
            throw (TypeConversionException) new TypeConversionException(e.getMessage()).initCause(e);
        }
    }

    private static int misused(ParameterException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String message = (misuse.getCause() != null && misuse.getCause().getCause() instanceof AmalgamException path
                        ? path
                        : misuse)
                .getMessage();
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String given = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = "there is no option '" + given + "'"
                        + Suggestions.hint(
                                given.replaceFirst("=.*", ""),
                                command.optionsMap().keySet());
            } else if (!command.subcommands().isEmpty()) {
                message = "there is no command '" + given + "'"
                        + (PortablePaths.parse(given).filter(Project::isScript).isPresent()
                                ? "; write: amalgam run " + given
                                : Suggestions.hint(given, command.subcommands().keySet()));
            }
        }
        new Terminal(false).error(new Problem(message, null));
        System.err.println("'" + command.qualifiedName() + " --help' shows the usage.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Exception failure, CommandLine line) {
        boolean hasReported = line.getCommandSpec().parent() != null
                && "vendor".equals(line.getCommandSpec().parent().name());
        Terminal terminal = new Terminal(!hasReported && line.getParseResult().hasMatchedOption("--json"));
        Problem problem = Problem.of(failure);
        terminal.error(problem);
        terminal.document(() -> Json.object("ok", false, "error", problem.toJson()));
        return CommandLine.ExitCode.SOFTWARE;
    }

    /** Runs at every exit, and so also for Ctrl-C and for a request to terminate. */
    private static void stop() {
        Publisher.stop();
        List<SourceLine> running = Worker.quit();
        if (!finished) {
            System.err.print(OperatingSystem.current().isTerminal(2) ? "\r\033[K" : "");
            new Terminal(false)
                    .error(new Problem(
                            "interrupted; no file is left half written", running.isEmpty() ? null : running.get(0)));
        }
    }
}
