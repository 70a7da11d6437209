package amalgam.internal.repl;

import amalgam.internal.assist.Tokens;
import amalgam.internal.build.Version;
import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.project.UserFolders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads inputs at a terminal, with editing, history, colour and completion. */
final class Prompt implements InputSource {
    private final Terminal terminal;
    private final LineReader reader;

    Prompt(ReplSession session) throws IOException {
        terminal = TerminalBuilder.builder()
                .system(true)
                .type(OperatingSystem.current().terminalType().orElse(null))
                .encoding(StandardCharsets.UTF_8)
                .build();
        terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
        Completion completion = new Completion(session::names);
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(Prompt::parse)
                .completer((lineReader, line, candidates) -> completion
                        .of(line.line().substring(0, line.cursor()))
                        .forEach(text -> candidates.add(new Candidate(text, text, null, null, null, null, false))))
                .highlighter(System.getenv().getOrDefault("NO_COLOR", "").isEmpty() ? new SyntaxHighlighter() : null)
                .variable(LineReader.HISTORY_FILE, UserFolders.state().resolve("history"))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "     ... ")
                .variable(LineReader.ERRORS, 0)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .option(LineReader.Option.INSERT_TAB, true)
                .build();
        session.terminal()
                .say("Amalgam " + Version.NUMBER + ". Try box(20) - cylinder(5, 30); :help lists the commands.");
    }

    @Override
    public Optional<String> next() {
        try {
            return Optional.of(reader.readLine("amalgam> "));
        } catch (UserInterruptException e) {
            return Optional.of("");
        } catch (EndOfFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    private static ParsedLine parse(String text, int cursor, Parser.ParseContext context) {
        if (context == Parser.ParseContext.ACCEPT_LINE && !MetaCommand.startsLine(text) && Tokens.isUnfinished(text)) {
            throw new EOFError(-1, -1, "more must follow");
        }
        return new Typed(text, cursor, Completion.wordAtEnd(text.substring(0, cursor)));
    }

    /** The line, as far as completion cares: the word before the cursor. */
    private record Typed(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}
