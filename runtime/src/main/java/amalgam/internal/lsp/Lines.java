package amalgam.internal.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets in a text and the protocol's positions, which count UTF-16 units as Java does. */
final class Lines {
    private final String text;
    private final int[] starts;

    /** Each line of the text ends with a line feed. */
    Lines(String text) {
        this.text = text;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
    }

    /** A position beyond its line or the text stands for the end of that. */
    int offset(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= starts.length) {
            return text.length();
        }
        return starts[line] + Math.max(0, Math.min(position.getCharacter(), end(line) - starts[line]));
    }

    Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    /** What a line holds, without the space round it. It is counted from 1, and 0 gives the first. */
    Range line(int number) {
        int line = Math.max(0, Math.min(number, starts.length) - 1);
        String held = text.substring(starts[line], end(line)).stripTrailing();
        int end = starts[line] + held.length();
        return range(end - held.stripLeading().length(), end);
    }

    private int end(int line) {
        int end = line + 1 < starts.length ? starts[line + 1] - 1 : text.length();
        return end > starts[line] && text.charAt(end - 1) == '\r' ? end - 1 : end;
    }

    private Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line]);
    }
}
