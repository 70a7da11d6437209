package amalgam.internal.ops.hulls;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Optional;

/** A ball; a point is one of radius zero. */
record Ball(Vector center, double radius) {
    /** The ball of a spherical face. Equal radii are made equal to the last bit, or cylinders would become cones. */
    static Ball of(Topo face) {
        double[] round = Geometry.round(face);
        return new Ball(
                ShapeQueries.vector(round, 1),
                Math.rint(round[0] / Tolerance.ROUNDING) / Math.rint(1 / Tolerance.ROUNDING));
    }

    /** The ball that a solid is, if it is one. */
    static Optional<Ball> filling(Topo piece) {
        return piece.type() == TopoType.SOLID && piece.count(TopoType.FACE) == 1
                ? piece.subShapes(TopoType.FACE).stream()
                        .filter(face -> Geometry.type(face) == Geometry.Type.SPHERE)
                        .map(Ball::of)
                        .findFirst()
                : Optional.empty();
    }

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
