package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.graph.Node;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A shape that is to be written, and that is valid and not empty.
 *
 * @param formats null unless the script names them
 * @param line where it was asked for
 */
public record Export(String name, ShapeValue shape, List<String> formats, SourceLine line) {
    private static final int MAX_NAME_BYTES = 200;

    public Export {
        if (name.isBlank()
                || name.startsWith(".")
                || !name.equals(name.strip())
                || name.chars().anyMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c))
                || name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES
                || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
            throw new AmalgamException(
                            "export: the name '" + name.replaceAll("\\p{Cc}", "?")
                                    + "' is not a plain file name; use up to " + MAX_NAME_BYTES
                                    + " bytes, with no slash, no dot at the start and no space at either end. --out chooses the folder")
                    .at(line);
        }
        Node.attempt("export", line, () -> {
            Kinds.requireContent("export", shape);
            if (!shape.isValid()) {
                throw new AmalgamException("export: the kernel finds '" + name
                        + "' not valid, so nothing is written; print .valid after each step to find the one at fault");
            }
            return shape;
        });
    }
}
