package amalgam.internal.repl;

import amalgam.internal.assist.Tokens;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.LinkedList;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads inputs from a pipe or a file, with no prompts. */
final class PipedInput implements InputSource {
    private static final Pattern CARRIES_ON =
            Pattern.compile("\\s*(\\??\\.\\p{L}|[?:] |&&|\\|\\||else\\b|catch\\b|finally\\b).*");

    private final BufferedReader lines;
    private final Deque<String> held = new LinkedList<>();

    PipedInput(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in);
        int first = bytes.read();
        if (first >= 0) {
            bytes.unread(first);
        }
        lines = new BufferedReader(
                new InputStreamReader(bytes, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    @Override
    public Optional<String> next() throws IOException {
        String first = held.isEmpty() ? line() : held.pop();
        if (first == null || MetaCommand.startsLine(first)) {
            return Optional.ofNullable(first);
        }
        StringBuilder text = new StringBuilder(first);
        // A line that has already arrived may continue a complete input. Never block for one: the writer may await our
        // answer.
        for (boolean unfinished = Tokens.isUnfinished(text.toString());
                unfinished || lines.ready();
                unfinished = Tokens.isUnfinished(text.toString())) {
            String line = line();
            if (line == null
                    || MetaCommand.startsLine(line)
                    || !unfinished && !CARRIES_ON.matcher(line).matches()) {
                held.push(line);
                break;
            }
            text.append('\n').append(line);
        }
        return Optional.of(text.toString());
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    /** Null at the end. */
    private String line() throws IOException {
        String line = lines.readLine();
        return line == null ? null : line.replace("\uFEFF", "");
    }
}
