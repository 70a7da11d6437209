package amalgam.internal.repl;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * What was typed at one prompt, or loaded from one file.
 *
 * @param name "input-3", or the file's absolute path
 */
record ReplInput(String name, String text) implements Serializable {
    /** Where its relative paths start. */
    Path folder() {
        return Path.of(name).toAbsolutePath().getParent();
    }
}
