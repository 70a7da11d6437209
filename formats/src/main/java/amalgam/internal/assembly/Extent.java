package amalgam.internal.assembly;

import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import java.util.List;

/** An oriented box, by its middle, its three axes, and half its size along each. */
record Extent(Vector middle, Vector x, Vector y, Vector z, Vector half) {
    /** A box that is given in the coordinates of a location. */
    static Extent of(BoundingBox box, Location location) {
        return new Extent(
                box.getCenter().moved(location),
                location.turn(Axis.X.direction()),
                location.turn(Axis.Y.direction()),
                location.turn(Axis.Z.direction()),
                box.getSize().div(2));
    }

    /** The box round others that is turned as a location is. */
    static Extent around(List<Extent> extents, Location location) {
        Extent frame = of(new BoundingBox(Vector.ZERO, Vector.ZERO), location);
        BoundingBox box = extents.stream()
                .map(one -> new BoundingBox(
                        new Vector(one.low(frame.x), one.low(frame.y), one.low(frame.z)),
                        new Vector(one.high(frame.x), one.high(frame.y), one.high(frame.z))))
                .reduce(BoundingBox::plus)
                .orElseThrow();
        return of(box, Location.at(location.getPosition().negative()).multiply(location));
    }

    /** Z comes first, since what could go any way goes up. */
    List<Vector> axes() {
        return List.of(z, y, x);
    }

    Extent moved(Vector offset) {
        return new Extent(middle.plus(offset), x, y, z, half);
    }

    double diagonal() {
        return 2 * half.getLength();
    }

    double low(Vector direction) {
        return middle.dot(direction) - reach(direction);
    }

    double high(Vector direction) {
        return middle.dot(direction) + reach(direction);
    }

    /** From its middle to its end, along a direction of unit length. */
    double reach(Vector direction) {
        return half.x() * Math.abs(x.dot(direction))
                + half.y() * Math.abs(y.dot(direction))
                + half.z() * Math.abs(z.dot(direction));
    }

    /** The room between the two along a direction; negative where they overlap. */
    double gapTo(Extent other, Vector direction) {
        return Math.abs(middle.dot(direction) - other.middle.dot(direction))
                - reach(direction)
                - other.reach(direction);
    }

    /** Whether none of their axes parts them by more than a margin. */
    boolean meets(Extent other, double margin) {
        return meetsAlongOwnAxes(other, margin) && other.meetsAlongOwnAxes(this, margin);
    }

    boolean holds(Vector point) {
        return meetsAlongOwnAxes(new Extent(point, x, y, z, Vector.ZERO), 0);
    }

    private boolean meetsAlongOwnAxes(Extent other, double margin) {
        return gapTo(other, x) <= margin && gapTo(other, y) <= margin && gapTo(other, z) <= margin;
    }
}
