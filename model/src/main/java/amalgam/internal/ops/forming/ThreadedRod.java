package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.curves.Helices;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;

/**
 * A threaded rod along Z from {@code bottom} to {@code top}. A crest is centred on +X at
 * height 0 whatever the ends, so that threads made at one origin mate.
 *
 * @param radius the major radius
 * @param inside whether it is the tool for a threaded hole, whose ends flare rather than narrow
 */
public record ThreadedRod(
        Profile profile,
        double radius,
        double pitch,
        int starts,
        double bottom,
        double top,
        boolean lefthand,
        boolean inside) {
    /** How far the chamfers reach past the root and the crest, per unit of pitch, so that they graze neither. */
    private static final double OVERSHOOT = 0.04;

    /** The length, in pitches, that keeps two whole turns clear of both ends. */
    private static final double SHORTEST_MIDDLE = 5.4;

    private static final double SEAM = Tolerance.ON;

    private static final int[] SEAM_ANGLES = {37, 113, 251};

    /** A thread's depth, and the widths of its crest and its root, per unit of pitch. */
    public record Profile(double depth, double crest, double root) {
        /** The basic profile of ISO 68-1, which is five eighths as deep as its triangle. */
        public static final Profile ISO = new Profile(5.0 / 8 * Math.sqrt(3) / 2, 1.0 / 8, 1.0 / 4);

        /** With flanks of 15°, and every side moved out by a share of the pitch. */
        public static Profile trapezoidal(double grown) {
            double flank = Math.toRadians(15);
            double flat = (1 - Math.tan(flank)) / 2;
            double wider = 2 * grown * (1 - Math.sin(flank)) / Math.cos(flank);
            return new Profile(0.5, flat + wider, flat - wider);
        }
    }

    public Topo build(boolean chamferBottom, boolean chamferTop) {
        double chamfer = Math.min(outer() - core(), (top - bottom) / 3);
        double low = chamferBottom ? chamfer : 0;
        double high = chamferTop ? chamfer : 0;
        // The kernel is slow on helical faces, so it shapes the ends of a short rod, which is then lengthened.
        int added = (int) Math.max(0, (top - bottom) / pitch - SHORTEST_MIDDLE - (starts - 1));
        double shortTop = top - added * pitch;
        Topo blank = Revolutions.turned(List.of(
                Vector.of(outer() - (inside ? 0 : low), bottom),
                Vector.of(outer(), bottom + (inside ? 0 : low)),
                Vector.of(outer(), shortTop - (inside ? 0 : high)),
                Vector.of(outer() - (inside ? 0 : high), shortTop)));
        Topo mouths = Revolutions.turned(List.of(
                Vector.of(core() + low, bottom),
                Vector.of(core(), bottom + low),
                Vector.of(core(), shortTop - high),
                Vector.of(core() + high, shortTop)));
        List<Topo> turn = turn();
        Topo flanks =
                Edges.sewn(turns(turn, turnAt(bottom - 0.1 * pitch - lead()), turnAt(shortTop + 1.1 * pitch)), SEAM);
        // A turn of the blank changes where its seams cross the flanks, and nothing else.
        Strategies strategies = Strategies.of(
                "thread",
                Definition.of(rod -> hasProfileVolume(rod, low, high), "its volume is not that of its profile")
                        .and(Definition.of(Measures::isValid, "it is not valid")));
        for (int angle : SEAM_ANGLES) {
            Location seam = Location.rotation(Axis.Z, angle);
            strategies.then("seam at " + angle + " degrees", () -> {
                Topo rod = within(ShapeQueries.moved(blank, seam), flanks);
                boolean flared = inside && low + high > 0;
                return lengthened(
                        flared ? CheckedBoolean.union(List.of(rod, ShapeQueries.moved(mouths, seam))) : rod,
                        turn,
                        added);
            });
        }
        return strategies.orElseThrow(cause -> new AmalgamException(
                "thread: the kernel cannot close this thread (" + cause + "); change its length by 0.01 mm"));
    }

    private double lead() {
        return starts * pitch;
    }

    private double minor() {
        return radius - profile.depth * pitch;
    }

    private double outer() {
        return radius + OVERSHOOT * pitch;
    }

    private double core() {
        return minor() - OVERSHOOT * pitch;
    }

    private int turnAt(double height) {
        return (int) Math.floor(height / pitch);
    }

    /** Of the pieces into which the flanks divide the blank, the rod is the one without its outer wall. */
    private Topo within(Topo blank, Topo flanks) {
        return Booleans.divided(List.of(blank), List.of(flanks)).pieces().stream()
                .filter(piece -> piece.subShapes(TopoType.FACE).stream()
                        .noneMatch(face -> Geometry.type(face) == Geometry.Type.CYLINDER
                                && Geometry.round(face)[0] > (radius + outer()) / 2))
                .findFirst()
                .orElseThrow(() -> new KernelException("the flanks do not divide the blank"));
    }

    /** Parts the faces between two whole turns, and fills the gap with more of them. */
    private Topo lengthened(Topo rod, List<Topo> turn, int added) {
        if (added == 0) {
            return rod;
        }
        int first = turnAt(bottom + 2.75 * pitch);
        Location lift = Location.at(0, 0, added * pitch);
        List<Topo> faces = turns(turn, first, first + added);
        for (Topo face : rod.subShapes(TopoType.FACE)) {
            boolean above = ShapeQueries.center(face).z() > (first + starts / 2.0 - 0.05) * pitch;
            faces.add(above ? ShapeQueries.moved(face, lift) : face);
        }
        return Edges.sewn(faces, SEAM);
    }

    /** Every section of the thread has one area; a chamfer changes at most the ring between root and crest. */
    private boolean hasProfileVolume(Topo rod, double low, double high) {
        double flank = (radius * radius + radius * minor() + minor() * minor()) / 3;
        double expected = Math.PI
                * (top - bottom)
                * (radius * radius * profile.crest
                        + minor() * minor() * profile.root
                        + flank * (1 - profile.crest - profile.root));
        double ends = Math.PI * (outer() * outer() - core() * core()) * (low + high) / 2;
        return rod.type() == TopoType.SOLID
                && Math.abs(ShapeQueries.volume(rod) - expected) <= ends + 10 * Tolerance.MEASURE * expected;
    }

    /** The crest, the root and the two flanks of the turn that starts at height 0. */
    private List<Topo> turn() {
        double crest = profile.crest * pitch / 2;
        double rootFrom = (1 - profile.root) * pitch / 2;
        double rootTo = pitch - rootFrom;
        return List.of(
                Edges.helicalBand(radius, lead(), -crest, crest, lefthand),
                Sweeps.lofted(List.of(rail(radius, crest), rail(minor(), rootFrom)), true, false),
                Edges.helicalBand(minor(), lead(), rootFrom, rootTo, lefthand),
                Sweeps.lofted(List.of(rail(minor(), rootTo), rail(radius, pitch - crest)), true, false));
    }

    private Topo rail(double railRadius, double height) {
        return ShapeQueries.moved(
                Helices.of(lead(), lead(), railRadius, 0, lefthand).wire(), Location.at(0, 0, height));
    }

    private List<Topo> turns(List<Topo> turn, int from, int until) {
        List<Topo> faces = new ArrayList<>();
        for (int i = from; i < until; i++) {
            Location lift = Location.at(0, 0, i * pitch);
            turn.forEach(face -> faces.add(ShapeQueries.moved(face, lift)));
        }
        return faces;
    }
}
