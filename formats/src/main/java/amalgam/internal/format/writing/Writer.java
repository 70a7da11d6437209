package amalgam.internal.format.writing;

import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Content;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes one format. The same part always gives the same bytes. */
public interface Writer {
    /** Whether the format can hold this shape; one that cannot is left out of "all", and refused by name. */
    boolean suits(ShapeValue shape);

    /** The content of each file, by its extension, such as "stl". Warnings go to the current evaluation. */
    Map<String, byte[]> write(Document document);

    /**
     * The same, but a writer of large files leaves the making of the bytes until they are asked for. That needs no
     * evaluation, so any thread may do it.
     */
    default Map<String, Content> prepare(Document document) {
        Map<String, Content> contents = new LinkedHashMap<>();
        write(document).forEach((extension, bytes) -> contents.put(extension, Content.of(bytes)));
        return contents;
    }
}
