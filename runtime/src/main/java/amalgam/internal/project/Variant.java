package amalgam.internal.project;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names a set of parameter values in amalgam.toml, whose exports have a folder of their own.
 *
 * @param name null for the project as it is without one
 */
public record Variant(String name) implements Serializable {
    public static final Variant NONE = new Variant(null);

    /** Stands for each variant in turn. */
    public static final String ALL = "all";

    private static final Pattern PLAIN =
            Pattern.compile("[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N}_.+ -]{0,62}[\\p{L}\\p{M}\\p{N}_+])?");
    private static final List<String> OTHER_FOLDERS = List.of("meta", "bom");

    public Variant {
        if (name != null && !PLAIN.matcher(name).matches()) {
            throw new AmalgamException("the variant '" + name.replaceAll("\\p{Cc}", "?")
                    + "' could not name a folder; use up to 64 letters, digits, _ and -");
        }
        if (ALL.equalsIgnoreCase(name)) {
            throw new AmalgamException(
                    "a variant cannot be called '" + name + "', which stands for each of them; rename it");
        }
        if (name != null
                && Stream.concat(
                                OTHER_FOLDERS.stream(),
                                Stream.of(Format.values()).map(Format::folder))
                        .anyMatch(folder -> folder.equalsIgnoreCase(name))) {
            throw new AmalgamException("a variant cannot be called '" + name
                    + "', since exports/ has a folder of that name for its own files; rename it");
        }
    }

    public boolean isNamed() {
        return name != null;
    }

    /** Where its exports go, given where those of the project go. */
    public Path within(Path exports) {
        return isNamed() ? exports.resolve(name) : exports;
    }

    /** What to add to a command to choose it: nothing, or text that starts with a space. */
    public String flag() {
        return isNamed() ? " --variant " + (name.contains(" ") ? '"' + name + '"' : name) : "";
    }
}
