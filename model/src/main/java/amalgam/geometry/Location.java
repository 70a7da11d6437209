package amalgam.geometry;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Checks;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A rigid move: a turn about the origin, then a shift. {@code a * b} does b first, within a's coordinates. */
public final class Location implements Movable<Location> {
    public static final Location ORIGIN = at(Vector.ZERO);

    private final Vector position;
    private final Vector x;
    private final Vector y;
    private final Vector z;

    Location(Vector position, Vector x, Vector y, Vector z) {
        Checks.distance("location", "x", position.x());
        Checks.distance("location", "y", position.y());
        Checks.distance("location", "z", position.z());
        this.position = position;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /**
     * A shift to a position, with no turn.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a coordinate is beyond 10,000,000
     */
    public static Location at(Vector position) {
        return new Location(position, Axis.X.direction(), Axis.Y.direction(), Axis.Z.direction());
    }

    /** As {@link #at(Vector)}. */
    public static Location at(double x, double y, double z) {
        return at(new Vector(x, y, z));
    }

    /**
     * A turn about the world's origin: about X, then about the turned Y, then about the twice-turned Z.
     *
     * <p>Angles are in degrees.
     *
     * @throws AmalgamException if an angle is not finite
     */
    public static Location rotation(double x, double y, double z) {
        return rotation(Axis.X, x).multiply(rotation(Axis.Y, y)).multiply(rotation(Axis.Z, z));
    }

    /**
     * A turn about an axis, counter-clockwise as the axis points at you. Quarter turns are exact.
     *
     * <p>Angles are in degrees.
     *
     * @throws AmalgamException if the angle is not finite
     */
    public static Location rotation(Axis axis, double angle) {
        double radians = Math.toRadians(Checks.finite("rotation", "angle", angle) % 360);
        boolean quarters = angle % 90 == 0;
        double cos = quarters ? Math.rint(Math.cos(radians)) : Math.cos(radians);
        double sin = quarters ? Math.rint(Math.sin(radians)) : Math.sin(radians);
        Vector pole = axis.direction();
        UnaryOperator<Vector> turn =
                v -> v.multiply(cos).plus(pole.cross(v).multiply(sin)).plus(pole.multiply(pole.dot(v) * (1 - cos)));
        return new Location(
                axis.origin().minus(turn.apply(axis.origin())),
                turn.apply(Axis.X.direction()),
                turn.apply(Axis.Y.direction()),
                turn.apply(Axis.Z.direction()));
    }

    /** Where it takes the origin. */
    public Vector getPosition() {
        return position;
    }

    /** Where it takes XY. */
    public Plane getPlane() {
        return new Plane(position, z, x);
    }

    /** The location that undoes it. */
    public Location inverse() {
        return new Location(
                new Vector(-x.dot(position), -y.dot(position), -z.dot(position)),
                new Vector(x.x(), y.x(), z.x()),
                new Vector(x.y(), y.y(), z.y()),
                new Vector(x.z(), y.z(), z.z()));
    }

    /** A direction, turned but not shifted. */
    public Vector turn(Vector direction) {
        return x.multiply(direction.x()).plus(y.multiply(direction.y())).plus(z.multiply(direction.z()));
    }

    /** {@code location * shape}: the shape, moved. It places points, planes, locations and lists of them too. */
    public <T> T multiply(Movable<T> thing) {
        return thing.moved(this);
    }

    @Override
    public Location moved(Location outer) {
        return new Location(position.moved(outer), outer.turn(x), outer.turn(y), outer.turn(z));
    }

    /** Its 3 × 4 matrix for column vectors, row by row. The last column is the shift in mm. */
    public double[] toMatrix() {
        return new double[] {
            x.x(), y.x(), z.x(), position.x(), x.y(), y.y(), z.y(), position.y(), x.z(), y.z(), z.z(), position.z()
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Location location && Arrays.equals(toMatrix(), location.toMatrix());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toMatrix());
    }

    @Override
    public String toString() {
        return "location at " + position + " with x along " + x + " and z along " + z;
    }
}
