package amalgam.internal.hardware;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;

/**
 * A stretch of thread on a bought part, whether or not its body shows it. Lengths are in mm.
 *
 * @param inside whether it is a threaded hole
 * @param size such as "M3"
 * @param start on its axis: the end nearest a screw's head, or the mouth of a hole
 * @param end a screw's tip, or the other end of a hole
 * @param blind whether a hole is closed at its end
 */
public record Threaded(
        boolean inside, String size, double diameter, double pitch, Vector start, Vector end, boolean blind) {
    Threaded moved(Location location) {
        return new Threaded(inside, size, diameter, pitch, start.moved(location), end.moved(location), blind);
    }
}
