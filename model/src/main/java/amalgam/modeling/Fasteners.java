package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.hardware.Bought.Kind;
import amalgam.internal.hardware.Cutout;
import amalgam.internal.hardware.Cutout.Outline;
import amalgam.internal.hardware.Family;
import amalgam.internal.hardware.Row;
import amalgam.internal.hardware.SizeTables;
import amalgam.internal.hardware.ThreadSize;
import amalgam.internal.hardware.Threaded;
import amalgam.internal.ops.hardware.FastenerBodies;
import amalgam.internal.ops.hardware.FastenerBodies.Head;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Screws, nuts, washers and inserts, as bought parts. The origin of each is where it meets the surface that it is
 * fitted to, and z points out of that surface. {@link Holes#forPart} gives the hole for each.
 */
public final class Fasteners {
    /** A plain part of a shank that would be shorter than this many pitches is threaded too. */
    private static final int MIN_PLAIN = 8;

    private static final double MAX_LENGTH = 1000;

    /** Booleans fail where a crest lies in the cylinder of the plain shank. */
    private static final double THREAD_ALLOWANCE = 0.01;

    private Fasteners() {}

    /**
     * A metric screw, such as {@code 'M3'}. Its head stands on XY, and its shank runs down. A countersunk head lies
     * flush below XY, and counts in the length.
     *
     * <p>Lengths are in mm. The head is "cap", "button", "countersunk", "hex", or one of the project's. With
     * {@code sunk}, the top of the head is on XY; with {@code threaded}, the body shows its thread.
     *
     * @throws AmalgamException if the tables have no such size or head
     */
    public static Shape screw(String size, double length, String head, boolean sunk, boolean threaded) {
        SizeTables tables = SizeTables.current();
        Row row = tables.row("screw", Family.SCREW, tables.series("screw", Family.SCREW, "head", head), size);
        ThreadSize thread = ThreadSize.of("screw", row.size());
        Head form = Head.of(row);
        double across = row.number("head");
        row.requireLess("the thread's diameter", thread.diameter(), "head", across);
        double cone = form == Head.COUNTERSUNK ? (across - thread.diameter()) / 2 : 0;
        Checks.within("screw", "length", length, cone + thread.pitch(), MAX_LENGTH);
        double drop = sunk && form != Head.COUNTERSUNK ? row.number("height") : 0;
        double standard = row.number("thread_length", length);
        double plain = length - cone > standard + MIN_PLAIN * thread.pitch() ? length - standard : cone;

        double bodyLength = threaded ? plain : length;
        Shape body = BoughtParts.body(
                "screw",
                row,
                () -> FastenerBodies.screw(row, thread.diameter(), bodyLength),
                thread.diameter(),
                bodyLength);
        if (threaded) {
            body = body.plus(new IsoThread(thread.diameter(), thread.pitch(), false, THREAD_ALLOWANCE)
                    .rod(-length, -plain, true, false));
        }

        List<Cutout> cutouts = new ArrayList<>(List.of(Cutout.shank(thread, Vector.ZERO, Cutout.THROUGH)));
        if (form == Head.COUNTERSUNK) {
            cutouts.add(Cutout.pocket(Outline.COUNTERSINK, across, cone));
        } else if (sunk) {
            cutouts.add(
                    form == Head.HEX
                            ? Cutout.pocket(Outline.HEXAGON, across, drop)
                            : new Cutout(Outline.ROUND, Vector.ZERO, drop, across, 0, thread));
        }
        List<Double> stock = row.list("lengths").stream()
                .filter(sold -> sold >= row.number("shortest", 0) && sold <= row.number("longest", MAX_LENGTH))
                .toList();
        Bought bought = Bought.of(
                        Kind.SCREW,
                        row.designation() + " × " + Numbers.text(length),
                        List.of(thread.outside(-drop - plain, -drop - length)),
                        cutouts)
                .withLength(length, stock);
        return BoughtParts.labelled(lowered(body, drop), row, bought);
    }

    /**
     * A hexagon nut, such as {@code 'M3'}. It stands on XY, with a corner on +X.
     *
     * <p>The standard is "ISO 4032", "DIN 934", one of the lock nuts "ISO 10511" and "DIN 985", or one of the
     * project's. With {@code sunk}, its top is on XY.
     *
     * @throws AmalgamException if the tables have no such size or standard
     */
    public static Shape nut(String size, String standard, boolean sunk) {
        SizeTables tables = SizeTables.current();
        Row row = tables.row("nut", Family.NUT, tables.series("nut", Family.NUT, "standard", standard), size);
        ThreadSize thread = ThreadSize.of("nut", row.size());
        double height = row.number("height");
        List<Cutout> cutouts = new ArrayList<>(List.of(Cutout.shank(thread, Vector.ZERO, Cutout.THROUGH)));
        if (sunk) {
            cutouts.add(Cutout.pocket(Outline.HEXAGON, row.number("flats"), height));
        }
        Shape body = BoughtParts.body("nut", row, () -> FastenerBodies.nut(row, thread.diameter()), thread.diameter());
        Threaded inside = thread.inside(new Vector(0, 0, sunk ? 0 : height), height, false);
        return BoughtParts.labelled(
                lowered(body, sunk ? height : 0),
                row,
                Bought.of(Kind.NUT, row.designation(), List.of(inside), cutouts));
    }

    /**
     * A plain washer, such as {@code 'M3'}. It lies on XY.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape washer(String size) {
        Row row = BoughtParts.row("washer", Family.WASHER, size);
        Cutout hole = Cutout.shank(ThreadSize.of("washer", row.size()), Vector.ZERO, Cutout.THROUGH);
        return BoughtParts.labelled(
                BoughtParts.body("washer", row, () -> FastenerBodies.washer(row)),
                row,
                Bought.of(Kind.WASHER, row.designation(), List.of(), List.of(hole)));
    }

    /**
     * A heat-set insert, such as {@code 'M3'} or the short {@code 'M3x4'}. It lies flush below XY.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape insert(String size) {
        Row row = BoughtParts.row("insert", Family.INSERT, size);
        ThreadSize thread = ThreadSize.of("insert", row.size());
        double length = row.number("length");
        return BoughtParts.labelled(
                BoughtParts.body("insert", row, () -> FastenerBodies.insert(row, thread.diameter()), thread.diameter()),
                row,
                Bought.of(
                        Kind.INSERT,
                        row.text("name") + " " + row.size().replaceFirst("(?<=\\d)[xX][\\d.]+", "") + " × "
                                + Numbers.text(length),
                        List.of(thread.inside(Vector.ZERO, length, false)),
                        List.of(Cutout.pocket(Outline.ROUND, row.number("hole"), length))));
    }

    /**
     * A threaded rod such as {@code 'M8'}, or the lead screw {@code 'T8'}, along Z and centred on the origin.
     *
     * <p>Lengths are in mm. With {@code threaded}, the body shows its thread.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape threadedRod(String size, double length, boolean threaded) {
        Row row = BoughtParts.row("threadedRod", Family.THREAD, size);
        ThreadSize thread = ThreadSize.of("threadedRod", row.size());
        double half = Checks.size("threadedRod", "length", length) / 2;
        boolean leadScrew = row.has("lead");
        Shape body;
        if (!threaded) {
            body = Solids.cylinder(thread.diameter() / 2, length);
        } else if (leadScrew) {
            int starts = (int) Math.round(row.number("lead") / thread.pitch());
            body = new TrapezoidalThread(thread.diameter(), thread.pitch(), starts, false, 0)
                    .rod(-half, half, true, true);
        } else {
            body = new IsoThread(thread.diameter(), thread.pitch(), false, 0).rod(-half, half, true, true);
        }
        Bought bought = Bought.of(
                Kind.THREADED_ROD,
                leadScrew
                        ? "Lead screw " + row.size() + ", lead " + Numbers.text(row.number("lead"))
                        : "Threaded rod " + row.size(),
                List.of(thread.outside(half, -half)),
                List.of(Cutout.shank(thread, new Vector(0, 0, half), length)));
        return BoughtParts.labelled(body, row, bought.withLength(length, List.of()));
    }

    private static Shape lowered(Shape body, double drop) {
        return drop == 0
                ? body
                : ShapeValue.of(body.moved(new Vector(0, 0, -drop))).settled();
    }
}
