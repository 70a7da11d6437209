package amalgam.geometry;

/**
 * A line along which a flat blank is to be bent.
 *
 * @param start one end of the middle line of the bend, in mm
 * @param end its other end
 * @param toward the direction, square to the blank, of the side that is inside the bend
 * @param angle the degrees by which the sheet turns, so 90 for a right angle and 180 for a hem
 * @param radius the inner radius, in mm
 */
public record Bend(Vector start, Vector end, Vector toward, double angle, double radius) implements Movable<Bend> {
    /** Whether it folds towards +Z, as the blank lies. */
    public boolean isUp() {
        return toward.z() > 0;
    }

    /** The same bend, along the line between two other points. */
    public Bend between(Vector from, Vector to) {
        return new Bend(from, to, toward, angle, radius);
    }

    /** The bend of the blank, once that is moved. */
    @Override
    public Bend moved(Location location) {
        return new Bend(start.moved(location), end.moved(location), location.turn(toward), angle, radius);
    }
}
