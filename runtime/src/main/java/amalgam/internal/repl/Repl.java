package amalgam.internal.repl;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.project.Project;
import amalgam.internal.reference.Reference;
import amalgam.internal.script.Language;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Suggestions;
import amalgam.internal.support.UserFiles;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.viewer.Viewer;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes inputs and commands one after another. A failure costs only the one that caused it. */
public final class Repl {
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    private final ReplSession session;
    private final Terminal terminal;
    private final boolean interactive =
            OperatingSystem.current().isTerminal(0) && OperatingSystem.current().isTerminal(1);
    private Viewer viewer;
    private int count;
    private boolean failed;
    private boolean ended;

    public Repl(ReplSession session) {
        this.session = session;
        this.terminal = session.terminal();
    }

    /** Reads standard input to its end, and says whether all went well. At a terminal, mistakes do not count. */
    public boolean run() throws IOException {

        try (InputSource reading = interactive ? new Prompt(session) : new PipedInput(System.in)) {
            while (!ended) {
                reading.next().ifPresentOrElse(this::take, () -> ended = true);
            }
        } finally {
            Optional.ofNullable(viewer).ifPresent(Viewer::close);
        }
        return interactive || !failed;
    }

    /** Pasted text may hold commands between its lines of code. */
    private void take(String text) {
        for (String piece : text.split("(?m)^(?=\\s*:\\p{L})")) {
            int end = MetaCommand.startsLine(piece) ? (piece.strip() + "\n").indexOf('\n') : 0;
            String code = end == 0 ? piece : piece.strip().substring(end);
            if (end > 0) {
                attempt(() -> obey(piece.strip().substring(0, end)));
            }
            if (!code.isBlank()) {
                attempt(() -> evaluate(new ReplInput("input-" + ++count, code.stripTrailing())));
            }
        }
    }

    private void attempt(Runnable step) {
        try {
            if (!ended) {
                step.run();
            }
        } catch (Failure | AmalgamException e) {
            failed = true;
            terminal.error(Problem.of(e));
        }
    }

    private void evaluate(ReplInput input) {
        if (session.evaluate(input)) {
            refresh();
        }
    }

    private void obey(String line) {
        String[] halves = line.split("\\s+", 2);
        MetaCommand command = MetaCommand.named(halves[0]);
        String argument = halves.length == 1 ? "" : halves[1];
        if (argument.isEmpty()
                ? command.arguments.matches("\\w+")
                : command.arguments.isEmpty() && command != MetaCommand.HELP) {
            throw new AmalgamException("write: " + (command + " " + command.arguments).strip());
        }
        switch (command) {
            case DOC -> document(argument);
            case LOAD -> load(file(argument));
            case UNDO -> undo();
            case RESET -> reset();
            case EXPORT ->
                export(ARGUMENT.matcher(argument)
                        .results()
                        .map(match -> unquoted(match.group()))
                        .toList());
            case VIEW -> view();
            case SAVE -> save(file(argument));
            case HELP -> help(argument);
            default -> ended = true;
        }
    }

    private void view() {
        if (viewer == null) {
            viewer = new Viewer("REPL", 0, session);
            viewer.changed();
        }
        terminal.say("Showing the latest shape at " + viewer.url());
        if (interactive) {
            viewer.openBrowser();
        }
    }

    private void refresh() {
        Optional.ofNullable(viewer).ifPresent(Viewer::changed);
    }

    private void undo() {
        terminal.say("took back: " + session.undo().text().strip().replaceFirst("(?s)\n.*", " …"));
        refresh();
    }

    private void reset() {
        session.reset();
        refresh();
    }

    private void help(String word) {
        if (!word.isEmpty()) {
            document(word);
            return;
        }
        terminal.say(
                "Type Groovy, such as: a = box(20) - cylinder(5, 30). Tab completes, and Ctrl-C stops a long step.");
        terminal.table(Stream.of(MetaCommand.values())
                .map(command -> List.of("", command + " " + command.arguments, command.purpose))
                .toList());
    }

    private void document(String word) {
        String entry = Reference.bundled()
                .entry(word)
                .orElseThrow(() -> new AmalgamException(
                        "there is no word '" + word + "'" + Suggestions.hint(word, Language.WORDS.names())));
        terminal.say(entry.replace("```groovy", "Example:").replace("`", "").strip());
    }

    private void load(Path file) {
        evaluate(new ReplInput(file.toString(), UserFiles.text(file)));
    }

    private void save(Path given) {
        Path file = Project.isScript(given) ? given : given.resolveSibling(given.getFileName() + ".groovy");
        session.save(file);
        terminal.say("wrote " + FileErrors.shown(file));
    }

    /** The first argument is the name unless it names formats, and no variable. */
    private void export(List<String> arguments) {
        boolean named = !arguments.isEmpty()
                && (session.names().containsKey(arguments.get(0)) || !namesFormats(arguments.get(0)));
        List<String> formats = arguments.subList(named ? 1 : 0, arguments.size());
        session.export(named ? arguments.get(0) : null, formats.isEmpty() ? null : Format.names(formats, ":export"));
    }

    private static boolean namesFormats(String text) {
        try {
            return !Format.names(List.of(text), "").isEmpty();
        } catch (AmalgamException e) {
            return text.contains(",");
        }
    }

    private static Path file(String argument) {
        return PortablePaths.onDisk(PortablePaths.typed(unquoted(argument)));
    }

    private static String unquoted(String text) {
        return text.replaceFirst("^(['\"])(.*)\\1$", "$2");
    }
}
