package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.ops.topology.Turns;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Convexity;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import java.util.Objects;
import java.util.function.Predicate;

/** The tests by which a {@link Selection} is filtered. Tolerances are in degrees. */
final class Criteria {
    /** What {@link Vector#isParallelTo} allows. */
    private static final double PARALLEL = Math.toDegrees(Tolerance.PARALLEL);

    private Criteria() {}

    static Predicate<Shape> along(Axis axis, double tolerance) {
        return shape -> isAll(shape, 1, GeomType.LINE)
                ? shape.edges().stream().allMatch(edge -> isParallel(edge.tangentAt(0), axis.direction(), tolerance))
                : faces(shape, axis.direction(), tolerance);
    }

    /** A curve may rise above the plane by as much as its breadth allows at that slope. */
    static Predicate<Shape> parallelTo(Plane plane, double tolerance) {
        return shape -> {
            if (!Objects.equals(shape.getDimension(), 1)) {
                return faces(shape, plane.normal(), tolerance);
            }
            Vector size =
                    shape.moved(plane.getLocation().inverse()).getBoundingBox().getSize();
            return size.z() < Tolerance.ON + Math.hypot(size.x(), size.y()) * Math.tan(Math.toRadians(tolerance));
        };
    }

    static Predicate<Shape> of(GeomType type) {
        return shape -> isAll(shape, 1, type) || isAll(shape, 2, type);
    }

    static Predicate<Shape> of(Convexity convexity, double tolerance) {
        return shape -> {
            double turn = turnAt(ShapeValue.of(shape));
            return convexity
                    == (Math.abs(turn) <= tolerance
                            ? Convexity.SMOOTH
                            : turn > 0 ? Convexity.CONVEX : Convexity.CONCAVE);
        };
    }

    private static double turnAt(ShapeValue part) {
        return part.owner()
                .flatMap(owner -> owner.leaves().stream()
                        .flatMap(leaf -> Turns.at(part.topo(), leaf.topo()).stream())
                        .findFirst())
                .orElseThrow(() ->
                        new AmalgamException("filterBy: a Convexity belongs to an edge of a solid or a corner"
                                + " of a flat face, but this is " + Kinds.describe(part) + " at " + part.getCenter()
                                + part.owner()
                                        .map(owner -> " of " + Kinds.describe(owner))
                                        .orElse(" on its own")
                                + "; select with solid.edges() or face.vertices()"));
    }

    private static boolean faces(Shape shape, Vector direction, double tolerance) {
        return isAll(shape, 2, GeomType.PLANE)
                && shape.faces().stream().allMatch(face -> isParallel(face.getNormal(), direction, tolerance));
    }

    private static boolean isParallel(Vector one, Vector other, double tolerance) {
        double angle = one.angleTo(other);
        return Math.min(angle, 180 - angle) < Math.max(PARALLEL, tolerance + Tolerance.ROUNDING);
    }

    private static boolean isAll(Shape shape, int dimension, GeomType type) {
        return Objects.equals(shape.getDimension(), dimension)
                && (dimension == 1 ? shape.edges() : shape.faces())
                        .stream().allMatch(part -> part.getGeomType() == type);
    }
}
