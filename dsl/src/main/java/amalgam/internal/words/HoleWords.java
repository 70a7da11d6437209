package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Builder;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
import amalgam.modeling.IsoThread;
import amalgam.modeling.Solids;
import amalgam.shape.Align;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

@Doc("Holes and threads")
final class HoleWords {
    private HoleWords() {}

    record Drilling(
            @Option(doc = "How far it goes down from the workplane. Without it, it goes through everything, both ways.")
            Double depth,

            @Option(doc = "How a builder combines it.", or = "SUBTRACT")
            Mode mode)
            implements Options {}

    @Word(
            api = "Solids.hole",
            doc = "Outside a builder it needs a `depth:`, and gives the tool to subtract.",
            example = "part {\n    box(20)\n    hole(4)\n}")
    static Shape hole(Session session, double radius, Drilling drilling) {
        return drill(session, drilling, 0, (depth, above) -> Solids.hole(radius, depth, above));
    }

    @Word(
            api = "Solids.counterBoreHole",
            example = "part {\n    box(20)\n    workplanes(faces().highest(Z)) { counterBoreHole(1.7, 3, 3) }\n}")
    static Shape counterBoreHole(
            Session session, double radius, double boreRadius, double boreDepth, Drilling drilling) {
        return drill(
                session,
                drilling,
                boreDepth,
                (depth, above) -> Solids.counterBoreHole(radius, boreRadius, boreDepth, depth, above));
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
        return drill(
                session,
                drilling,
                mouth,
                (depth, above) -> Solids.counterSinkHole(radius, sinkRadius, angle, depth, above));
    }

    @Word(
            doc =
                    "An ISO metric threaded rod, placed like a cylinder. With `inside: true` it is a threaded hole, which a builder"
                            + " subtracts. Threads of one size that are made at one origin mate, whatever their lengths and alignments.",
            example = "part {\n    cylinder(8, 6)\n    thread(8, 6, inside: true, clearance: 0.2)\n}")
    static Shape thread(
            Session session,
            double diameter,
            double length,
            @Option(doc = "The distance between turns; otherwise the coarse pitch, for M2 to M24.") Double pitch,
            @Option(doc = "Whether it is a threaded hole.", or = "false") boolean inside,
            @Option(doc = "Whether it tightens counter-clockwise.", or = "false") boolean lefthand,
            @Option(doc = "The gap that it leaves to its mate, along the radius.", or = "0") double clearance,
            @Option(doc = "Whether its top is chamfered; otherwise a rod's is, and a hole's is not.")
                    Boolean chamferTop,
            @Option(doc = "The same for its bottom.") Boolean chamferBottom,
            @Option(doc = "As for `cylinder`.") Object rotation,
            @Option(doc = "As for `cylinder`.") List<Align> align,
            @Option(doc = "How a builder combines it; otherwise `ADD` for a rod and `SUBTRACT` for a hole.")
                    Mode mode) {
        IsoThread thread =
                new IsoThread(diameter, pitch == null ? IsoThread.coarsePitch(diameter) : pitch, lefthand, clearance);
        List<Align> sides = new Placement(rotation, align, mode).sides("thread", 3);
        double middle = middle(sides.get(2), Checks.size("thread", "length", length));
        boolean bottom = Objects.requireNonNullElse(chamferBottom, !inside);
        boolean top = Objects.requireNonNullElse(chamferTop, !inside);
        Shape shape = inside
                ? thread.tap(middle - length / 2, middle + length / 2, bottom, top)
                : thread.rod(middle - length / 2, middle + length / 2, bottom, top);
        Shape aligned = shape.moved(Vector.of(middle(sides.get(0), diameter), middle(sides.get(1), diameter)));
        return session.place(
                Placement.turned("thread", aligned, rotation),
                Objects.requireNonNullElse(mode, inside ? Mode.SUBTRACT : Mode.ADD));
    }

    private static double middle(Align side, double size) {
        return side == Align.MIN ? size / 2 : side == Align.MAX ? -size / 2 : 0;
    }

    private static Shape drill(
            Session session, Drilling drilling, double mouthDepth, BiFunction<Double, Double, Shape> tool) {
        if (drilling.depth() != null) {
            return session.place(tool.apply(drilling.depth(), 0.0), drilling.mode());
        }
        double reach = session.builder()
                .map(Builder::reach)
                .orElse(OptionalDouble.empty())
                .orElseThrow(
                        () -> new AmalgamException(session.word() + ": there is no solid here for it to go through; "
                                + (session.builder().isPresent()
                                        ? "make one first, in the same part"
                                        : "use it inside part { }, or give depth:")));
        return session.place(tool.apply(reach + Math.max(0, mouthDepth), reach), drilling.mode());
    }
}
