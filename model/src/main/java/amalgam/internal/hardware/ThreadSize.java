package amalgam.internal.hardware;

import amalgam.geometry.Vector;
import java.util.Map;

/**
 * A row of the table of threads. Lengths are in mm.
 *
 * @param holes the diameter of its hole by the name of a fit; a fit with no published figure is missing
 */
public record ThreadSize(String name, double diameter, double pitch, Map<String, Double> holes) {
    /** The size that a name such as "M3" or "M3x4" starts with. */
    public static ThreadSize of(String word, String name) {
        Row row = SizeTables.current().row(word, Family.THREAD, null, name.replaceFirst("(?<=\\d)[^\\d.,].*", ""));
        row.requireLess("pitch", "diameter");
        return new ThreadSize(
                row.size(),
                row.number("diameter"),
                row.number("pitch"),
                row.numbers("fine", "medium", "coarse", "tap"));
    }

    /** Along Z, between two heights. */
    public Threaded outside(double start, double end) {
        return new Threaded(false, name, diameter, pitch, new Vector(0, 0, start), new Vector(0, 0, end), false);
    }

    /** Along Z from its mouth; it rises if the depth is negative. */
    public Threaded inside(Vector mouth, double depth, boolean blind) {
        return new Threaded(true, name, diameter, pitch, mouth, mouth.minus(new Vector(0, 0, depth)), blind);
    }
}
