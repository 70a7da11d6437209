package amalgam.internal.repl;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The REPL's own commands, which start with a colon. */
enum MetaCommand {
    DOC("WORD", "show the reference entry of a word or a method"),
    LOAD("FILE", "run a script as one input"),
    UNDO("", "take back the last input"),
    RESET("", "forget all inputs"),
    EXPORT("[NAME] [FORMATS]", "write the latest shape, or the one in the variable NAME"),
    VIEW("", "open the viewer, which follows the latest shape"),
    SAVE("FILE", "write the inputs that succeeded as a script"),
    HELP("", "show this list"),
    QUIT("", "leave; so does Ctrl-D");

    final String arguments;
    final String purpose;

    MetaCommand(String arguments, String purpose) {
        this.arguments = arguments;
        this.purpose = purpose;
    }

    /** A colon with a space after it belongs to Groovy's {@code a ? b : c}. */
    static boolean startsLine(String text) {
        return text.matches("(?s)\\s*:\\p{L}.*");
    }

    static List<String> names() {
        return Stream.of(values()).map(MetaCommand::toString).toList();
    }

    /** Any start of a name will do, since no two share their first letter. */
    static MetaCommand named(String name) {
        return Stream.of(values())
                .filter(command -> command.toString().startsWith(name))
                .findFirst()
                .orElseThrow(
                        () -> new AmalgamException("there is no command " + name + Suggestions.hint(name, names())));
    }

    @Override
    public String toString() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }
}
