package amalgam.internal.math;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import java.util.Optional;

/** Any linear map and a shift, given by where the three axes and the origin go. */
public record Affine(Vector x, Vector y, Vector z, Vector origin) {
    public static final Affine IDENTITY = scale(1, 1, 1);

    public static Affine scale(double x, double y, double z) {
        return new Affine(new Vector(x, 0, 0), new Vector(0, y, 0), new Vector(0, 0, z), Vector.ZERO);
    }

    public static Affine scale(double factor) {
        return scale(factor, factor, factor);
    }

    public static Affine shift(Vector by) {
        return new Affine(IDENTITY.x, IDENTITY.y, IDENTITY.z, by);
    }

    /** A shift within XY. */
    public static Affine shift(double x, double y) {
        return shift(Vector.of(x, y));
    }

    /** Counter-clockwise about Z. */
    public static Affine turn(double degrees) {
        return of(Location.rotation(Axis.Z, degrees));
    }

    public static Affine of(Location location) {
        return of(location.toMatrix());
    }

    /** From a 3 x 4 matrix for column vectors, row by row. */
    public static Affine of(double... m) {
        return new Affine(
                new Vector(m[0], m[4], m[8]),
                new Vector(m[1], m[5], m[9]),
                new Vector(m[2], m[6], m[10]),
                new Vector(m[3], m[7], m[11]));
    }

    public double[] toMatrix() {
        return new double[] {
            x.x(), y.x(), z.x(), origin.x(), x.y(), y.y(), z.y(), origin.y(), x.z(), y.z(), z.z(), origin.z()
        };
    }

    public Vector point(Vector point) {
        return direction(point).plus(origin);
    }

    public Vector direction(Vector direction) {
        return x.multiply(direction.x()).plus(y.multiply(direction.y())).plus(z.multiply(direction.z()));
    }

    /** The map that does {@code first}, then this. */
    public Affine after(Affine first) {
        return new Affine(direction(first.x), direction(first.y), direction(first.z), point(first.origin));
    }

    /** Negative for a mirror. */
    public double determinant() {
        return x.cross(y).dot(z);
    }

    /** The same as a rigid move, unless it mirrors, or stretches by more than {@code slack} of a length. */
    public Optional<Location> rigid(double slack) {
        boolean rigid = Math.abs(x.getLength() - 1) < slack
                && Math.abs(y.getLength() - 1) < slack
                && Math.abs(x.dot(y)) < slack
                && x.cross(y).distanceTo(z) < slack;
        return rigid ? Optional.of(new Plane(origin, x.cross(y), x).getLocation()) : Optional.empty();
    }
}
