package amalgam.internal.format.drawing;

import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.hlr.Body;
import amalgam.internal.hlr.Camera;

/**
 * Something that turns about an axis, in the world's coordinates.
 *
 * @param from where it begins on its axis, and {@code to} where it ends
 * @param side the direction in which the rim of a half round lies; zero for a whole one
 */
record Round(Vector from, Vector to, Vector direction, double radius, Vector side) {
    Round(Vector from, Vector to, Vector direction, double radius) {
        this(from, to, direction, radius, Vector.ZERO);
    }

    /** A circle of a sketch. */
    static Round of(Conic circle, Plane plane) {
        Vector center =
                plane.multiply(new Vector(circle.center().x(), circle.center().y(), 0));
        return new Round(center, center, plane.normal(), circle.majorRadius());
    }

    Round facing(Vector newSide) {
        return new Round(from, to, direction, radius, newSide);
    }

    Round moved(Location location) {
        return new Round(
                from.moved(location), to.moved(location), location.turn(direction), radius, location.turn(side));
    }

    Vector middle() {
        return from.plus(to).div(2);
    }

    /** 1 when it is seen along its axis, and 0 from the side. */
    double alignment(Camera camera) {
        return Math.abs(camera.direction(direction).height());
    }

    /** The end that is nearer to the viewer. */
    Vector nearEnd(Camera camera) {
        return camera.direction(from.minus(to)).height() > 0 ? from : to;
    }

    boolean isEndOn(Camera camera) {
        return camera.direction(direction).length() < Body.EDGE_ON;
    }
}
