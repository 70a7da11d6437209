package amalgam.internal.words;

import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.modeling.Gears;
import amalgam.shape.Align;
import amalgam.shape.Shape;
import java.util.List;

@Doc("Gears")
final class GearWords {
    private static final String PRESSURE_ANGLE = "The slope of the flanks, from 14 to 30.";
    private static final String HELIX_ANGLE =
            "The slant of the teeth; positive for a right hand. Its mate has the opposite one, but a ring gear has its pinion's.";
    private static final String SHIFT = "How far the profile is moved outwards, in modules.";

    private GearWords() {}

    record Toothing(
            @Option(doc = "By how much each tooth is thinner, along the pitch circle.", or = "0")
            double backlash,

            @Option(doc = PRESSURE_ANGLE, or = "20") double pressureAngle,
            @Option(doc = HELIX_ANGLE, or = "0") double helixAngle,

            @Option(doc = "Whether the lower half mirrors the upper. It needs a `helixAngle:`.", or = "false")
            boolean herringbone)
            implements Options {
        Gears.Teeth teeth(double module, double shift) {
            return new Gears.Teeth(module, pressureAngle, backlash, shift, helixAngle, herringbone);
        }
    }

    @Word(api = "Gears.spurGear", example = "part {\n    spurGear(1.5, 14, 8, backlash: 0.1)\n    hole(2.5)\n}")
    static Shape spurGear(
            Session session,
            double module,
            int teeth,
            double width,
            @Option(doc = SHIFT, or = "0") double shift,
            Toothing toothing,
            Placement placement) {
        Shape gear = Gears.spurGear(toothing.teeth(module, shift), teeth, width);
        // With an odd number of teeth, the middle of the bounding box is off the axis.
        List<Align> sides = placement.align() == null
                ? null
                : placement.sides("spurGear", 3).stream()
                        .map(side -> side == Align.CENTER ? Align.NONE : side)
                        .toList();
        return session.place(gear, new Placement(placement.rotation(), sides, placement.mode()));
    }

    @Word(api = "Gears.ringGear", example = "ringGear(1, 40, 6, rim: 3)")
    static Shape ringGear(
            Session session,
            double module,
            int teeth,
            double width,
            @Option(doc = "Its thickness behind the teeth; otherwise three modules.") Double rim,
            @Option(doc = SHIFT, or = "0") double shift,
            Toothing toothing,
            Placement placement) {
        return session.place(
                Gears.ringGear(toothing.teeth(module, shift), teeth, width, rim == null ? 3 * module : rim), placement);
    }

    @Word(api = "Gears.rack", example = "rack(2, 11, 8, height: 10)")
    static Shape rack(
            Session session,
            double module,
            int teeth,
            double width,
            @Option(doc = "From its back to the tips; otherwise five modules.") Double height,
            Toothing toothing,
            Placement placement) {
        return session.place(
                Gears.rack(toothing.teeth(module, 0), teeth, width, height == null ? 5 * module : height), placement);
    }

    @Word(
            api = "Gears.gearDistance",
            example =
                    "def apart = gearDistance(1, 12, 25, shift: 0.3)\ncompound(spurGear(1, 12, 5, shift: 0.3), pos(apart, 0, 0) * spurGear(1, 25, 5))")
    static double gearDistance(
            double module,
            int teeth,
            int otherTeeth,
            @Option(doc = "The sum of the two gears' shifts.", or = "0") double shift,
            @Option(doc = PRESSURE_ANGLE, or = "20") double pressureAngle,
            @Option(doc = "That of either gear.", or = "0") double helixAngle) {
        return Gears.gearDistance(
                new Gears.Teeth(module, pressureAngle, 0, shift, helixAngle, false), teeth, otherTeeth);
    }
}
