package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Primitives;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.forming.Revolutions;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Simple solids, each with the centre of its bounding box at the origin, and tools that cut holes. */
public final class Solids {
    private static final double MIN_LATITUDE_SPAN = 1e-3;

    private Solids() {}

    /**
     * A box along X, Y and Z, centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a size is not positive
     */
    public static Shape box(double length, double width, double height) {
        Vector size = new Vector(
                Checks.size("box", "length", length),
                Checks.size("box", "width", width),
                Checks.size("box", "height", height));
        return Shapes.lazy(
                "box",
                3,
                () -> ShapeQueries.moved(Primitives.box(length, width, height), Location.at(size.div(-2))),
                size);
    }

    /**
     * A cylinder along Z, centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a size is not positive
     */
    public static Shape cylinder(double radius, double height) {
        return cylinder(radius, height, 360);
    }

    /**
     * A sector of a cylinder along Z, from +X counter-clockwise. Its bounding box is centred on the origin.
     *
     * <p>Lengths are in mm, angles in degrees.
     *
     * @throws AmalgamException if a size is not positive, or the angle is more than 360
     */
    public static Shape cylinder(double radius, double height, double arcSize) {
        return turned("cylinder", Checks.size("cylinder", "radius", radius), radius, height, arcSize);
    }

    /**
     * A cone along Z, with its bounding box centred on the origin. One radius may be 0.
     *
     * <p>Lengths are in mm, angles in degrees. It fills {@code arcSize} from +X counter-clockwise.
     *
     * @throws AmalgamException if a radius is negative, both are 0, or the height is not positive
     */
    public static Shape cone(double bottomRadius, double topRadius, double height, double arcSize) {
        Checks.sizeOrZero("cone", "bottomRadius", bottomRadius);
        Checks.sizeOrZero("cone", "topRadius", topRadius);
        Checks.size("cone", "the larger radius", Math.max(bottomRadius, topRadius));
        return turned("cone", bottomRadius, topRadius, height, arcSize);
    }

    /**
     * A sphere, centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the radius is not positive
     */
    public static Shape sphere(double radius) {
        return sphere(radius, -90, 90, 360);
    }

    /**
     * The slice of a sphere between two latitudes and within an angle round Z. Its bounding box is centred on the
     * origin.
     *
     * <p>Lengths are in mm, angles in degrees.
     *
     * @throws AmalgamException if the latitudes do not rise within -90 to 90, or the radius is not positive
     */
    public static Shape sphere(double radius, double fromLatitude, double toLatitude, double arcSize) {
        Checks.size("sphere", "radius", radius);
        Checks.within("sphere", "arcSize1", fromLatitude, -90, 90);
        Checks.within("sphere", "arcSize2", toLatitude, fromLatitude + MIN_LATITUDE_SPAN, 90);
        double angle = radians("sphere", "arcSize3", arcSize);
        return centered(
                "sphere",
                () -> Primitives.sphere(radius, Math.toRadians(fromLatitude), Math.toRadians(toLatitude), angle),
                radius,
                fromLatitude,
                toLatitude,
                angle);
    }

    /**
     * A ring round Z, with its bounding box centred on the origin; {@code minorRadius} is that of its tube.
     *
     * <p>Lengths are in mm, angles in degrees. It fills {@code arcSize} from +X counter-clockwise.
     *
     * @throws AmalgamException if {@code minorRadius} is not less than {@code majorRadius}
     */
    public static Shape torus(double majorRadius, double minorRadius, double arcSize) {
        Checks.size("torus", "majorRadius", majorRadius);
        if (Checks.size("torus", "minorRadius", minorRadius) >= majorRadius) {
            throw Checks.refuse(
                    "torus",
                    "minorRadius",
                    minorRadius,
                    "the tube then passes through itself; keep it below majorRadius, " + Numbers.text(majorRadius));
        }
        double angle = radians("torus", "majorAngle", arcSize);
        return centered(
                "torus", () -> Primitives.torus(majorRadius, minorRadius, angle), majorRadius, minorRadius, angle);
    }

    /**
     * A box whose far face in Y is the rectangle with the given limits, measured from the corner of the near face. Its
     * bounding box is centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a size is not positive, or a maximum is below its minimum
     */
    public static Shape wedge(Vector size, double xMin, double zMin, double xMax, double zMax) {
        Checks.size("wedge", "xSize", size.x());
        Checks.size("wedge", "ySize", size.y());
        Checks.size("wedge", "zSize", size.z());
        Checks.sizeOrZero("wedge", "xMax - xMin", xMax - xMin);
        Checks.sizeOrZero("wedge", "zMax - zMin", zMax - zMin);
        return centered(
                "wedge", () -> Primitives.wedge(size.toArray(), xMin, zMin, xMax, zMax), size, xMin, zMin, xMax, zMax);
    }

    /**
     * A round hole along Z, with its mouth on XY.
     *
     * <p>Lengths are in mm. This is the tool to subtract, from {@code above} over XY to {@code depth} under it.
     *
     * @throws AmalgamException if the radius or the depth is not positive
     */
    public static Shape hole(double radius, double depth, double above) {
        return drill("hole", radius, depth, above, Vector.of(Checks.size("hole", "radius", radius), 0));
    }

    /**
     * A hole along Z with a wider, flat-bottomed mouth on XY, for a cap screw.
     *
     * <p>Lengths are in mm. This is the tool to subtract, from {@code above} over XY to {@code depth} under it.
     *
     * @throws AmalgamException if the mouth is no wider than the hole, or as deep
     */
    public static Shape counterBoreHole(
            double radius, double boreRadius, double boreDepth, double depth, double above) {
        requireWider("counterBoreHole", "boreRadius", boreRadius, radius);
        requireDeeper("counterBoreHole", depth, Checks.size("counterBoreHole", "boreDepth", boreDepth));
        return drill(
                "counterBoreHole",
                radius,
                depth,
                above,
                Vector.of(boreRadius, -boreDepth),
                Vector.of(radius, -boreDepth));
    }

    /**
     * A hole along Z with a conical mouth on XY, for a countersunk screw.
     *
     * <p>Lengths are in mm, angles in degrees. This is the tool to subtract, from {@code above} over XY to
     * {@code depth} under it. {@code angle} is the whole angle of the cone.
     *
     * @throws AmalgamException if the mouth is no wider than the hole, or as deep
     */
    public static Shape counterSinkHole(double radius, double sinkRadius, double angle, double depth, double above) {
        requireWider("counterSinkHole", "sinkRadius", sinkRadius, radius);
        double sinkDepth = (sinkRadius - radius)
                / Math.tan(Math.toRadians(Checks.between("counterSinkHole", "angle", angle, 0, 180) / 2));
        requireDeeper("counterSinkHole", depth, sinkDepth);
        return drill("counterSinkHole", radius, depth, above, Vector.of(sinkRadius, 0), Vector.of(radius, -sinkDepth));
    }

    private static Shape drill(String operation, double radius, double depth, double above, Vector... mouth) {
        Checks.size(operation, "depth", depth);
        List<Vector> outside =
                new ArrayList<>(List.of(Vector.of(mouth[0].x(), Checks.sizeOrZero(operation, "above", above))));
        outside.addAll(mouth.length == 1 ? List.of() : List.of(mouth));
        outside.add(Vector.of(radius, -depth));
        return Shapes.lazy(operation, 3, () -> Revolutions.turned(outside), outside);
    }

    private static void requireWider(String operation, String name, double mouthRadius, double radius) {
        if (Checks.size(operation, "radius", radius) + Checks.SMALLEST > Checks.size(operation, name, mouthRadius)) {
            throw Checks.refuse(
                    operation, name, mouthRadius, "it must be larger than the hole's radius, " + Numbers.text(radius));
        }
    }

    private static void requireDeeper(String operation, double depth, double mouthDepth) {
        if (depth < mouthDepth + Checks.SMALLEST) {
            throw Checks.refuse(
                    operation, "depth", depth, "the hole must be deeper than its mouth, " + Numbers.text(mouthDepth));
        }
    }

    private static Shape turned(
            String operation, double bottomRadius, double topRadius, double height, double arcSize) {
        Checks.size(operation, "height", height);
        double angle = radians(operation, "arcSize", arcSize);
        return centered(
                operation,
                () -> Primitives.cone(bottomRadius, topRadius, height, angle),
                bottomRadius,
                topRadius,
                height,
                angle);
    }

    private static double radians(String operation, String name, double arcSize) {
        return Math.toRadians(Checks.size(operation, name, Checks.within(operation, name, arcSize, 0, 360)));
    }

    private static Shape centered(String operation, Supplier<Topo> make, Object... arguments) {
        return Shapes.lazy(
                operation,
                3,
                () -> {
                    Topo solid = make.get();
                    Vector center = ShapeQueries.box(solid).getCenter();
                    return center.getLength() < Tolerance.ZERO
                            ? solid
                            : ShapeQueries.moved(solid, Location.at(center.negative()));
                },
                arguments);
    }
}
