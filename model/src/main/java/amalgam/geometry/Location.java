package amalgam.geometry;

import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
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

    public static Location at(Vector position) {
        return new Location(position, Axis.X.direction(), Axis.Y.direction(), Axis.Z.direction());
    }

    public static Location at(double x, double y, double z) {
        return at(new Vector(x, y, z));
    }

    /** Turns about X, then about the turned Y, then about the twice-turned Z. */
    public static Location rotation(double x, double y, double z) {
        return rotation(Axis.X, x).multiply(rotation(Axis.Y, y)).multiply(rotation(Axis.Z, z));
    }

    /** Counter-clockwise, seen with the axis pointing at you. Quarter turns are exact. */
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

    @Doc("Where it takes the origin.")
    public Vector getPosition() {
        return position;
    }

    @Doc("Where it takes XY.")
    public Plane getPlane() {
        return new Plane(position, z, x);
    }

    @Doc("The location that undoes it.")
    public Location inverse() {
        return new Location(
                new Vector(-x.dot(position), -y.dot(position), -z.dot(position)),
                new Vector(x.x(), y.x(), z.x()),
                new Vector(x.y(), y.y(), z.y()),
                new Vector(x.z(), y.z(), z.z()));
    }

    @Doc("A direction, turned but not shifted.")
    public Vector turn(Vector direction) {
        return x.multiply(direction.x()).plus(y.multiply(direction.y())).plus(z.multiply(direction.z()));
    }

    @Doc("`location * shape`: the shape, moved. It places points, planes, locations and lists of them too.")
    public <T> T multiply(Movable<T> thing) {
        return thing.moved(this);
    }

    @Override
    public Location moved(Location outer) {
        return new Location(position.moved(outer), outer.turn(x), outer.turn(y), outer.turn(z));
    }

    /** The 3 x 4 matrix for column vectors, row by row. */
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
