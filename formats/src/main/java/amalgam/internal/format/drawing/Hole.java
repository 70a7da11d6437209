package amalgam.internal.format.drawing;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import java.util.List;

/**
 * A hole or a thread.
 *
 * @param lines what its callout says
 * @param mouth the direction in which it is worked from, or zero if either will do
 */
record Hole(Round round, List<String> lines, Vector mouth) {
    Hole moved(Location location) {
        return new Hole(round.moved(location), lines, location.turn(mouth));
    }
}
