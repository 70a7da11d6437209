package amalgam.internal.words;

import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.modeling.Patterns;
import amalgam.shape.Align;
import amalgam.shape.Mode;
import groovy.lang.Closure;
import java.util.List;
import java.util.function.ToDoubleFunction;

@Doc("Workplanes and locations")
final class LocationWords {
    private LocationWords() {}

    @Word(
            doc =
                    "Runs a block on planes or flat faces, with no outer locations. Without a block it returns the planes.",
            example = "part {\n    box(10)\n    workplanes(faces()) { hole(2, depth: 1) }\n}")
    static Object workplanes(Session session, @Spread List<Plane> planes, @Omittable Closure<?> block) {
        return block == null ? planes : session.scope().onPlanes(planes, block::call);
    }

    @Word(
            doc =
                    "Places each object of a block at each point, location, vertex or face. Nested locations multiply. Like the"
                            + " patterns, it returns its locations when it has no block.",
            example = "part {\n    locations([0, 0], [10, 0], pos(20, 0, 0) * rot(0, 0, 45)) { box(4) }\n}")
    static Object locations(Session session, @Spread List<Location> points, @Omittable Closure<?> block) {
        return block == null ? points : session.scope().at(points, block::call);
    }

    @Word(api = "Patterns.grid", example = "part {\n    box(40, 30, 3)\n    gridLocations(30, 20, 2, 2) { hole(2) }\n}")
    static Object gridLocations(
            Session session,
            double xSpacing,
            double ySpacing,
            int xCount,
            int yCount,
            Extent extent,
            @Omittable Closure<?> block) {
        return locations(
                session, extent.aligned("gridLocations", Patterns.grid(xSpacing, ySpacing, xCount, yCount)), block);
    }

    @Word(api = "Patterns.hex", example = "part {\n    hexLocations(5, 3, 2) { cylinder(4, 1) }\n}")
    static Object hexLocations(
            Session session,
            double radius,
            int xCount,
            int yCount,
            @Option(doc = "Whether `radius` reaches their corners instead.", or = "false") boolean majorRadius,
            Extent extent,
            @Omittable Closure<?> block) {
        return locations(
                session,
                extent.aligned(
                        "hexLocations", Patterns.hex(majorRadius ? radius * Math.sqrt(3) / 2 : radius, xCount, yCount)),
                block);
    }

    @Word(api = "Patterns.polar", example = "part {\n    cylinder(20, 3)\n    polarLocations(15, 6) { hole(2) }\n}")
    static Object polarLocations(
            Session session,
            double radius,
            int count,
            @Option(doc = "The angle of the first.", or = "0") double startAngle,
            @Option(doc = "The angle over which they spread.", or = "360") double angularRange,
            @Option(doc = "Whether each turns to face outwards.", or = "true") boolean rotate,
            @Option(doc = "Whether the last lies at the end of the range.", or = "false") boolean endpoint,
            @Omittable Closure<?> block) {
        return locations(session, Patterns.polar(radius, count, startAngle, angularRange, rotate, endpoint), block);
    }

    record Extent(
            @Option(doc = "The side of the pattern that goes to the origin: one value, or one for X and one for Y.")
            List<Align> align)
            implements Options {
        List<Location> aligned(String word, List<Location> centered) {
            List<Align> sides = new Placement(null, align, Mode.ADD).sides(word, 2);
            Location shift =
                    Location.at(shift(sides.get(0), centered, Vector::x), shift(sides.get(1), centered, Vector::y), 0);
            return centered.stream().map(location -> location.moved(shift)).toList();
        }

        private static double shift(Align side, List<Location> centered, ToDoubleFunction<Vector> coordinate) {
            double half = centered.stream()
                    .map(Location::getPosition)
                    .mapToDouble(coordinate)
                    .max()
                    .orElse(0);
            return side == Align.MIN ? half : side == Align.MAX ? -half : 0;
        }
    }
}
