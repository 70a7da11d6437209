package amalgam.internal.worker;

import amalgam.error.SourceLine;
import java.io.Serializable;

/** What a job reports to the parent process while it runs. */
public interface Event extends Serializable {
    /** What the script printed. */
    record Output(String text, boolean toStandardError) implements Event {}

    /** @param operation empty while the script's own code runs; {@code line} may be null */
    record Running(String operation, SourceLine line) implements Event {}

    /** The result depends on this file, which may not exist. */
    record Input(String path) implements Event {}

    /** Which strategy an operation used, for {@code --debug}; {@code line} may be null. */
    record Trace(String text, SourceLine line) implements Event {}

    record Warning(Problem problem) implements Event {}
}
