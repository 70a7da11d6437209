package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.hardware.Bought.Kind;
import amalgam.internal.hardware.Cutout;
import amalgam.internal.hardware.Cutout.Outline;
import amalgam.internal.hardware.ThreadSize;
import amalgam.internal.ops.forming.Revolutions;
import amalgam.internal.ops.hardware.Stock;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Suggestions;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tools that cut the holes for bought parts, and holes that print on their side. */
public final class Holes {
    private static final List<String> FITS = List.of("fine", "medium", "coarse", "tap");

    private Holes() {}

    /**
     * How a hole is made. Lengths are in mm.
     *
     * @param fit of a screw in its hole: "fine", "medium" or "coarse" by ISO 273, or "tap"
     * @param clearance what is added to each radius
     * @param depth how far the hole goes down from the surface; if null, as far as the part needs
     * @param up null for round holes; or else the direction to which each points as a teardrop, unless it runs that way
     */
    public record Options(String fit, double clearance, Double depth, Vector up) {
        /** A medium fit, with no clearance. */
        public static final Options DEFAULT = new Options("medium", 0, null, null);

        /**
         * Checks them.
         *
         * @throws AmalgamException if the fit is unknown, or the depth is not positive
         */
        public Options {
            if (!FITS.contains(fit.toLowerCase(Locale.ROOT))) {
                throw new AmalgamException("holeFor: there is no fit '" + fit + "'" + Suggestions.hint(fit, FITS));
            }
            fit = fit.toLowerCase(Locale.ROOT);
            Checks.distance("holeFor", "clearance", clearance);
            if (depth != null) {
                Checks.size("holeFor", "depth", depth);
            }
        }
    }

    /**
     * What a bought part needs of the part that it is fitted to: a clearance hole, a counterbore, a nut trap, a seat or a
     * bolt pattern. It lies where the bought part lies. Of several, or of an assembly, it is the holes of all.
     *
     * <p>This is the tool to subtract. Holes that go right through reach {@code through} mm from the origin. If that is
     * null they need a depth, but for a screw's, which is then as long as the screw.
     *
     * @throws AmalgamException unless it is a part from the library
     */
    public static Shape forPart(Shape part, Options options, Double through) {
        List<Shape> tools = boughtIn(ShapeValue.of(part))
                .map(bought -> tool(bought, options, through))
                .toList();
        if (tools.isEmpty()) {
            String designation = part.getDesignation();
            throw new AmalgamException("holeFor: "
                    + (designation == null
                            ? "it needs a part such as screw('M3', 10), but got " + Kinds.describe(part)
                            : "no hole is known for '" + designation + "'")
                    + "; for room round any other shape, subtract offset(shape, 0.2)");
        }
        return Shapes.group(tools);
    }

    /**
     * A hole along Z whose roof is a point of 90°, so that it prints on its side with no support.
     *
     * <p>Lengths are in mm. This is the tool to subtract, from {@code above} over XY to {@code depth} under it. It
     * points to {@code up}, and is round if that is along Z.
     *
     * @throws AmalgamException if the radius or the depth is not positive
     */
    public static Shape teardrop(double radius, double depth, double above, Vector up) {
        return round(
                2 * Checks.size("hole", "radius", radius),
                -Checks.size("hole", "depth", depth),
                Checks.sizeOrZero("hole", "above", above),
                up);
    }

    private static Stream<Bought> boughtIn(ShapeValue shape) {
        Bought bought = shape.label().bought();
        if (bought != null && !bought.cutouts().isEmpty()) {
            return Stream.of(bought);
        }
        return shape.isGroup()
                ? shape.getMembers().stream().flatMap(member -> boughtIn(ShapeValue.of(member)))
                : Stream.empty();
    }

    /** The first cutout is the deepest, so a depth is its own, and that of all that go through. */
    private static Shape tool(Bought bought, Options options, Double through) {
        Vector up = options.up() == null ? null : bought.frame().inverse().turn(options.up());
        List<Shape> pieces = new ArrayList<>();
        for (Cutout cutout : bought.cutouts()) {
            double bottom = cutout.top().z() - cutout.depth();
            if (options.depth() != null && (pieces.isEmpty() || cutout.depth() == Cutout.THROUGH)) {
                bottom = -options.depth();
            } else if (cutout.depth() == Cutout.THROUGH) {
                bottom = throughBottom(bought, through);
            }
            pieces.add(piece(cutout, bottom, options, up)
                    .moved(Vector.of(cutout.top().x(), cutout.top().y())));
        }
        return Shapes.union(pieces).moved(bought.frame());
    }

    private static double throughBottom(Bought bought, Double through) {
        if (through != null) {
            return -Math.ceil(through + bought.frame().getPosition().getLength());
        }
        if (bought.kind() == Kind.SCREW) {
            return bought.threads().get(0).end().z();
        }
        throw new AmalgamException("holeFor: there is no solid here for the hole of '" + bought.designation()
                + "' to go through; use it in a part { } after a solid, or give depth:");
    }

    private static Shape piece(Cutout cutout, double bottom, Options options, Vector up) {
        double top = cutout.top().z();
        double width = cutout.width() + play(cutout, options.fit()) + 2 * options.clearance();
        double breadth = cutout.breadth() + 2 * options.clearance();
        if (width < Checks.SMALLEST || cutout.outline() == Outline.RECTANGLE && breadth < Checks.SMALLEST) {
            throw Checks.refuse("holeFor", "clearance", options.clearance(), "that closes the hole");
        }
        return switch (cutout.outline()) {
            case SHANK, ROUND -> round(width, bottom, top, up);
            case COUNTERSINK ->
                Shapes.lazy(
                        "countersink",
                        3,
                        () -> Revolutions.turned(
                                List.of(Vector.of(width / 2, top), Vector.of(width / 20, top - 0.45 * width))),
                        width,
                        top);
            case HEXAGON -> Shapes.lazy("nut trap", 3, () -> Stock.hexagon(width, bottom, top), width, bottom, top);
            case RECTANGLE ->
                Shapes.lazy("pocket", 3, () -> Stock.block(width, breadth, bottom, top), width, breadth, bottom, top);
        };
    }

    /** How much wider than its screw a hole is. A head has the same play, and a medium one over a tapped hole. */
    private static double play(Cutout cutout, String fit) {
        ThreadSize screw = cutout.screw();
        if (screw == null) {
            return 0;
        }
        String own = "tap".equals(fit) && cutout.outline() != Outline.SHANK ? "medium" : fit;
        if (!screw.holes().containsKey(own)) {
            throw new AmalgamException("holeFor: no '" + own + "' hole is known for " + screw.name()
                    + "; choose another fit, or add " + own + " to its row under [thread] in hardware.toml");
        }
        return screw.holes().get(own) - screw.diameter();
    }

    private static Shape round(double diameter, double bottom, double top, Vector up) {
        if (up == null || up.isParallelTo(Axis.Z.direction())) {
            return Shapes.lazy("hole", 3, () -> Stock.round(diameter, bottom, top), diameter, bottom, top);
        }
        return Shapes.lazy("teardrop", 3, () -> Stock.teardrop(diameter, bottom, top), diameter, bottom, top)
                .rotated(Axis.Z, Math.toDegrees(Math.atan2(-up.x(), up.y())));
    }
}
