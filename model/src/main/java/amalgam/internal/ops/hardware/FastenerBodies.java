package amalgam.internal.ops.hardware;

import amalgam.geometry.Vector;
import amalgam.internal.hardware.Row;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.topology.Chain;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Screws, nuts, washers and inserts round Z, with no threads and no chamfers. */
public final class FastenerBodies {
    /** The tables give only the envelopes of button heads and lock nuts; these shares shape them within that. */
    private static final double BUTTON_RIM = 0.2;

    private static final double LOCK_HEXAGON = 0.7;
    private static final double LOCK_COLLAR = 0.95;

    private FastenerBodies() {}

    /** The shape of a screw's head. */
    public enum Head {
        CAP,
        BUTTON,
        COUNTERSUNK,
        HEX;

        public static Head of(Row row) {
            return Stream.of(values())
                    .filter(head -> head.name().equalsIgnoreCase(row.text("form")))
                    .findFirst()
                    .orElseThrow(() -> row.fault(
                            "form is '" + row.text("form") + "', but it must be cap, button, countersunk or hex"));
        }
    }

    /** The shank runs down from XY, to {@code -length}. A head stands on XY, but a countersunk one hangs from it. */
    public static Topo screw(Row row, double diameter, double length) {
        double across = row.number("head");
        Head head = Head.of(row);
        if (head == Head.HEX) {
            Topo hexagon = Stock.hexagon(across, 0, row.number("height"));
            return length > 0 ? CheckedBoolean.union(List.of(hexagon, Stock.round(diameter, -length, 0))) : hexagon;
        }
        double key = row.number("key");
        double top = head == Head.COUNTERSUNK ? 0 : row.number("height");
        double flat = head == Head.BUTTON ? 0.65 * key : across / 2;
        row.requireLess("the socket's width", 1.3 * key, "head", across);
        List<Vector> section = new ArrayList<>(List.of(
                Vector.of(flat, top), Vector.of(0, top), Vector.of(0, -length), Vector.of(diameter / 2, -length)));
        section.add(Vector.of(diameter / 2, head == Head.COUNTERSUNK ? (diameter - across) / 2 : 0));
        section.add(Vector.of(across / 2, 0));
        Topo blank = Stock.turned(
                head == Head.BUTTON
                        ? domed(section, Vector.of(across / 2, BUTTON_RIM * top))
                        : Chain.through(section, true));
        row.requireLess("socket", row.number("socket"), "the whole length", top + length);
        return CheckedBoolean.cut(blank, List.of(Stock.hexagon(key, top - row.number("socket"), top)));
    }

    /** It stands on XY. */
    public static Topo nut(Row row, double bore) {
        double flats = row.number("flats");
        double height = row.number("height");
        row.requireLess("the thread's diameter", bore / LOCK_COLLAR, "flats", flats);
        Topo blank = row.flag("lock")
                ? CheckedBoolean.union(List.of(
                        Stock.hexagon(flats, 0, LOCK_HEXAGON * height),
                        Stock.round(LOCK_COLLAR * flats, LOCK_HEXAGON * height, height)))
                : Stock.hexagon(flats, 0, height);
        return CheckedBoolean.cut(blank, List.of(Stock.round(bore, 0, height)));
    }

    /** It stands on XY. */
    public static Topo washer(Row row) {
        row.requireLess("bore", "outside");
        return Stock.tube(row.number("bore"), row.number("outside"), 0, row.number("thickness"));
    }

    /** It hangs from XY. */
    public static Topo insert(Row row, double bore) {
        row.requireLess("the thread's diameter", bore, "outside", row.number("outside"));
        return Stock.tube(bore, row.number("outside"), -row.number("length"), 0);
    }

    /** Closes a section with a rim, and from there with an arc whose centre is on the axis. */
    private static Chain domed(List<Vector> section, Vector rim) {
        Vector crown = section.get(0);
        Vector center = Vector.of(0, (crown.dot(crown) - rim.dot(rim)) / (2 * (crown.y() - rim.y())));
        Vector middle = rim.plus(crown).div(2).minus(center).normalized().multiply(center.distanceTo(rim));
        List<Topo> edges = new ArrayList<>(
                Chain.through(Stream.concat(section.stream(), Stream.of(rim)).toList(), false)
                        .edges());
        edges.add(Arcs.through(rim, center.plus(middle), crown));
        return new Chain(edges);
    }
}
