package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.internal.ops.forming.ThreadedRod;
import amalgam.internal.ops.forming.ThreadedRod.Profile;
import amalgam.internal.support.Checks;
import amalgam.shape.Shape;

/**
 * A trapezoidal thread of 30° along Z, as lead screws have: half a pitch deep, with crest and root of one width.
 * Threads of one size that are made at one origin mate, whatever their lengths.
 *
 * @param pitch from one crest to the next; a turn advances by this times {@code starts}
 * @param clearance the gap that it leaves to its mate, on crest, root and flanks alike
 */
public record TrapezoidalThread(double diameter, double pitch, int starts, boolean lefthand, double clearance) {
    private static final int MAX_STARTS = 8;

    /**
     * Checks the size.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the pitch is not from 0.1 to half the diameter, the starts are not from 1 to 8, or the
     *     clearance is more than a fifth of the pitch
     */
    public TrapezoidalThread {
        Checks.size("thread", "diameter", diameter);
        Checks.within("thread", "pitch", pitch, 0.1, diameter / 2);
        Checks.within("thread", "starts", starts, 1, MAX_STARTS);
        Checks.within("thread", "clearance", clearance, 0, pitch / 5);
    }

    /**
     * A threaded rod round Z between two heights, with a chamfer at the chosen ends.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException unless it is from half a pitch to 500 long
     */
    public Shape rod(double bottom, double top, boolean chamferBottom, boolean chamferTop) {
        return IsoThread.build(grown(-clearance, bottom, top, false), chamferBottom, chamferTop);
    }

    /**
     * The tool that cuts a threaded hole round Z between two heights, with a countersink at the chosen ends.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException unless it is from half a pitch to 500 long
     */
    public Shape tap(double bottom, double top, boolean chamferBottom, boolean chamferTop) {
        return IsoThread.build(grown(clearance + IsoThread.ALLOWANCE, bottom, top, true), chamferBottom, chamferTop);
    }

    private ThreadedRod grown(double by, double bottom, double top, boolean inside) {
        return new ThreadedRod(
                Profile.trapezoidal(by / pitch), diameter / 2 + by, pitch, starts, bottom, top, lefthand, inside);
    }
}
