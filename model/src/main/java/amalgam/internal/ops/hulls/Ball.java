package amalgam.internal.ops.hulls;

import amalgam.geometry.Vector;
import amalgam.internal.support.Tolerance;

/** A ball; a point is one of radius zero. */
record Ball(Vector center, double radius) {
    /** Where its surface has this unit normal. */
    Vector at(Vector normal) {
        return center.plus(normal.multiply(radius));
    }

    /** How far it reaches along a unit direction. */
    double support(Vector direction) {
        return center.dot(direction) + radius;
    }

    boolean holds(Ball other) {
        return center.distanceTo(other.center) + other.radius <= radius + Tolerance.TOUCHING;
    }
}
