package amalgam.internal.format.writing;

import amalgam.material.Color;
import java.io.Serializable;

/** All that a writer needs to know besides the shape. */
public record WriteOptions(String projectName, Tolerances mesh, Sheet sheet, Brand brand) implements Serializable {
    public static final WriteOptions DEFAULTS = new WriteOptions(
            "Amalgam",
            new Tolerances(0.01, 0.2),
            new Sheet("auto", true),
            new Brand("Amalgam CAD", "", Color.of("#B0B0B0"), Color.of("#FFFFFF")));

    /** How far a mesh may stray from the exact shape: in millimetres, and in radians between neighbouring facets. */
    public record Tolerances(double linear, double angular) implements Serializable {}

    /** @param size "A4", "A3" or "auto" */
    public record Sheet(String size, boolean firstAngle) implements Serializable {}

    /** @param label may be empty */
    public record Brand(String application, String label, Color bodyColor, Color accentColor) implements Serializable {}
}
