package amalgam.geometry;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.io.Serializable;

/** A point or a direction. */
public record Vector(double x, double y, double z) implements Movable<Vector>, Serializable {
    public static final Vector ZERO = new Vector(0, 0, 0);

    /**
     * Checks the coordinates, which for a point are in mm.
     *
     * @throws AmalgamException if one is not finite
     */
    public Vector {
        // Adding zero turns -0 into 0, so that equal vectors are equal.
        x = Checks.finite("vector", "x", x) + 0.0;
        y = Checks.finite("vector", "y", y) + 0.0;
        z = Checks.finite("vector", "z", z) + 0.0;
    }

    /**
     * A vector of two or three numbers; with two, z is 0.
     *
     * @throws AmalgamException for any other number of them
     */
    public static Vector of(double... xyz) {
        if (xyz.length != 2 && xyz.length != 3) {
            throw new AmalgamException(
                    "a point is [x, y] or [x, y, z], but this has " + Numbers.count(xyz.length, "number"));
        }
        return new Vector(xyz[0], xyz[1], xyz.length == 3 ? xyz[2] : 0);
    }

    /** {@code a + b}: the sum. In a script, the right side of {@code +} and {@code -} may be a list of numbers. */
    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    /** {@code a - b}: the difference. */
    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    /** {@code a * 2}: the vector scaled. */
    public Vector multiply(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    /**
     * {@code a / 2}: the vector divided.
     *
     * @throws AmalgamException if the divisor is 0
     */
    public Vector div(double divisor) {
        return new Vector(x / divisor, y / divisor, z / divisor);
    }

    /** {@code -a}: the opposite vector. */
    public Vector negative() {
        return multiply(-1);
    }

    /** The scalar product. */
    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The vector product. */
    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Its length. */
    public double getLength() {
        return Math.sqrt(dot(this));
    }

    /** The distance to another point, in mm. */
    public double distanceTo(Vector other) {
        return minus(other).getLength();
    }

    /**
     * The same direction, with length 1.
     *
     * @throws AmalgamException if it has no length
     */
    public Vector normalized() {
        if (getLength() < Tolerance.ZERO) {
            throw new AmalgamException("a direction is " + this + ", which has no length; give one such as [0, 0, 1]");
        }
        return div(getLength());
    }

    /** The angle to another direction, from 0 to 180 degrees. */
    public double angleTo(Vector other) {
        return Math.toDegrees(Math.atan2(cross(other).getLength(), dot(other)));
    }

    /**
     * Whether it runs along another direction, either way.
     *
     * @throws AmalgamException if either has no length
     */
    public boolean isParallelTo(Vector other) {
        return normalized().cross(other.normalized()).getLength() < Tolerance.PARALLEL;
    }

    /** The point turned about an axis, by an angle in degrees. */
    public Vector rotated(Axis axis, double angle) {
        return moved(Location.rotation(axis, angle));
    }

    @Override
    public Vector moved(Location location) {
        return location.turn(this).plus(location.getPosition());
    }

    /** Its x, y and z. */
    public double[] toArray() {
        return new double[] {x, y, z};
    }

    @Override
    public String toString() {
        return "[" + Numbers.text(x, 4) + ", " + Numbers.text(y, 4) + ", " + Numbers.text(z, 4) + "]";
    }
}
