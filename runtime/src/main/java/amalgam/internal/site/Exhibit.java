package amalgam.internal.site;

import amalgam.internal.build.BomRow;
import amalgam.internal.build.OutputFile;
import amalgam.internal.build.SidecarText;
import amalgam.internal.format.guide.GuideStep;
import amalgam.internal.support.Json;
import amalgam.internal.viewer.DisplayModel;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * All that a site shows of one export.
 *
 * @param description its sidecar, but for the files
 * @param files its downloads, with its drawing
 * @param picture null for a shape that cannot be drawn, and so are the thumbnail and the model
 * @param prints what of it is to be printed
 */
record Exhibit(
        String name,
        Map<String, Object> description,
        List<OutputFile> files,
        byte[] picture,
        byte[] thumbnail,
        DisplayModel model,
        List<BomRow> rows,
        List<Print> prints,
        List<GuideStep> steps)
        implements Serializable {
    /**
     * One kind of piece, ready for a slicer.
     *
     * @param key the same for the same piece, in whichever export
     * @param quantity 0 if it is only another way to print pieces that are listed too
     * @param material empty if it has none
     * @param files by extension
     */
    record Print(String key, String name, int quantity, String material, Map<String, byte[]> files)
            implements Serializable {}

    SidecarText text() {
        return new SidecarText(description);
    }

    /** Several bodies that are printed as one are no assembly. */
    boolean isAssembly() {
        List<?> pieces = Json.asArray(description.get("pieces"));
        return pieces.size() > 1
                || pieces.stream()
                        .anyMatch(piece -> ((Number) Json.asObject(piece).get("quantity")).intValue() > 1);
    }
}
