package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Survey;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.DoubleSummaryStatistics;

/**
 * A cylinder or a cone, and its surface laid flat on XY with all lengths kept.
 *
 * @param frame its normal is the axis, which points up unless it is level, and the flat origin lies {@code radius} along its x
 * @param halfAngle in radians; positive where it widens along the axis
 * @param inward whether the face looks towards the axis, as that of a bore does
 */
public record Development(Plane frame, double radius, double halfAngle, boolean inward) {
    private static final Vector UP = new Vector(0, 0, 1);

    /** With the flat origin at the point of a face's surface that is nearest to {@code at}; if null, at its front. */
    public static Development of(Topo face, Vector at) {
        Geometry.Type type = Geometry.type(face);
        if (type != Geometry.Type.CYLINDER && type != Geometry.Type.CONE) {
            throw new AmalgamException(
                    "wrap: " + SubShapes.describe(face) + " is not a cylinder or a cone, and only those"
                            + " take a sketch with its lengths kept; select one with filterBy(GeomType.CYLINDER), or use project");
        }
        double[] round = Geometry.round(face);
        Axis own = new Axis(ShapeQueries.vector(round, 1), ShapeQueries.vector(round, 4));
        Axis axis = own.direction().dot(UP) < -Tolerance.PARALLEL ? own.negative() : own;
        Vector sample = ShapeQueries.pointOn(face);
        Vector normal = ShapeQueries.normal(face, sample);
        double outward = normal.dot(radial(axis, sample).normalized());
        double slope = type == Geometry.Type.CONE ? -normal.dot(axis.direction()) / outward : 0;
        Vector wanted = at == null ? front(face, axis, sample, slope) : at;
        if (radial(axis, wanted).getLength() < Tolerance.ON) {
            throw new AmalgamException("wrap: at is " + at + ", which lies on the axis; give a point on the face");
        }
        double rise = axis.positionOf(wanted) - axis.positionOf(sample);
        double further = radial(axis, wanted).getLength() - radial(axis, sample).getLength();
        double level = (rise + slope * further) / (1 + slope * slope);
        double radius = radial(axis, sample).getLength() + slope * level;
        if (radius < Tolerance.GAP) {
            throw new AmalgamException(
                    "wrap: at is " + at + ", which lies at or beyond the cone's tip; give a point on the face");
        }
        Vector center = axis.origin().plus(axis.direction().multiply(axis.positionOf(sample) + level));
        return new Development(
                new Plane(center, axis.direction(), radial(axis, wanted)), radius, Math.atan(slope), outward < 0);
    }

    /** A flat point's angle about the axis, in radians, and its distance along the surface's straight lines. */
    Vector polar(Vector flat) {
        double x = bend() * flat.x();
        double y = 1 + bend() * flat.y();
        return Vector.of(
                halfAngle == 0 ? flat.x() / radius : Math.atan2(x, y) / Math.sin(halfAngle),
                (x * flat.x() + (1 + y) * flat.y()) / (1 + Math.hypot(x, y)));
    }

    /** The flat point at an angle and a distance. */
    Vector flat(double angle, double along) {
        double turn = angle * Math.sin(halfAngle);
        return halfAngle == 0
                ? Vector.of(angle * radius, along)
                : Vector.of(Math.sin(turn), Math.cos(turn))
                        .multiply(along + 1 / bend())
                        .minus(Vector.of(0, 1 / bend()));
    }

    /** Where a flat point goes. */
    Vector rolled(Vector flat) {
        Vector polar = polar(flat);
        double reach = radius + polar.y() * Math.sin(halfAngle);
        return frame.multiply(
                new Vector(reach * Math.cos(polar.x()), reach * Math.sin(polar.x()), polar.y() * Math.cos(halfAngle)));
    }

    /** One over the distance from a cone's tip to the flat origin. */
    double bend() {
        return Math.sin(halfAngle) / radius;
    }

    /** Halfway along the face: in its middle, or if it goes all round, towards -Y, or else up. */
    private static Vector front(Topo face, Axis axis, Vector sample, double slope) {
        DoubleSummaryStatistics levels =
                Samples.corners(face).stream().mapToDouble(axis::positionOf).summaryStatistics();
        Vector side = radial(axis, ShapeQueries.center(face));
        boolean allRound = Survey.faces(face).get(0).turn()[12] > 2 * Math.PI - Tolerance.GAP;
        Vector towards =
                allRound ? (axis.direction().isParallelTo(Axis.Y.direction()) ? UP : new Vector(0, -1, 0)) : side;
        Vector middle = axis.origin().plus(axis.direction().multiply((levels.getMin() + levels.getMax()) / 2));
        double reach = radial(axis, sample).getLength() + slope * (axis.positionOf(middle) - axis.positionOf(sample));
        return middle.plus(new Plane(middle, axis.direction(), towards).xDir().multiply(reach));
    }

    private static Vector radial(Axis axis, Vector point) {
        return point.minus(axis.origin()).minus(axis.direction().multiply(axis.positionOf(point)));
    }
}
