package amalgam.internal.manifest;

import amalgam.error.AmalgamException;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.UserFiles;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** A JSON file that people also edit. Saving keeps its encoding, its layout and the text of every unchanged value. */
public final class JsonFile {
    private final Path file;
    private final byte[] bytes;

    private JsonFile(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    public static JsonFile read(Path file) {
        return new JsonFile(file, UserFiles.bytes(file, UserFiles.TEXT_MEGABYTES));
    }

    /** A file that is yet to be written, as if it held that text. */
    static JsonFile fresh(Path file, String text) {
        return new JsonFile(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The content, parsed anew for the caller to change. */
    public Object value() {
        return Json.parse(UserFiles.text(bytes), FileErrors.shown(file));
    }

    /** Adds the file to {@code files} if that value differs from its content, and says whether it does. */
    public boolean save(Object value, AtomicFiles files) {
        Charset charset = UserFiles.charset(bytes);
        String before = new String(bytes, charset);
        String after = JsonRewrite.of(before, value(), value);
        if (after.equals(before)) {
            return false;
        }
        if (UserFiles.mixesEncodings(bytes) || !Arrays.equals(before.getBytes(charset), bytes)) {
            throw new AmalgamException(
                    "cannot edit " + FileErrors.shown(file) + " without harming its text; save it as UTF-8");
        }
        files.add(file, escapeWhatIsMissing(after, charset).getBytes(charset));
        return true;
    }

    private static String escapeWhatIsMissing(String text, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        if (encoder.canEncode(text)) {
            return text;
        }
        StringBuilder escaped = new StringBuilder();
        for (char letter : text.toCharArray()) {
            escaped.append(encoder.canEncode(letter) ? letter : String.format("\\u%04x", (int) letter));
        }
        return escaped.toString();
    }
}
