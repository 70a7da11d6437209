package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.material.Material;
import amalgam.shape.PrintSettings;
import amalgam.shape.Shape;
import java.util.List;
import java.util.regex.Pattern;

/** Marks shapes as printed, and lays them on the bed. */
public final class Prints {
    private static final String OPERATION = "printed";
    private static final Pattern FILAMENT = Pattern.compile(
            "(?i)(?<![a-z])(PLA|PETG?|PCTG|ABS|ASA|HIPS|TP[UE]|PC|PA|PP|PVA|PVB|nylon|filament)(?![a-z])");

    private Prints() {}

    static Shape printed(ShapeValue shape, Vector down, PrintSettings settings) {
        int dimension = shape.node().dimension();
        if (dimension >= 0 && dimension < 3) {
            throw new AmalgamException(OPERATION + ": this is " + Kinds.describe(shape)
                    + ", but only solids can be printed; extrude or thicken it first");
        }
        if (down.getLength() < Tolerance.ROUNDING) {
            throw new AmalgamException(
                    OPERATION + ": on is a direction of no length; give a flat face, or one such as -Z");
        }
        return shape.with(shape.label().reshaped().withPrinting(Printing.on(down, settings)));
    }

    static Shape printed(ShapeValue shape, Shape on, PrintSettings settings) {
        List<Shape> faces = on.faces();
        if (faces.isEmpty()) {
            throw new AmalgamException(
                    OPERATION + ": on is " + Kinds.describe(on) + "; give a flat face, or a direction such as -Z");
        }
        Vector down = faces.get(0).getPlane().normal();
        if (faces.stream().anyMatch(face -> face.getPlane().normal().angleTo(down) > Tolerance.SMOOTH_FACES)) {
            throw new AmalgamException(OPERATION + ": on is " + Numbers.count(faces.size(), "face")
                    + " that look different ways; pick one, as with .faces().lowest(Z)");
        }
        ShapeValue printed = ShapeValue.of(printed(shape, down, settings));
        double height = on.moved(toBed(printed)).getBoundingBox().min().z();
        if (height > Tolerance.MESH) {
            Evaluation.current()
                    .warn(OPERATION + ": the part reaches " + Numbers.text(height, 2) + " mm beyond that face, which so"
                            + " will not touch the bed; choose another face, or give a direction if that is meant");
        }
        return printed;
    }

    static Shape waived(ShapeValue shape, String rule, String reason) {
        Rule known = Rule.named("waived", rule);
        if (reason == null || reason.isBlank()) {
            throw new AmalgamException("waived: the reason is empty; say why '" + rule + "' does not matter here");
        }
        return shape.with(shape.label().waiving(known, reason));
    }

    /** What goes to a slicer: a printed shape on the bed and without its bought members, and any other as it is. */
    public static ShapeValue laidDown(ShapeValue shape) {
        return shape.label().printing() == null ? shape : withoutBought(shape).moved(toBed(shape));
    }

    /** The move that turns a printed shape, and then puts its lowest point at z = 0. */
    public static Location toBed(ShapeValue shape) {
        Location turn = shape.label().printing().turn();
        double lowest = withoutBought(shape).moved(turn).leaves().stream()
                .filter(Prints::isSolid)
                .mapToDouble(leaf -> leaf.getBoundingBox().min().z())
                .min()
                .orElseThrow(() -> new AmalgamException(
                        OPERATION + ": there is nothing to print, since it has no solid that is not bought"));
        return Location.at(0, 0, -lowest).multiply(turn);
    }

    /** Whether a material is null, or is named like a filament. */
    public static boolean mayBeFilament(Material material) {
        return material == null || FILAMENT.matcher(material.getName()).find();
    }

    /** Whether a shape that is no group holds a solid. */
    public static boolean isSolid(ShapeValue leaf) {
        return Leaves.dimensions(leaf).anyMatch(dimension -> dimension == 3);
    }

    /** Where it is, without the members that are bought. */
    public static ShapeValue withoutBought(ShapeValue shape) {
        if (!shape.isGroup()) {
            return shape;
        }
        List<ShapeValue> own = shape.children().stream()
                .filter(member -> member.label().bought() == null)
                .map(Prints::withoutBought)
                .toList();
        return ShapeValue.of(Shapes.compound(own)).moved(shape.getLocation()).with(shape.label());
    }
}
