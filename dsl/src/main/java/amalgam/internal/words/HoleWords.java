package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Builder;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
import amalgam.modeling.Holes;
import amalgam.modeling.IsoThread;
import amalgam.modeling.Solids;
import amalgam.modeling.TrapezoidalThread;
import amalgam.shape.Align;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

@Doc("Holes and threads")
final class HoleWords {
    private HoleWords() {}

    @FunctionalInterface
    private interface Tool {
        /** {@code up} is null for a round hole. */
        Shape of(double depth, double above, Vector up);
    }

    record Drilling(
            @Option(doc = "How far it goes down from the workplane. Without it, it goes through everything, both ways.")
            Double depth,

            @Option(doc = Teardrops.DOC) Object teardrop,

            @Option(doc = "How a builder combines it.", or = "SUBTRACT")
            Mode mode)
            implements Options {}

    @Word(
            api = "Solids.hole",
            doc = "Outside a builder it needs a `depth:`, and gives the tool to subtract.",
            example = "part {\n    box(20)\n    hole(4)\n}")
    static Shape hole(Session session, double radius, Drilling drilling) {
        return drill(
                session,
                drilling,
                0,
                (depth, above, up) ->
                        isRound(up) ? Solids.hole(radius, depth, above) : Holes.teardrop(radius, depth, above, up));
    }

    @Word(
            api = "Solids.counterBoreHole",
            example = "part {\n    box(20)\n    workplanes(faces().highest(Z)) { counterBoreHole(1.7, 3, 3) }\n}")
    static Shape counterBoreHole(
            Session session, double radius, double boreRadius, double boreDepth, Drilling drilling) {
        return drill(session, drilling, boreDepth, (depth, above, up) -> {
            Shape round = Solids.counterBoreHole(radius, boreRadius, boreDepth, depth, above);
            return isRound(up)
                    ? round
                    : Holes.teardrop(radius, depth, 0, up).plus(Holes.teardrop(boreRadius, boreDepth, above, up));
        });
    }

    @Word(
            api = "Solids.counterSinkHole",
            example =
                    "part {\n    box(20)\n    workplanes(faces().highest(Z)) { counterSinkHole(1.7, 3.4, angle: 90) }\n}")
    static Shape counterSinkHole(
            Session session,
            double radius,
            double sinkRadius,
            @Option(doc = "The whole angle of the cone.", or = "82") double angle,
            Drilling drilling) {
        double mouth = (sinkRadius - radius)
                / Math.tan(Math.toRadians(Checks.between("counterSinkHole", "angle", angle, 0, 180) / 2));
        return drill(session, drilling, mouth, (depth, above, up) -> {
            Shape round = Solids.counterSinkHole(radius, sinkRadius, angle, depth, above);
            return isRound(up) ? round : round.plus(Holes.teardrop(radius, depth, above, up));
        });
    }

    @Word(
            doc =
                    "A threaded rod, ISO metric or trapezoidal, placed like a cylinder. With `inside: true` it is a threaded hole, which a builder"
                            + " subtracts. Threads of one size that are made at one origin mate, whatever their lengths and alignments.",
            example = "part {\n    cylinder(8, 6)\n    thread(8, 6, inside: true, clearance: 0.2)\n}")
    static Shape thread(
            Session session,
            double diameter,
            double length,
            @Option(doc = "From one crest to the next; otherwise the coarse pitch, for M2 to M24.") Double pitch,
            @Option(doc = "Whether it has the 30° profile of lead screws. It then needs a `pitch:`.", or = "false")
                    boolean trapezoidal,
            @Option(doc = "How many threads run side by side, if it is trapezoidal.", or = "1") int starts,
            @Option(doc = "Whether it is a threaded hole.", or = "false") boolean inside,
            @Option(doc = "Whether it tightens counter-clockwise.", or = "false") boolean lefthand,
            @Option(
                            doc =
                                    "The gap that it leaves to its mate, along the radius; if it is trapezoidal, on the flanks too.",
                            or = "0")
                    double clearance,
            @Option(doc = "Whether its top is chamfered; otherwise a rod's is, and a hole's is not.")
                    Boolean chamferTop,
            @Option(doc = "The same for its bottom.") Boolean chamferBottom,
            @Option(doc = "As for `cylinder`.") Object rotation,
            @Option(doc = "As for `cylinder`.") List<Align> align,
            @Option(doc = "How a builder combines it; otherwise `ADD` for a rod and `SUBTRACT` for a hole.")
                    Mode mode) {
        if (trapezoidal ? pitch == null : starts != 1) {
            throw new AmalgamException(
                    trapezoidal
                            ? "thread: a trapezoidal thread needs a pitch; a T8 lead screw has pitch: 2, starts: 4"
                            : "thread: starts is " + starts
                                    + ", but an ISO metric thread has one; add trapezoidal: true");
        }
        List<Align> sides = new Placement(rotation, align, mode).sides("thread", 3);
        double middle = middle(sides.get(2), Checks.size("thread", "length", length));
        boolean bottom = Objects.requireNonNullElse(chamferBottom, !inside);
        boolean top = Objects.requireNonNullElse(chamferTop, !inside);
        double from = middle - length / 2;
        double to = middle + length / 2;
        Shape shape;
        if (trapezoidal) {
            TrapezoidalThread thread = new TrapezoidalThread(diameter, pitch, starts, lefthand, clearance);
            shape = inside ? thread.tap(from, to, bottom, top) : thread.rod(from, to, bottom, top);
        } else {
            IsoThread thread = new IsoThread(
                    diameter, pitch == null ? IsoThread.coarsePitch(diameter) : pitch, lefthand, clearance);
            shape = inside ? thread.tap(from, to, bottom, top) : thread.rod(from, to, bottom, top);
        }
        Shape aligned = shape.moved(Vector.of(middle(sides.get(0), diameter), middle(sides.get(1), diameter)));
        return session.place(
                Placement.turned("thread", aligned, rotation),
                Objects.requireNonNullElse(mode, inside ? Mode.SUBTRACT : Mode.ADD));
    }

    private static boolean isRound(Vector up) {
        return up == null || up.isParallelTo(Axis.Z.direction());
    }

    private static double middle(Align side, double size) {
        return side == Align.MIN ? size / 2 : side == Align.MAX ? -size / 2 : 0;
    }

    private static Shape drill(Session session, Drilling drilling, double mouthDepth, Tool tool) {
        if (drilling.depth() != null) {
            return Teardrops.place(
                    session, drilling.teardrop(), up -> tool.of(drilling.depth(), 0, up), drilling.mode());
        }
        double reach = session.builder()
                .map(Builder::reach)
                .orElse(OptionalDouble.empty())
                .orElseThrow(
                        () -> new AmalgamException(session.word() + ": there is no solid here for it to go through; "
                                + (session.builder().isPresent()
                                        ? "make one first, in the same part"
                                        : "use it inside part { }, or give depth:")));
        return Teardrops.place(
                session,
                drilling.teardrop(),
                up -> tool.of(reach + Math.max(0, mouthDepth), reach, up),
                drilling.mode());
    }
}
