package amalgam.internal.support;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Reads files that users write or bring, however their editor saved them. */
public final class UserFiles {
    /** The limit for scripts and settings. */
    public static final int TEXT_MEGABYTES = 16;

    private static final int MEGABYTE = 1 << 20;

    private UserFiles() {}

    /** The whole file, unless it is larger than the limit. */
    public static byte[] bytes(Path file, int maxMegabytes) {
        int limit = maxMegabytes * MEGABYTE;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > limit ? null : all(in, (int) Files.size(file), limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new AmalgamException(FileErrors.shown(file) + " is larger than the limit of " + maxMegabytes
                        + " MB for such files; simplify or split it");
            }
            return bytes;
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
    }

    /** A script or a settings file, as {@link #text(byte[])} gives it. */
    public static String text(Path file) {
        return text(bytes(file, TEXT_MEGABYTES));
    }

    /** As {@link #text(Path)}, for a file that the current evaluation depends on. It warns of mixed encodings. */
    public static String input(Path file) {
        Evaluation evaluation = Evaluation.current();
        evaluation.dependsOn(file);
        byte[] bytes = bytes(file, TEXT_MEGABYTES);
        mixed(bytes)
                .filter(MixedText::isAmbiguous)
                .ifPresent(mixed -> evaluation.warn(
                        "this line is not UTF-8, though other text in the file "
                                + (mixed.isMostlyUtf8()
                                        ? "is, so its stray bytes were read as Windows-1252"
                                        : "could be, so all was read as Windows-1252")
                                + "; check its accented letters and signs, and save the file as UTF-8",
                        new SourceLine(file.toString(), mixed.firstStrayLine())));
        return text(bytes);
    }

    /** Whether it is UTF-8 with stray Windows-1252 bytes, which no one charset can decode or encode. */
    public static boolean mixesEncodings(byte[] bytes) {
        return mixed(bytes).filter(MixedText::isMostlyUtf8).isPresent();
    }

    /**
     * Decodes by {@link #charset}, or as {@link MixedText} if that is no Unicode. It drops a byte-order mark, and ends
     * each line with a line feed alone.
     */
    public static String text(byte[] bytes) {
        Charset charset = charset(bytes);
        String text =
                charset.equals(MixedText.WINDOWS_1252) ? MixedText.of(bytes).text() : new String(bytes, charset);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** UTF-32 or UTF-16 where a mark or the zero bytes say so; else UTF-8 if it is valid; else Windows-1252. */
    public static Charset charset(byte[] bytes) {
        int head = 0;
        for (int i = 0; i < 4; i++) {
            head = head << 8 | (i < bytes.length ? bytes[i] & 0xFF : ' ');
        }
        if (head == 0xFFFE0000 || head == 0xFEFF) {
            return Charset.forName(head == 0xFEFF ? "UTF-32BE" : "UTF-32LE");
        }
        if (head >>> 16 == 0xFFFE || (head & 0x00FF0000) == 0 && head >>> 24 != 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (head >>> 16 == 0xFEFF || head >>> 24 == 0 && (head & 0x00FF0000) != 0) {
            return StandardCharsets.UTF_16BE;
        }
        return isUtf8(bytes) ? StandardCharsets.UTF_8 : MixedText.WINDOWS_1252;
    }

    /** Decodes into a small buffer over and over, since a mesh can be a gigabyte of text. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(Math.min(bytes.length + 2, 1 << 16));
        CoderResult result = decoder.decode(in, out, true);
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return !result.isError();
    }

    /** In one array of the expected size, unless there turns out to be more or less. */
    private static byte[] all(InputStream in, int expected, int most) throws IOException {
        byte[] bytes = new byte[expected];
        int size = 0;
        // A larger read would go through a native buffer of its own size.
        for (int count = 1; count > 0; size += count) {
            count = in.readNBytes(bytes, size, Math.min(expected - size, MEGABYTE));
        }
        byte[] rest = in.readNBytes(most - size);
        byte[] whole = size + rest.length == expected ? bytes : Arrays.copyOf(bytes, size + rest.length);
        System.arraycopy(rest, 0, whole, size, rest.length);
        return whole;
    }

    private static Optional<MixedText> mixed(byte[] bytes) {
        return charset(bytes).equals(MixedText.WINDOWS_1252) ? Optional.of(MixedText.of(bytes)) : Optional.empty();
    }
}
