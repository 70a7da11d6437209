package amalgam.error;

import java.util.Optional;

/** A failure that the user can mend. Its message names the operation, the value at fault and a remedy. */
public class AmalgamException extends RuntimeException {
    private SourceLine sourceLine;

    /** A failure with a message for the user. */
    public AmalgamException(String message) {
        super(message);
    }

    /** A failure with a message for the user, and the cause behind it. */
    public AmalgamException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The line at fault, where it is not simply the script line that was running. */
    public Optional<SourceLine> sourceLine() {
        return Optional.ofNullable(sourceLine);
    }

    /** Blames a line, unless one is blamed already or {@code line} is null. */
    public AmalgamException at(SourceLine line) {
        if (sourceLine == null) {
            sourceLine = line;
        }
        return this;
    }
}
