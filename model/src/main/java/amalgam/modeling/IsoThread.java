package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.internal.ops.forming.ThreadedRod;
import amalgam.internal.ops.forming.ThreadedRod.Profile;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An ISO metric thread along Z. Threads of one size that are made at one origin mate, whatever their lengths.
 *
 * @param clearance the gap that it leaves to its mate, measured along the radius
 */
public record IsoThread(double diameter, double pitch, boolean lefthand, double clearance) {
    /** The coarse pitches of ISO 261. */
    private static final Map<Double, Double> COARSE = new TreeMap<>(Map.ofEntries(
            Map.entry(2.0, 0.4),
            Map.entry(2.2, 0.45),
            Map.entry(2.5, 0.45),
            Map.entry(3.0, 0.5),
            Map.entry(3.5, 0.6),
            Map.entry(4.0, 0.7),
            Map.entry(4.5, 0.75),
            Map.entry(5.0, 0.8),
            Map.entry(6.0, 1.0),
            Map.entry(7.0, 1.0),
            Map.entry(8.0, 1.25),
            Map.entry(9.0, 1.25),
            Map.entry(10.0, 1.5),
            Map.entry(11.0, 1.5),
            Map.entry(12.0, 1.75),
            Map.entry(14.0, 2.0),
            Map.entry(16.0, 2.0),
            Map.entry(18.0, 2.5),
            Map.entry(20.0, 2.5),
            Map.entry(22.0, 2.5),
            Map.entry(24.0, 3.0)));

    /** A hole is always this much wider in radius, since booleans fail on helical faces that coincide. */
    static final double ALLOWANCE = 0.01;

    private static final int MAX_TURNS = 500;

    /**
     * Checks the size.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the pitch is not from 0.1 to half the diameter, or the clearance is not from 0 to a
     *     sixth of it
     */
    public IsoThread {
        Checks.size("thread", "diameter", diameter);
        Checks.within("thread", "pitch", pitch, 0.1, diameter / 2);
        Checks.within("thread", "clearance", clearance, 0, diameter / 6);
    }

    /**
     * The coarse pitch of ISO 261 for a diameter, both in mm.
     *
     * @throws AmalgamException unless the diameter is a standard one from M2 to M24
     */
    public static double coarsePitch(double diameter) {
        if (!COARSE.containsKey(Checks.size("thread", "diameter", diameter))) {
            throw Checks.refuse(
                    "thread",
                    "diameter",
                    diameter,
                    "no coarse pitch is known for that; give pitch:, or use one of "
                            + COARSE.keySet().stream().map(Numbers::text).collect(Collectors.joining(", ")));
        }
        return COARSE.get(diameter);
    }

    /**
     * A threaded rod round Z between two heights, with a chamfer at the chosen ends.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException unless it has from half a turn to 500
     */
    public Shape rod(double bottom, double top, boolean chamferBottom, boolean chamferTop) {
        return build(
                new ThreadedRod(Profile.ISO, diameter / 2 - clearance, pitch, 1, bottom, top, lefthand, false),
                chamferBottom,
                chamferTop);
    }

    /**
     * The tool that cuts a threaded hole round Z between two heights, with a countersink at the chosen ends.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException unless it has from half a turn to 500
     */
    public Shape tap(double bottom, double top, boolean chamferBottom, boolean chamferTop) {
        return build(
                new ThreadedRod(
                        Profile.ISO, diameter / 2 + clearance + ALLOWANCE, pitch, 1, bottom, top, lefthand, true),
                chamferBottom,
                chamferTop);
    }

    static Shape build(ThreadedRod rod, boolean chamferBottom, boolean chamferTop) {
        Checks.within(
                "thread",
                "length",
                Checks.size("thread", "length", rod.top() - rod.bottom()),
                rod.pitch() / 2,
                MAX_TURNS * rod.pitch());
        return Shapes.lazy(
                "thread",
                3,
                () -> rod.build(chamferBottom, chamferTop),
                rod.radius(),
                rod.pitch(),
                rod.starts(),
                List.of(
                        rod.profile().depth(),
                        rod.profile().crest(),
                        rod.profile().root()),
                rod.bottom(),
                rod.top(),
                rod.lefthand(),
                rod.inside(),
                chamferBottom,
                chamferTop);
    }
}
