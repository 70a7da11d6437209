package amalgam.internal.repl;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Where inputs come from. */
interface InputSource extends Closeable {
    /** One whole input or command; nothing at the end. */
    Optional<String> next() throws IOException;
}
