package amalgam.internal.format.writing;

import amalgam.internal.shape.ShapeValue;
import java.util.Map;

/** Writes one format. The same part always gives the same bytes. */
public interface Writer {
    /** Whether the format can hold this shape; one that cannot is left out of "all", and refused by name. */
    boolean suits(ShapeValue shape);

    /** The content of each file, by its extension, such as "stl". Warnings go to the current evaluation. */
    Map<String, byte[]> write(Document document);
}
