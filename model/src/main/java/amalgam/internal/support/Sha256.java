package amalgam.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** SHA-256 digests, in lower-case hex. */
public final class Sha256 {
    private static final int PIECE_BYTES = 1 << 16;

    private Sha256() {}

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(digest().digest(bytes));
    }

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static String of(Path file) {
        MessageDigest digest = digest();
        try (InputStream in = Files.newInputStream(file)) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /**
     * Whether a digest is that of a file, or of the same text with other line ends, as git converts them from one system
     * to another. Like git, it takes a file with a zero byte or a lone carriage return for no text.
     */
    public static boolean matches(Object expected, Path file) {
        if (of(file).equals(expected)) {
            return true;
        }
        MessageDigest linux = digest();
        MessageDigest windows = digest();
        try (InputStream in = Files.newInputStream(file)) {
            for (String piece = piece(in); !piece.isEmpty(); piece = piece(in)) {
                String text = piece.replace("\r\n", "\n");
                if (text.indexOf('\0') >= 0 || text.indexOf('\r') >= 0) {
                    return false;
                }
                linux.update(text.getBytes(StandardCharsets.ISO_8859_1));
                windows.update(text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
        return Stream.of(linux, windows)
                .anyMatch(digest -> HexFormat.of().formatHex(digest.digest()).equals(expected));
    }

    /** The next bytes, a character each, never cut within a line end. */
    private static String piece(InputStream in) throws IOException {
        String piece = new String(in.readNBytes(PIECE_BYTES), StandardCharsets.ISO_8859_1);
        return piece.endsWith("\r") ? piece + new String(in.readNBytes(1), StandardCharsets.ISO_8859_1) : piece;
    }

    /** Of the content, which is made once and also written to the spool. */
    public static String ofCopied(Content content, Spool copy) {
        MessageDigest digest = digest();
        try {
            content.writeTo(new DigestOutputStream(copy, digest));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
