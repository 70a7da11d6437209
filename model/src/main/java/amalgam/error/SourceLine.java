package amalgam.error;

import java.io.Serializable;

/**
 * A line of a script or of another file that a user wrote.
 *
 * @param file the file's path
 * @param line counted from 1; 0 stands for the file as a whole
 */
public record SourceLine(String file, int line) implements Serializable {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
