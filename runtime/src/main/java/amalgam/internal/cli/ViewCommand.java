package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.project.Project;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.UserFiles;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.viewer.LiveScript;
import amalgam.internal.viewer.Viewer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Show a script's model in the browser, and update it on each save.",
        footerHeading = "%nExample:%n",
        footer = "  amalgam view parts/corner.groovy --set size=60")
final class ViewCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCRIPT", description = "A Groovy part script.")
    Path script;

    @Option(names = "--port", order = 1, paramLabel = "N", description = "Listen on this port. Otherwise any free one.")
    int port;

    @Option(names = "--no-open", order = 2, description = "Print the address, but open no browser.")
    boolean noOpen;

    @Mixin
    ScriptOptions options;

    @Mixin
    HelpOption help;

    @Mixin
    VariantOption variants;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > LAST_PORT) {
            throw new ParameterException(
                    spec.commandLine(), "--port is " + port + ", but it must be from 0 to " + LAST_PORT);
        }
        Path source = PortablePaths.onDisk(script);
        if (!Project.isScript(source)) {
            throw new AmalgamException(FileErrors.shown(source)
                    + " is not a script, since its name does not end in .groovy; to see a model file, view a script"
                    + " that imports it");
        }
        // A mistyped name should fail here, and not in a browser.
        UserFiles.text(source);
        Terminal terminal = new Terminal(false);
        try (LiveScript live = new LiveScript(
                        source, variants.one(Project.of(source)), options.chosen(), options.timeout(), terminal);
                Viewer viewer = new Viewer(Project.nameOf(source), port, live)) {
            Main.expectInterrupt();
            terminal.say("Showing " + FileErrors.shown(source) + " at " + viewer.url() + " until Ctrl-C.");
            if (!noOpen) {
                viewer.openBrowser();
            }
            while (true) {
                live.build(viewer);
                live.awaitChange();
            }
        }
    }
}
