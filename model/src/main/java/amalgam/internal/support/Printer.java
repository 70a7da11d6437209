package amalgam.internal.support;

import java.io.Serializable;
import java.util.List;

/**
 * The {@code [printer]} of amalgam.toml. Lengths are in mm.
 *
 * @param bed the width, depth and height that it can print; empty where the project does not say
 * @param clearance what a hole for a bought part adds to its radius
 * @param overhang the most degrees from the vertical that a surface may lean with no support
 * @param bridge the longest gap that it can span
 */
public record Printer(List<Double> bed, double nozzle, double clearance, double overhang, double bridge)
        implements Serializable {
    public static final Printer DEFAULT = new Printer(List.of(), 0.4, 0, 45, 25);
}
