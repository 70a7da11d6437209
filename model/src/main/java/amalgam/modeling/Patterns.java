package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.internal.support.Checks;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Locations in patterns on XY, centred on the origin. */
public final class Patterns {
    private static final int MAX = 100_000;

    private Patterns() {}

    /**
     * Locations on XY in rows and columns, centred on the origin. They come column by column.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException unless there are 1 to 100,000
     */
    public static List<Location> grid(double xSpacing, double ySpacing, int xCount, int yCount) {
        Checks.distance("gridLocations", "xSpacing", xSpacing);
        Checks.distance("gridLocations", "ySpacing", ySpacing);
        return cells(
                "gridLocations",
                xCount,
                yCount,
                (x, y) -> Location.at((x - (xCount - 1) / 2.0) * xSpacing, (y - (yCount - 1) / 2.0) * ySpacing, 0));
    }

    /**
     * The centres of hexagons that touch, on XY and centred on the origin; {@code radius} reaches their sides.
     *
     * <p>Lengths are in mm. They come column by column.
     *
     * @throws AmalgamException unless there are 1 to 100,000
     */
    public static List<Location> hex(double radius, int xCount, int yCount) {
        double step = Math.sqrt(3) * Checks.size("hexLocations", "radius", radius);
        double height = 2 * radius * (yCount - 1) + (xCount > 1 ? radius : 0);
        return cells(
                "hexLocations",
                xCount,
                yCount,
                (x, y) -> Location.at((x - (xCount - 1) / 2.0) * step, (2 * y + x % 2) * radius - height / 2, 0));
    }

    /**
     * Locations on a circle round the origin, counter-clockwise from +X.
     *
     * <p>Lengths are in mm, angles in degrees. With {@code rotate} each faces outwards, and with {@code endpoint} the
     * last lies at the end of the range.
     *
     * @throws AmalgamException unless there are 1 to 100,000
     */
    public static List<Location> polar(
            double radius, int count, double startAngle, double angularRange, boolean rotate, boolean endpoint) {
        Location outward = Location.at(Checks.sizeOrZero("polarLocations", "radius", radius), 0, 0);
        Checks.within("polarLocations", "count", count, 1, MAX);
        Checks.finite("polarLocations", "startAngle", startAngle);
        double step = Checks.finite("polarLocations", "angularRange", angularRange)
                / Math.max(1, endpoint ? count - 1 : count);
        return IntStream.range(0, count)
                .mapToObj(i -> Location.rotation(Axis.Z, startAngle + i * step).multiply(outward))
                .map(location -> rotate ? location : Location.at(location.getPosition()))
                .toList();
    }

    private static List<Location> cells(
            String operation, int xCount, int yCount, BiFunction<Integer, Integer, Location> cell) {
        Checks.within(operation, "xCount", xCount, 1, MAX);
        Checks.within(operation, "yCount", yCount, 1, MAX);
        Checks.within(operation, "xCount * yCount", (double) xCount * yCount, 1, MAX);
        return IntStream.range(0, xCount * yCount)
                .mapToObj(i -> cell.apply(i / yCount, i % yCount))
                .toList();
    }
}
