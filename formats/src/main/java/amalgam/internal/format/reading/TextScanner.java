package amalgam.internal.format.reading;

import amalgam.internal.support.UserFiles;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Steps through the words of a text file of up to a gigabyte, without making a string of it or of its words. */
public final class TextScanner {
    /** A long and a double both hold so many digits exactly. */
    private static final int EXACT_DIGITS = 15;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = new double[23];

    static {
        Arrays.setAll(POWERS, power -> Double.parseDouble("1e" + power));
    }

    private final byte[] bytes;

    /** The current word. */
    private int start;

    private int end;

    /** Takes any encoding that {@link UserFiles#text(byte[])} does. */
    public TextScanner(byte[] file) {
        boolean wide = UserFiles.charset(Arrays.copyOf(file, Math.min(file.length, 4)))
                .name()
                .matches("UTF-(16|32).*");
        bytes = wide ? UserFiles.text(file).getBytes(StandardCharsets.UTF_8) : file;
        end = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
    }

    /** Goes to the next word on any line; false at the end. */
    public boolean next() {
        while (end < bytes.length && isSpace(bytes[end])) {
            end++;
        }
        return takeWord();
    }

    /** Goes to the next word on this line, which a backslash at its end continues; false if there is none. */
    public boolean nextOnLine() {
        for (; end < bytes.length && !isBreak(end); end++) {
            if (isContinuation(end)) {
                end += end + 2 < bytes.length && bytes[end + 1] == '\r' && bytes[end + 2] == '\n' ? 2 : 1;
            } else if (!isSpace(bytes[end])) {
                break;
            }
        }
        return takeWord();
    }

    /** Passes over the rest of the line. */
    public void skipLine() {
        while (end < bytes.length && !isBreak(end)) {
            end++;
        }
    }

    /** The rest of the line, without spaces at its ends. It stays unread. */
    public String restOfLine() {
        int stop = end;
        while (stop < bytes.length && !isBreak(stop)) {
            stop++;
        }
        return text(end, stop).strip();
    }

    /** Whether the word is this one, which is in lower case, in any case. */
    public boolean is(String word) {
        return end - start == word.length() && startsWith(word);
    }

    public boolean startsWith(String prefix) {
        for (int i = 0; i < prefix.length(); i++) {
            if (start + i >= end || (bytes[start + i] | 0x20) != prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public String word() {
        return text(start, end);
    }

    /** The number of the word's line, from 1. It reads the file up to there, so it is for messages. */
    public int line() {
        int line = 1;
        for (int at = 0; at < start; at++) {
            line += bytes[at] == '\n' || bytes[at] == '\r' && bytes[at + 1] != '\n' ? 1 : 0;
        }
        return line;
    }

    /** The word up to any slash as {@link SourceFile#number} reads it, and so NaN if it is none. */
    public double number() {
        int stop = start;
        while (stop < end && bytes[stop] != '/') {
            stop++;
        }
        double quick = plainNumber(stop);
        return Double.isNaN(quick) ? SourceFile.number(text(start, stop)) : quick;
    }

    /** Clinger's fast path: exact digits times or over an exact power of ten round once. NaN for any other number. */
    private double plainNumber(int stop) {
        int at = start < stop && bytes[start] == '-' ? start + 1 : start;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; at < stop && (isDigit(at) || bytes[at] == '.' && point < 0); at++) {
            point = bytes[at] == '.' ? count : point;
            digits = isDigit(at) ? 10 * digits + bytes[at] - '0' : digits;
            count += isDigit(at) ? 1 : 0;
        }
        int power = (point < 0 ? 0 : point - count) + exponent(at, stop);
        if (count == 0 || count > EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
            return Double.NaN;
        }
        double size = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
        return bytes[start] == '-' ? -size : size;
    }

    /** Zero if there is none, and far out of range unless it is a letter E, a sign and up to three digits. */
    private int exponent(int from, int stop) {
        if (from == stop) {
            return 0;
        }
        boolean plain = stop - from > 2
                && stop - from < 6
                && (bytes[from] | 0x20) == 'e'
                && (bytes[from + 1] == '-' || bytes[from + 1] == '+');
        int exponent = 0;
        for (int at = from + 2; plain && at < stop; at++) {
            plain = isDigit(at);
            exponent = 10 * exponent + bytes[at] - '0';
        }
        return plain ? bytes[from + 1] == '-' ? -exponent : exponent : Short.MAX_VALUE;
    }

    private boolean takeWord() {
        start = end;
        while (end < bytes.length && !isSpace(bytes[end]) && !isContinuation(end)) {
            end++;
        }
        end += start == end && end < bytes.length && bytes[end] == '\\' ? 1 : 0;
        return end > start;
    }

    private String text(int from, int to) {
        byte[] part = Arrays.copyOfRange(bytes, from, to);
        return new String(part, UserFiles.charset(part));
    }

    private boolean isContinuation(int at) {
        return bytes[at] == '\\' && at + 1 < bytes.length && isBreak(at + 1);
    }

    private boolean isBreak(int at) {
        return bytes[at] == '\n' || bytes[at] == '\r';
    }

    private boolean isDigit(int at) {
        return bytes[at] >= '0' && bytes[at] <= '9';
    }

    private static boolean isSpace(byte letter) {
        return letter >= 0 && letter <= ' ';
    }
}
