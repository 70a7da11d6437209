package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.PictureSettings;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.graph.Node;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A shape that is to be written, and that is valid and not empty.
 *
 * @param formats null unless the script names them
 * @param line where it was asked for
 * @param picture what the script says of its picture, by the keys of {@link PictureSettings}
 */
public record Export(
        String name, ShapeValue shape, List<String> formats, SourceLine line, Map<String, Object> picture) {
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
        // What a script gives without calling export has no line of its own.
        SourceLine blamed = line != null && line.line() == 0 ? shape.madeAt().orElse(line) : line;
        Node.attempt("export", blamed, () -> {
            Kinds.requireContent("export", shape);
            if (!shape.isValid()) {
                throw new AmalgamException("export: the kernel finds '" + name
                        + "' not valid, so nothing is written; print .valid after each step to find the one at fault");
            }
            return shape;
        });
    }

    public Export(String name, ShapeValue shape, List<String> formats, SourceLine line) {
        this(name, shape, formats, line, Map.of());
    }

    /** As a writer takes it, with the script's choices for its picture over the project's. */
    public Document document(WriteOptions options) {
        return new Document(name, shape, options.with(PictureSettings.applied(options.picture(), picture, "export: ")));
    }

    /** With choices for its picture that win over the script's. */
    public Export withPicture(Map<String, String> chosen) {
        Map<String, Object> all = new HashMap<>(picture);
        all.putAll(chosen);
        return new Export(name, shape, formats, line, all);
    }
}
