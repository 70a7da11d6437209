package amalgam.internal.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The bytes of a file, which need not be in memory all at once. */
@FunctionalInterface
public interface Content {
    static Content of(byte[] bytes) {
        return out -> out.write(bytes);
    }

    /** Leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;

    default byte[] bytes() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try {
            writeTo(all);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all.toByteArray();
    }
}
