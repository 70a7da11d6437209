package amalgam.internal.assist;

import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;

/**
 * Something that a script can name.
 *
 * @param signature how it is written, on one line
 * @param doc in Markdown; may be empty
 * @param place null unless a script defines it
 */
public record Symbol(String name, Kind kind, String signature, String doc, List<Argument> arguments, Place place) {
    public enum Kind {
        WORD,
        METHOD,
        PROPERTY,
        VARIABLE,
        CONSTANT,
        TYPE,
        OPTION,
        VALUE,
        FILE
    }

    /** How a call gives an argument. */
    public enum Passing {
        REQUIRED,
        OMITTABLE,
        SPREAD,
        NAMED
    }

    /** @param label as it stands in the signature */
    public record Argument(String name, String label, String doc, Type type, Passing passing) {
        Symbol asOption() {
            return of(name, Kind.OPTION, name + ":", doc);
        }
    }

    /** A stretch of a script. {@code file} is null for one that is not saved. */
    public record Place(Path file, String text, int start, int end) {}

    static Symbol of(String name, Kind kind, String signature, String doc) {
        return new Symbol(name, kind, signature, doc, List.of(), null);
    }

    static Symbol of(String name, Kind kind) {
        return of(name, kind, "", "");
    }
}
