package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import amalgam.shape.Shape;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flat faces on XY that face up, centred on the origin unless said. */
public final class Faces {
    private static final int MAX_SIDES = 10_000;

    private Faces() {}

    /**
     * A disc on XY, centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the radius is not positive
     */
    public static Shape circle(double radius) {
        return oval("circle", Checks.size("circle", "radius", radius), radius);
    }

    /**
     * An elliptical face on XY, centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a radius is not positive
     */
    public static Shape ellipse(double xRadius, double yRadius) {
        return oval("ellipse", Checks.size("ellipse", "xRadius", xRadius), Checks.size("ellipse", "yRadius", yRadius));
    }

    /**
     * A rectangle on XY, centred on the origin, with its width along X.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a size is not positive
     */
    public static Shape rectangle(double width, double height) {
        return rounded("rectangle", width, height, 0);
    }

    /**
     * A rectangle with round corners on XY, centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the radius is more than half the shorter side
     */
    public static Shape rectangleRounded(double width, double height, double radius) {
        return rounded("rectangleRounded", width, height, Checks.size("rectangleRounded", "radius", radius));
    }

    /**
     * A regular polygon on XY round the origin, with a corner on +X.
     *
     * <p>Lengths are in mm. The radius reaches the corners if {@code majorRadius}, else the sides.
     *
     * @throws AmalgamException unless it has 3 to 10,000 sides
     */
    public static Shape regularPolygon(double radius, int sides, boolean majorRadius) {
        Checks.size("regularPolygon", "radius", radius);
        Checks.within("regularPolygon", "sides", sides, 3, MAX_SIDES);
        Vector corner = Vector.of(majorRadius ? radius : radius / Math.cos(Math.PI / sides), 0);
        return outlined(
                "regularPolygon",
                IntStream.range(0, sides)
                        .mapToObj(i -> corner.rotated(Axis.Z, 360.0 * i / sides))
                        .toList());
    }

    /**
     * The face within corner points, which may wind either way. It lies where they are.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if there are fewer than 3 different points, they are not in one plane, or the outline
     *     crosses itself
     */
    public static Shape polygon(List<Vector> points) {
        return outlined("polygon", points);
    }

    /**
     * A slot along X, centred on the origin, by its length from tip to tip.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the width is less than the height
     */
    public static Shape slotOverall(double width, double height) {
        if (Checks.size("slotOverall", "width", width) < Checks.size("slotOverall", "height", height)) {
            throw Checks.refuse(
                    "slotOverall",
                    "width",
                    width,
                    "it must be at least the height, " + Numbers.text(height)
                            + "; for an upright slot, swap them and add rotation: 90");
        }
        return width - height < Checks.SMALLEST
                ? circle(height / 2)
                : rounded("slotOverall", width, height, height / 2);
    }

    /**
     * A slot along X, centred on the origin, by the distance between the centres of its ends.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if that distance is negative, or the height is not positive
     */
    public static Shape slotCenterToCenter(double separation, double height) {
        return slotOverall(
                Checks.sizeOrZero("slotCenterToCenter", "separation", separation)
                        + Checks.size("slotCenterToCenter", "height", height),
                height);
    }

    /**
     * A slot round a centre, with the centre of one end at a point.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the two points coincide
     */
    public static Shape slotCenterPoint(Vector center, Vector point, double height) {
        Vector half = point.minus(center);
        Checks.size("slotCenterPoint", "the distance from center to point", half.getLength());
        return slotCenterToCenter(2 * half.getLength(), Checks.size("slotCenterPoint", "height", height))
                .rotated(Axis.Z, Math.toDegrees(Math.atan2(half.y(), half.x())))
                .moved(center);
    }

    /**
     * A slot along a flat curve, where that is.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException unless the path is one connected curve in a plane
     */
    public static Shape slotArc(Shape path, double height) {
        Kinds.require("slotArc", "the path", path, 1);
        Checks.size("slotArc", "height", height);
        return Shapes.from(
                "slotArc",
                2,
                List.of(path),
                in -> PlanarOffset.around(
                        Chains.single("slotArc", in.get(0)),
                        PlanarFaces.planeOf("slotArc", in.get(0)),
                        height / 2,
                        Kind.ARC),
                height);
    }

    /**
     * A trapezoid on XY, by the angles inside its bottom corners. The width is that of its bounding box, which is
     * centred on the origin.
     *
     * <p>Lengths are in mm, angles in degrees.
     *
     * @throws AmalgamException if its sides cross below its height
     */
    public static Shape trapezoid(double width, double height, double leftAngle, double rightAngle) {
        Checks.size("trapezoid", "width", width);
        Checks.size("trapezoid", "height", height);
        double left =
                height / Math.tan(Math.toRadians(Checks.between("trapezoid", "leftSideAngle", leftAngle, 0, 180)));
        double right =
                height / Math.tan(Math.toRadians(Checks.between("trapezoid", "rightSideAngle", rightAngle, 0, 180)));
        if (Math.max(Math.max(left, 0) + Math.max(right, 0), -Math.min(left, 0) - Math.min(right, 0))
                > width + Tolerance.TOUCHING) {
            throw Checks.refuse(
                    "trapezoid",
                    "height",
                    height,
                    "its sides cross before that; use a greater width or steeper angles");
        }
        return outlined(
                "trapezoid",
                List.of(
                        Vector.of(-width / 2 - Math.min(left, 0), -height / 2),
                        Vector.of(width / 2 + Math.min(right, 0), -height / 2),
                        Vector.of(width / 2 - Math.max(right, 0), height / 2),
                        Vector.of(-width / 2 + Math.max(left, 0), height / 2)));
    }

    /**
     * A triangle on XY. Side {@code a} is the bottom, {@code b} and {@code c} follow counter-clockwise, and its
     * centroid is at the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if one side is as long as the other two together
     */
    public static Shape triangle(double a, double b, double c) {
        double longest = Math.max(
                Checks.size("triangle", "a", a),
                Math.max(Checks.size("triangle", "b", b), Checks.size("triangle", "c", c)));
        if (2 * longest >= a + b + c) {
            throw Checks.refuse(
                    "triangle", "the longest side", longest, "it must be shorter than the other two together");
        }
        double x = (a * a + c * c - b * b) / (2 * a);
        Vector apex = Vector.of(x, Math.sqrt(c * c - x * x));
        Vector centroid = apex.plus(Vector.of(a, 0)).div(3);
        return outlined(
                "triangle",
                Stream.of(Vector.ZERO, Vector.of(a, 0), apex)
                        .map(corner -> corner.minus(centroid))
                        .toList());
    }

    private static Shape oval(String operation, double xRadius, double yRadius) {
        return Shapes.lazy(
                operation,
                2,
                () -> PlanarFaces.face(
                        new Chain(
                                List.of(Edges.ellipse(ShapeQueries.frame(Plane.XY), xRadius, yRadius, 0, 2 * Math.PI))),
                        Plane.XY),
                xRadius,
                yRadius);
    }

    private static Shape rounded(String operation, double width, double height, double radius) {
        double x = Checks.size(operation, "width", width) / 2;
        double y = Checks.size(operation, "height", height) / 2;
        if (radius > Math.min(x, y) + Tolerance.ROUNDING) {
            throw Checks.refuse(
                    operation,
                    "radius",
                    radius,
                    "the largest that fits is half the shorter side, " + Numbers.text(Math.min(x, y)));
        }
        return Shapes.lazy(
                operation,
                2,
                () -> {
                    Chain sharp = Chain.through(
                            List.of(Vector.of(-x, -y), Vector.of(x, -y), Vector.of(x, y), Vector.of(-x, y)), true);
                    return radius == 0
                            ? PlanarFaces.face(sharp, Plane.XY)
                            : CheckedBoolean.cleaned(
                                    PlanarFaces.face(
                                            CornerBlends.blended(
                                                    sharp,
                                                    corner -> corner.fillet(radius)
                                                            .orElseThrow()),
                                            Plane.XY),
                                    2);
                },
                width,
                height,
                radius);
    }

    private static Shape outlined(String operation, List<Vector> points) {
        if (points.stream().distinct().count() < 3) {
            throw new AmalgamException(operation + ": it has "
                    + Numbers.count(points.stream().distinct().count(), "different point")
                    + ", which makes no face; give at least 3");
        }
        points.forEach(point -> Checks.distance(operation, "a point's distance from the origin", point.getLength()));
        return Shapes.now(
                operation,
                2,
                () -> PlanarFaces.enclosedBy(
                        operation, Chain.through(points, true).edges()),
                points);
    }
}
