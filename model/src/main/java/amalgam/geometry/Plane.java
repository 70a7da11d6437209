package amalgam.geometry;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;

/** A plane with its own coordinates. A constant's name gives its local x and y, so {@code XZ} faces -Y. */
public record Plane(Vector origin, Vector normal, Vector xDir) implements Movable<Plane> {
    public static final Plane XY = spanning(Axis.X, Axis.Y);
    public static final Plane XZ = spanning(Axis.X, Axis.Z);
    public static final Plane YZ = spanning(Axis.Y, Axis.Z);
    public static final Plane YX = spanning(Axis.Y, Axis.X);
    public static final Plane ZX = spanning(Axis.Z, Axis.X);
    public static final Plane ZY = spanning(Axis.Z, Axis.Y);

    /**
     * Scales the normal to length 1, and projects {@code xDir} onto the plane. The origin is in mm.
     *
     * @throws AmalgamException if a direction has no length, or {@code xDir} runs along the normal
     */
    public Plane {
        normal = normal.normalized();
        if (xDir.isParallelTo(normal)) {
            throw new AmalgamException(
                    "plane: xDir " + xDir + " runs along the normal; give a direction that lies in the plane");
        }
        xDir = xDir.minus(normal.multiply(xDir.dot(normal))).normalized();
    }

    /**
     * A plane whose x is world X projected onto it, or world Y where the normal runs along X.
     *
     * @throws AmalgamException if the normal has no length
     */
    public Plane(Vector origin, Vector normal) {
        this(origin, normal, (normal.isParallelTo(Axis.X.direction()) ? Axis.Y : Axis.X).direction());
    }

    /**
     * The plane through three points. Its origin is the first and its x points to the second; seen from the side that it
     * faces, they run counter-clockwise.
     *
     * @throws AmalgamException if they lie on one line
     */
    public static Plane through(Vector first, Vector second, Vector third) {
        Vector x = second.minus(first);
        Vector normal = x.cross(third.minus(first));
        if (normal.getLength() <= Tolerance.PARALLEL * x.getLength() * third.distanceTo(first)) {
            throw new AmalgamException("plane: " + first + ", " + second + " and " + third
                    + " lie on one line, so they fix no plane; move one of them");
        }
        return new Plane(first, normal, x);
    }

    private static Plane spanning(Axis x, Axis y) {
        return new Plane(Vector.ZERO, x.direction().cross(y.direction()), x.direction());
    }

    /** The direction of its local y. */
    public Vector getYDir() {
        return normal.cross(xDir);
    }

    /** The location that takes XY to this plane. */
    public Location getLocation() {
        return new Location(origin, xDir, getYDir(), normal);
    }

    /** The plane moved along its normal, by a distance in mm. */
    public Plane offset(double distance) {
        return new Plane(origin.plus(normal.multiply(Checks.distance("offset", "distance", distance))), normal, xDir);
    }

    /** The plane turned about an axis, by an angle in degrees. */
    public Plane rotated(Axis axis, double angle) {
        return moved(Location.rotation(axis, angle));
    }

    /** {@code -plane}: the plane facing the other way, with the same x. */
    public Plane negative() {
        return new Plane(origin, normal.negative(), xDir);
    }

    /** A point of the world in the plane's coordinates; its z is the height above the plane. */
    public Vector toLocal(Vector point) {
        Vector offset = point.minus(origin);
        return new Vector(offset.dot(xDir), offset.dot(getYDir()), offset.dot(normal));
    }

    /** {@code plane * shape}: what was modelled on XY, put on this plane. It places points and locations too. */
    public <T> T multiply(Movable<T> thing) {
        return thing.moved(getLocation());
    }

    @Override
    public Plane moved(Location location) {
        return new Plane(origin.moved(location), location.turn(normal), location.turn(xDir));
    }

    @Override
    public String toString() {
        return "plane(origin: " + origin + ", normal: " + normal + ", xDir: " + xDir + ")";
    }
}
