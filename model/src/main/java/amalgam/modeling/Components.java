package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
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
import amalgam.internal.ops.hardware.ComponentBodies;
import amalgam.internal.ops.hardware.SlottedProfile;
import amalgam.internal.ops.hardware.Stock;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Bearings, motors, guides and stock, as bought parts. Where one is fitted to a surface, its origin is on that, and z
 * points out of it. {@link Holes#forPart} gives the hole for each.
 */
public final class Components {
    private static final double MAX_RAIL = 10_000;

    private Components() {}

    /**
     * A ball bearing by its number, such as {@code '608'} or {@code '608-2RS'}. It lies flush below XY.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape bearing(String size) {
        SizeTables tables = SizeTables.current();
        Optional<Row> listed = tables.find(Family.BEARING, null, size);
        Matcher sealed =
                Pattern.compile("(?i)\\s*(\\w+?)[ -]?(ZZ|2Z|Z|2RS|RS)\\s*").matcher(size);
        Optional<Row> open = listed.isEmpty() && sealed.matches()
                ? tables.find(Family.BEARING, null, sealed.group(1))
                : Optional.empty();
        Row row = open.orElseGet(() -> BoughtParts.row("bearing", Family.BEARING, size));
        return seated(
                "bearing",
                row,
                row.designation() + (open.isPresent() ? "-" + sealed.group(2).toUpperCase(Locale.ROOT) : ""));
    }

    /**
     * A linear ball bearing, such as {@code 'LM8UU'}. It lies along Z, flush below XY.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape linearBearing(String size) {
        Row row = BoughtParts.row("linearBearing", Family.LINEAR_BEARING, size);
        return seated("linearBearing", row, row.designation());
    }

    /**
     * A stepper motor by its NEMA size, such as 17. It stands on XY with its face down, and its shaft points down.
     *
     * <p>Lengths are in mm, and those that are null come from the table. The shaft is measured from the face.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape stepper(String size, Double length, Double shaftLength) {
        Row row = BoughtParts.row("stepper", Family.STEPPER, size);
        ThreadSize screw = ThreadSize.of("stepper", row.text("screw"));
        double depth = row.number("depth");
        double body = Checks.between("stepper", "length", length == null ? row.number("length") : length, depth, 1000);
        double shaft = Checks.between(
                "stepper",
                "shaftLength",
                shaftLength == null ? row.number("shaft_length") : shaftLength,
                row.number("boss_height"),
                1000);
        List<Vector> holes = rectangle(row.number("spacing"), row.number("spacing"));
        return BoughtParts.labelled(
                BoughtParts.body(
                        "stepper",
                        row,
                        () -> ComponentBodies.stepper(row, body, shaft, screw.diameter(), holes),
                        body,
                        shaft,
                        screw.diameter()),
                row,
                Bought.of(
                        Kind.MOTOR,
                        row.designation() + " × " + Numbers.text(body)
                                + (shaftLength == null ? "" : ", shaft " + Numbers.text(shaft)),
                        row.has("hole") ? List.of() : tapped(screw, holes, depth, true),
                        withMiddle(row.number("boss"), shanks(screw, holes))));
    }

    /**
     * A smooth steel rod along Z, centred on the origin.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a size is not positive
     */
    public static Shape rod(double diameter, double length) {
        Shape body =
                Solids.cylinder(Checks.size("rod", "diameter", diameter) / 2, Checks.size("rod", "length", length));
        Bought bought = Bought.of(
                Kind.ROD,
                "Smooth rod Ø" + Numbers.text(diameter),
                List.of(),
                List.of(Cutout.around(Outline.ROUND, diameter, 0, length)));
        return BoughtParts.labelled(body, BoughtParts.STEEL, bought.withLength(length, List.of()));
    }

    /**
     * A slotted aluminium extrusion, such as {@code '2020'}, along Z and centred on the origin. Its longer side is along Y.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape extrusion(String size, double length) {
        Row row = BoughtParts.row("extrusion", Family.EXTRUSION, size);
        SlottedProfile profile = new SlottedProfile(row);
        Cutout socket = Cutout.around(
                Outline.RECTANGLE, profile.width(), profile.breadth(), Checks.size("extrusion", "length", length));
        return BoughtParts.labelled(
                BoughtParts.body("extrusion", row, () -> profile.body(length), length),
                row,
                Bought.of(Kind.EXTRUSION, row.designation(), List.of(), List.of(socket))
                        .withLength(length, List.of()));
    }

    /**
     * A linear rail, such as {@code 'MGN12'}. It lies on XY along X, with its middle on the origin.
     *
     * <p>Lengths are in mm. {@code end} is from its end at -X to the first hole; if that is null, the holes are centred.
     *
     * @throws AmalgamException if the tables have no such size, or it is too short for a hole
     */
    public static Shape rail(String size, double length, Double end) {
        Row row = BoughtParts.row("rail", Family.RAIL, size);
        double spacing = row.number("spacing");
        double margin = end == null ? row.number("end") : row.number("counterbore") / 2 + 1;
        Checks.within("rail", "length", length, 2 * margin, MAX_RAIL);
        double first = end == null
                ? margin + (length - 2 * margin + Tolerance.ROUNDING) % spacing / 2 - Tolerance.ROUNDING / 2
                : Checks.within("rail", "end", end, margin, length - margin);
        List<Vector> holes = IntStream.rangeClosed(0, (int) ((length - margin - first) / spacing + Tolerance.ROUNDING))
                .mapToObj(i -> Vector.of(first + i * spacing - length / 2, 0))
                .toList();
        return BoughtParts.labelled(
                BoughtParts.body(
                        "rail", row, () -> ComponentBodies.rail(row, length, holes), length, first, holes.size()),
                row,
                Bought.of(
                                Kind.RAIL,
                                row.designation(),
                                List.of(),
                                shanks(ThreadSize.of("rail", row.text("screw")), holes))
                        .withLength(length, List.of()));
    }

    /**
     * The carriage of a linear rail, such as {@code 'MGN12H'}. The face with its tapped holes is on XY, and its rail
     * runs above, along X.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape carriage(String size) {
        Row row = BoughtParts.row("carriage", Family.CARRIAGE, size);
        Row rail = BoughtParts.row("carriage", Family.RAIL, row.text("rail"));
        ThreadSize screw = ThreadSize.of("carriage", row.text("screw"));
        double depth = row.number("depth", row.number("top") - row.number("gap"));
        List<Vector> holes = rectangle(row.number("along"), row.number("across"));
        return BoughtParts.labelled(
                BoughtParts.body(
                        "carriage",
                        row,
                        () -> ComponentBodies.carriage(row, rail, screw.diameter(), depth, holes),
                        rail.number("width"),
                        rail.number("height"),
                        screw.diameter()),
                row,
                Bought.of(
                        Kind.CARRIAGE,
                        row.designation(),
                        tapped(screw, holes, depth, row.has("depth")),
                        shanks(screw, holes)));
    }

    /**
     * The flanged nut of a lead screw, such as {@code 'T8'}. Its flange lies on XY with a hole on +X, and its long end
     * points down.
     *
     * @throws AmalgamException if the tables have no such size
     */
    public static Shape leadNut(String size) {
        Row row = BoughtParts.row("leadNut", Family.LEAD_NUT, size);
        ThreadSize thread = ThreadSize.of("leadNut", row.size());
        int count = (int) row.number("holes");
        List<Vector> holes = IntStream.range(0, count)
                .mapToObj(i -> Vector.of(row.number("circle") / 2, 0).rotated(Axis.Z, 360.0 * i / count))
                .toList();
        Vector mouth = new Vector(0, 0, row.number("flange_thickness") + row.number("stub", 0));
        return BoughtParts.labelled(
                BoughtParts.body(
                        "leadNut",
                        row,
                        () -> ComponentBodies.leadNut(row, thread.diameter(), holes),
                        thread.diameter()),
                row,
                Bought.of(
                        Kind.LEAD_NUT,
                        row.designation(),
                        List.of(thread.inside(mouth, row.number("length"), false)),
                        withMiddle(row.number("outside"), shanks(ThreadSize.of("leadNut", row.text("screw")), holes))));
    }

    /**
     * A GT2 pulley by its teeth, such as 20 or {@code 'GT2-20 idler'}, along Z with its hub down, and centred on the
     * origin. Its teeth are not modelled.
     *
     * <p>The bore is in mm; if it is null, it comes from the table.
     *
     * @throws AmalgamException if the tables have no such size, or the bore is too wide for it
     */
    public static Shape pulley(String size, Double bore) {
        Row row = BoughtParts.row("pulley", Family.PULLEY, size);
        double outside = row.number("outside");
        double hub = row.number("hub", outside);
        row.requireLess("outside", "flange");
        double shaft =
                Checks.between("pulley", "bore", bore == null ? row.number("bore") : bore, 0, Math.min(outside, hub));
        Cutout room =
                Cutout.around(Outline.ROUND, Math.max(hub, row.number("flange")), 0, ComponentBodies.pulleyLength(row));
        return BoughtParts.labelled(
                BoughtParts.body("pulley", row, () -> ComponentBodies.pulley(row, shaft), shaft),
                row,
                Bought.of(Kind.PULLEY, row.designation() + ", bore " + Numbers.text(shaft), List.of(), List.of(room)));
    }

    /**
     * A neodymium disc magnet. It lies flush below XY.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if a size is not positive
     */
    public static Shape magnet(double diameter, double height) {
        Checks.size("magnet", "diameter", diameter);
        Checks.size("magnet", "height", height);
        return magnet(
                Shapes.lazy("magnet", 3, () -> Stock.round(diameter, -height, 0), diameter, height),
                "Ø" + Numbers.text(diameter),
                Cutout.pocket(Outline.ROUND, diameter, height));
    }

    /** As {@link #magnet(double, double)}, but a block along X, Y and Z. */
    public static Shape magnet(double length, double width, double height) {
        Checks.size("magnet", "length", length);
        Checks.size("magnet", "width", width);
        Checks.size("magnet", "height", height);
        return magnet(
                Shapes.lazy("magnet", 3, () -> Stock.block(length, width, -height, 0), length, width, height),
                Numbers.text(Math.max(length, width)) + " × " + Numbers.text(Math.min(length, width)),
                new Cutout(Outline.RECTANGLE, Vector.ZERO, height, length, width, null));
    }

    private static Shape magnet(Shape body, String face, Cutout pocket) {
        String designation = "Magnet " + face + " × " + Numbers.text(pocket.depth());
        return BoughtParts.labelled(body, "NdFeB", Bought.of(Kind.MAGNET, designation, List.of(), List.of(pocket)));
    }

    private static Shape seated(String word, Row row, String designation) {
        Cutout seat = Cutout.pocket(Outline.ROUND, row.number("outside"), row.number("width"));
        return BoughtParts.labelled(
                BoughtParts.body(word, row, () -> ComponentBodies.bearing(row)),
                row,
                Bought.of(Kind.BEARING, designation, List.of(), List.of(seat)));
    }

    private static List<Vector> rectangle(double x, double y) {
        return Patterns.grid(x, y, 2, 2).stream().map(Location::getPosition).toList();
    }

    /** Holes that rise from XY. */
    private static List<Threaded> tapped(ThreadSize screw, List<Vector> mouths, double depth, boolean blind) {
        return mouths.stream().map(mouth -> screw.inside(mouth, -depth, blind)).toList();
    }

    private static List<Cutout> shanks(ThreadSize screw, List<Vector> mouths) {
        return mouths.stream()
                .map(mouth -> Cutout.shank(screw, mouth, Cutout.THROUGH))
                .toList();
    }

    private static List<Cutout> withMiddle(double diameter, List<Cutout> others) {
        return Stream.concat(Stream.of(Cutout.pocket(Outline.ROUND, diameter, Cutout.THROUGH)), others.stream())
                .toList();
    }
}
