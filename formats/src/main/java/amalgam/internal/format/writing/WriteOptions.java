package amalgam.internal.format.writing;

import amalgam.internal.support.MeshTolerance;
import amalgam.material.Color;
import java.io.Serializable;

/**
 * All that a writer needs to know besides the shape.
 *
 * @param thumbnail whether a 3MF gets a picture
 */
public record WriteOptions(
        String projectName, MeshTolerance mesh, Sheet sheet, Brand brand, PictureOptions picture, boolean thumbnail)
        implements Serializable {
    public static final WriteOptions DEFAULTS = new WriteOptions(
            "Amalgam",
            MeshTolerance.DEFAULT,
            new Sheet("auto", true),
            new Brand("Amalgam CAD", "", Color.of("#B0B0B0"), Color.of("#FFFFFF")),
            PictureOptions.DEFAULTS,
            false);

    public WriteOptions with(PictureOptions newPicture) {
        return new WriteOptions(projectName, mesh, sheet, brand, newPicture, thumbnail);
    }

    public WriteOptions with(MeshTolerance newMesh) {
        return new WriteOptions(projectName, newMesh, sheet, brand, picture, thumbnail);
    }

    /** @param size "A4", "A3" or "auto" */
    public record Sheet(String size, boolean firstAngle) implements Serializable {}

    /** @param label may be empty */
    public record Brand(String application, String label, Color bodyColor, Color accentColor) implements Serializable {}
}
