package amalgam.geometry;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;

/** A point or a direction. */
public record Vector(double x, double y, double z) implements Movable<Vector> {
    public static final Vector ZERO = new Vector(0, 0, 0);

    public Vector {
        // Adding zero turns -0 into 0, so that equal vectors are equal.
        x = Checks.finite("vector", "x", x) + 0.0;
        y = Checks.finite("vector", "y", y) + 0.0;
        z = Checks.finite("vector", "z", z) + 0.0;
    }

    /** From two or three numbers; z is otherwise 0. */
    public static Vector of(double... xyz) {
        if (xyz.length != 2 && xyz.length != 3) {
            throw new AmalgamException(
                    "a point is [x, y] or [x, y, z], but this has " + Numbers.count(xyz.length, "number"));
        }
        return new Vector(xyz[0], xyz[1], xyz.length == 3 ? xyz[2] : 0);
    }

    @Doc("`a + b`; also `a - b`, `-a`, `a * 2` and `a / 2`. The right side may be a list of numbers.")
    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector multiply(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    public Vector div(double divisor) {
        return new Vector(x / divisor, y / divisor, z / divisor);
    }

    public Vector negative() {
        return multiply(-1);
    }

    @Doc("The scalar product.")
    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    @Doc("The vector product.")
    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    @Doc("Its length.")
    public double getLength() {
        return Math.sqrt(dot(this));
    }

    @Doc("The distance to another point.")
    public double distanceTo(Vector other) {
        return minus(other).getLength();
    }

    @Doc("The same direction, with length 1.")
    public Vector normalized() {
        if (getLength() < Tolerance.ZERO) {
            throw new AmalgamException("a direction is " + this + ", which points nowhere; give it a length");
        }
        return div(getLength());
    }

    @Doc("The angle to another direction, from 0 to 180 degrees.")
    public double angleTo(Vector other) {
        return Math.toDegrees(Math.atan2(cross(other).getLength(), dot(other)));
    }

    @Doc("Whether it runs along another direction, either way.")
    public boolean isParallelTo(Vector other) {
        return normalized().cross(other.normalized()).getLength() < Tolerance.PARALLEL;
    }

    @Doc("The point turned about an axis.")
    public Vector rotated(Axis axis, double angle) {
        return moved(Location.rotation(axis, angle));
    }

    @Override
    public Vector moved(Location location) {
        return location.turn(this).plus(location.getPosition());
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }

    @Override
    public String toString() {
        return "[" + Numbers.text(x, 4) + ", " + Numbers.text(y, 4) + ", " + Numbers.text(z, 4) + "]";
    }
}
