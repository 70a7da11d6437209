package amalgam.geometry;

import amalgam.error.AmalgamException;

/** A line with a direction of length 1. */
public record Axis(Vector origin, Vector direction) implements Movable<Axis> {
    public static final Axis X = new Axis(Vector.ZERO, new Vector(1, 0, 0));
    public static final Axis Y = new Axis(Vector.ZERO, new Vector(0, 1, 0));
    public static final Axis Z = new Axis(Vector.ZERO, new Vector(0, 0, 1));

    /**
     * Scales the direction to length 1. The origin is in mm.
     *
     * @throws AmalgamException if the direction has no length
     */
    public Axis {
        direction = direction.normalized();
    }

    /** {@code -axis}: the same line, pointing the other way. */
    public Axis negative() {
        return new Axis(origin, direction.negative());
    }

    /** How far along the axis a point lies from its origin, in mm. */
    public double positionOf(Vector point) {
        return point.minus(origin).dot(direction);
    }

    @Override
    public Axis moved(Location location) {
        return new Axis(origin.moved(location), location.turn(direction));
    }

    @Override
    public String toString() {
        if (equals(X) || equals(Y) || equals(Z)) {
            return equals(X) ? "X" : equals(Y) ? "Y" : "Z";
        }
        return "axis(" + origin + ", " + direction + ")";
    }
}
