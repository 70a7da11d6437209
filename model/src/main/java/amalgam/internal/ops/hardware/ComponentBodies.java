package amalgam.internal.ops.hardware;

import amalgam.geometry.Vector;
import amalgam.internal.hardware.Row;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.forming.Revolutions;
import java.util.ArrayList;
import java.util.List;

/** Bearings, motors and guides as solid envelopes, each where {@code Components} says that it lies. */
public final class ComponentBodies {
    private ComponentBodies() {}

    public static Topo bearing(Row row) {
        row.requireLess("bore", "outside");
        double outside = row.number("outside");
        double width = row.number("width");
        if (!row.has("groove_width")) {
            return Stock.tube(row.number("bore"), outside, -width, 0);
        }
        row.requireLess("bore", "groove_diameter", "outside");
        row.requireLess("groove_span", "width");
        double groove = row.number("groove_width");
        double root = row.number("groove_diameter");
        double end = (width - row.number("groove_span")) / 2;
        row.requireLess("twice groove_width", 2 * groove, "groove_span", row.number("groove_span"));
        return Stock.bored(
                row.number("bore"),
                Stock.steps(
                        -width,
                        outside,
                        end - width,
                        root,
                        end + groove - width,
                        outside,
                        -end - groove,
                        root,
                        -end,
                        outside,
                        0));
    }

    /** A row with a {@code hole} has plain holes through a flange; any other has tapped ones. */
    public static Topo stepper(Row row, double length, double shaftLength, double screw, List<Vector> holes) {
        row.requireLess("shaft", "boss", "side", "corners");
        row.requireLess("spacing and a screw", row.number("spacing") + screw, "side", row.number("side"));
        double side = row.number("side");
        double depth = row.number("depth");
        Topo frame = CheckedBoolean.common(
                Stock.block(side, side, 0, length), Stock.round(row.number("corners"), 0, length));
        Topo shaft = Revolutions.turned(
                Stock.steps(-shaftLength, row.number("shaft"), -row.number("boss_height"), row.number("boss"), 0));
        List<Topo> tools = new ArrayList<>(Stock.copies(Stock.round(row.number("hole", screw), 0, depth), holes));
        if (row.has("hole")) {
            // Behind the flange, each corner makes room for a nut.
            double out = (row.number("spacing") + side) / 2 - screw;
            tools.addAll(Stock.copies(
                    Stock.block(side, side, depth, length),
                    holes.stream()
                            .map(hole -> hole.multiply(out / Math.abs(hole.x())))
                            .toList()));
        }
        return CheckedBoolean.cut(CheckedBoolean.union(List.of(frame, shaft)), tools);
    }

    public static Topo rail(Row row, double length, List<Vector> holes) {
        row.requireLess("hole", "counterbore", "width");
        row.requireLess("counterbore", "spacing");
        row.requireLess("counterbore_depth", "height");
        double height = row.number("height");
        Topo bar = Stock.block(length, row.number("width"), 0, height);
        Topo hole = Revolutions.turned(Stock.steps(
                0, row.number("hole"), height - row.number("counterbore_depth"), row.number("counterbore"), height));
        return holes.isEmpty() ? bar : CheckedBoolean.cut(bar, Stock.copies(hole, holes));
    }

    public static Topo carriage(Row row, Row rail, double screw, double depth, List<Vector> holes) {
        double top = row.number("top");
        row.requireLess("gap", row.number("gap"), "the rail's height", rail.number("height"));
        row.requireLess("the rail's height", rail.number("height"), "top", top);
        row.requireLess("the rail's width", rail.number("width"), "width", row.number("width"));
        row.requireLess("across", "width");
        row.requireLess("along", "length");
        List<Topo> tools = new ArrayList<>(Stock.copies(Stock.round(screw, 0, depth), holes));
        tools.add(Stock.block(2 * row.number("length"), rail.number("width"), top - rail.number("height"), top));
        return CheckedBoolean.cut(
                Stock.block(row.number("length"), row.number("width"), 0, top - row.number("gap")), tools);
    }

    public static Topo leadNut(Row row, double bore, List<Vector> holes) {
        row.requireLess("the thread's diameter", bore, "outside", row.number("outside"));
        row.requireLess("outside", "circle", "flange");
        double outside = row.number("outside");
        double flange = row.number("flange_thickness");
        double top = flange + row.number("stub", 0);
        row.requireLess("flange_thickness and stub", top, "length", row.number("length"));
        Topo blank = Stock.bored(
                bore, Stock.steps(top - row.number("length"), outside, 0, row.number("flange"), flange, outside, top));
        return CheckedBoolean.cut(blank, Stock.copies(Stock.round(row.number("hole"), 0, flange), holes));
    }

    public static double pulleyLength(Row row) {
        return row.number("hub_length", 0) + 2 * row.number("flange_thickness") + row.number("width");
    }

    public static Topo pulley(Row row, double bore) {
        double half = pulleyLength(row) / 2;
        double flange = row.number("flange");
        double thickness = row.number("flange_thickness");
        double hubTop = row.number("hub_length", 0) - half;
        return Stock.bored(
                bore,
                Stock.steps(
                        -half,
                        row.number("hub", flange),
                        hubTop,
                        flange,
                        hubTop + thickness,
                        row.number("outside"),
                        half - thickness,
                        flange,
                        half));
    }
}
