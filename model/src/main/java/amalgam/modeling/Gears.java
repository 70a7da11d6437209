package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.hardware.GearBodies;
import amalgam.internal.ops.hardware.ToothForm;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.shape.Shape;
import java.util.function.Supplier;

/** Involute gears and racks, with an addendum of one module and a dedendum of 1.25. Each is centred on the origin. */
public final class Gears {
    private static final int MAX_TEETH = 1000;
    private static final int MIN_TEETH = 5;
    private static final int MIN_RING_TEETH = 18;

    private Gears() {}

    /**
     * What the teeth are like. Lengths are in mm, angles in degrees. Gears mesh if they have one module and one pressure
     * angle, and opposite helix angles; a ring gear has the helix angle of its pinion.
     *
     * @param module measured across the teeth
     * @param backlash by how much each tooth is thinner, along the pitch circle
     * @param shift of the profile outwards, in modules
     * @param helixAngle positive for a right hand
     * @param herringbone whether the lower half mirrors the upper
     */
    public record Teeth(
            double module,
            double pressureAngle,
            double backlash,
            double shift,
            double helixAngle,
            boolean herringbone) {
        /** Straight teeth of 20°, with no backlash and no shift; the module is in mm. */
        public static Teeth of(double module) {
            return new Teeth(module, 20, 0, 0, 0, false);
        }
    }

    /**
     * A gear round Z, with a tooth on +X. Its flanks are involutes, and its roots are those that a rack cuts, so they are
     * undercut where the teeth are few. The pitch diameter is module × teeth / cos(helix angle).
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException unless it has from 5 to 1,000 teeth, and they neither come to a point nor are cut off
     */
    public static Shape spurGear(Teeth teeth, int count, double width) {
        Checks.within("spurGear", "teeth", count, MIN_TEETH, MAX_TEETH);
        GearBodies bodies = bodies("spurGear", teeth, count, width, teeth.backlash);
        return made("spurGear", () -> bodies.gear("spurGear"), teeth, count, width, 0);
    }

    /**
     * A ring round Z with teeth inside, of which one is on +X. Its tips are eased where they would strike a pinion's
     * roots.
     *
     * <p>Lengths are in mm. {@code rim} is its thickness behind the teeth.
     *
     * @throws AmalgamException unless it has from 18 to 1,000 teeth, and they do not come to a point
     */
    public static Shape ringGear(Teeth teeth, int count, double width, double rim) {
        Checks.within("ringGear", "teeth", count, MIN_RING_TEETH, MAX_TEETH);
        GearBodies bodies = bodies("ringGear", teeth, count, width, -teeth.backlash);
        Checks.size("ringGear", "rim", rim);
        return made("ringGear", () -> bodies.ring("ringGear", rim), teeth, count, width, rim);
    }

    /**
     * A rack along Y, with its teeth towards +X and its pitch line one module behind their tips. It ends in the middle of
     * a gap, so racks can be laid end to end, and an odd number of teeth puts one on the X axis.
     *
     * <p>Lengths are in mm. {@code height} is from its back to the tips. The teeth's shift has no effect.
     *
     * @throws AmalgamException unless it has from 1 to 1,000 teeth, and is higher than they are
     */
    public static Shape rack(Teeth teeth, int count, double width, double height) {
        Checks.within("rack", "teeth", count, 1, MAX_TEETH);
        GearBodies bodies = bodies("rack", teeth, count, width, teeth.backlash);
        Checks.between("rack", "height", height, 2.25 * teeth.module, Checks.LARGEST);
        return made("rack", () -> bodies.rack(height), teeth, count, width, height);
    }

    /**
     * The distance between the axes of two gears at which they mesh with no more play than their backlash.
     *
     * <p>It is in mm. The shift of {@code teeth} is the sum of the two gears' shifts.
     *
     * @throws AmalgamException if the shifts are so far below 0 that the gears cannot touch
     */
    public static double gearDistance(Teeth teeth, int count, int otherCount) {
        Checks.within("gearDistance", "teeth", count, MIN_TEETH, MAX_TEETH);
        Checks.within("gearDistance", "otherTeeth", otherCount, MIN_TEETH, MAX_TEETH);
        Checks.within("gearDistance", "shift", teeth.shift, -2, 2);
        ToothForm pair = form("gearDistance", teeth, count + otherCount, 0);
        double working = ToothForm.involute(pair.transverseAngle())
                + 2 * Math.tan(pair.pressureAngle()) * teeth.shift / pair.teeth();
        if (working <= 0) {
            throw Checks.refuse(
                    "gearDistance", "shift", teeth.shift, "the teeth are then too thin to touch; use a greater one");
        }
        if (teeth.shift == 0) {
            return pair.pitchRadius();
        }
        double angle = ToothForm.root(guess -> ToothForm.involute(guess) - working, 0, Math.PI / 2);
        return pair.pitchRadius() * Math.cos(pair.transverseAngle()) / Math.cos(angle);
    }

    private static GearBodies bodies(String word, Teeth teeth, int count, double width, double thinning) {
        ToothForm form = form(word, teeth, count, thinning);
        Checks.within(word, "backlash", teeth.backlash, 0, teeth.module);
        Checks.within(word, "shift", teeth.shift, -1, 1);
        Checks.within(word, "width", Checks.size(word, "width", width), 0, 1000 * teeth.module);
        if (teeth.herringbone && teeth.helixAngle == 0) {
            throw new AmalgamException(word + ": a herringbone needs slanted teeth; give a helixAngle, such as 30");
        }
        return new GearBodies(form, width, teeth.herringbone);
    }

    private static ToothForm form(String word, Teeth teeth, int count, double thinning) {
        return new ToothForm(
                Checks.within(word, "module", teeth.module, 0.1, 100),
                count,
                Math.toRadians(Checks.within(word, "pressureAngle", teeth.pressureAngle, 14, 30)),
                Math.toRadians(Checks.within(word, "helixAngle", teeth.helixAngle, -60, 60)),
                teeth.shift,
                thinning);
    }

    private static Shape made(String word, Supplier<Topo> make, Teeth teeth, int count, double width, double backing) {
        return Shapes.now(word, 3, make, teeth.toString(), count, width, backing);
    }
}
