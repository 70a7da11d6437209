package amalgam.internal.support;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Text that is not valid UTF-8. It is Windows-1252, or else UTF-8 into which an editor or a paste has put some
 * Windows-1252 bytes; read as the former, the latter would have every other accented letter garbled.
 *
 * @param text decoded in the more likely way
 * @param isMostlyUtf8 whether valid UTF-8 sequences were read as such
 * @param isAmbiguous whether it holds any such sequence, so that the user should be told how it was read
 * @param firstStrayLine the line, from 1, of the first byte that is not UTF-8
 */
record MixedText(String text, boolean isMostlyUtf8, boolean isAmbiguous, int firstStrayLine) {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final String WINDOWS_LETTERS = windowsLetters();

    static MixedText of(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        int firstStray = 0;
        int sequences = 0;
        boolean certain = false;
        while (in.hasRemaining()) {
            int start = out.position();
            decoder.decode(in, out, true);
            for (int i = start; i < out.position(); i++) {
                sequences += out.get(i) > Byte.MAX_VALUE ? 1 : 0;
                certain |= isNoAccident(out.get(i));
            }
            if (in.hasRemaining()) {
                firstStray = strays++ == 0 ? out.position() : firstStray;
                out.put(WINDOWS_LETTERS.charAt(in.get() & 0xFF));
            }
        }
        String mixed = out.flip().toString();
        boolean utf8 = certain || sequences > strays;
        return new MixedText(utf8 ? mixed : new String(bytes, WINDOWS_1252), utf8, sequences > 0, (int)
                mixed.substring(0, firstStray + 1).lines().count());
    }

    /**
     * In Windows-1252, "Ø±" and "×½" happen to be valid UTF-8 for an Arabic and a Hebrew letter. The Latin, Greek and
     * Cyrillic letters, and all of three bytes, come from pairs such as "Ã¤" that nobody writes.
     */
    private static boolean isNoAccident(char decoded) {
        return decoded > Byte.MAX_VALUE && decoded < '\u0500' || decoded >= '\u0800';
    }

    private static String windowsLetters() {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return new String(all, WINDOWS_1252);
    }
}
