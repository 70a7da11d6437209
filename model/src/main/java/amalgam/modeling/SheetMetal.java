package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Bend;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.SolidChanges;
import amalgam.internal.ops.sheet.FlangeSpec;
import amalgam.internal.ops.sheet.Flanging;
import amalgam.internal.ops.sheet.Unfolding;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Bent parts of one thickness, and the flat blanks that they are folded from. Lengths are in mm, angles in degrees. */
public final class SheetMetal {
    /** A usual K-factor for air-bent steel and aluminium. */
    public static final double USUAL_K_FACTOR = 0.44;

    private static final double MIN_K_FACTOR = 0.01;
    private static final double MIN_ANGLE = 0.1;

    private SheetMetal() {}

    /**
     * Bends a leg from each of some straight edges of a sheet, towards the side that the edge is on. Its length is
     * measured on the outside, from the corner. It gets a relief slot wherever the sheet goes on beside the bend, and
     * flanges that meet at a corner are mitred.
     *
     * <p>It bends by a right angle, on an inner radius of one thickness, with its outside flush with the edge.
     *
     * @throws AmalgamException if an edge is not on the rim of a flat, a hole lies in the bend, or the leg runs into the
     *     part
     */
    public static Shape flange(Shape sheet, List<? extends Shape> edges, double length) {
        return flange(sheet, edges, length, 90, null, List.of(0.0), null, true);
    }

    /**
     * As {@link #flange(Shape, List, double)}, with all its settings.
     *
     * <p>A negative angle bends the other way. The inner {@code radius} and the width of a {@code relief} are the
     * thickness where they are null. The {@code margins} leave the ends of each edge free: one for both, or one for its
     * start and one for its end. Unless it is {@code flush}, the bend starts at the edge and the part grows.
     */
    public static Shape flange(
            Shape sheet,
            List<? extends Shape> edges,
            double length,
            double angle,
            Double radius,
            List<Double> margins,
            Double relief,
            boolean flush) {
        Kinds.requireSelection("flange", "edges", edges);
        Kinds.require("flange", "the sheet", sheet, 3);
        Shape selection = Shapes.group(edges);
        Kinds.require("flange", "the selection", selection, 1);
        Checks.within("flange", "the size of the angle", Math.abs(angle), MIN_ANGLE, 180);
        Checks.within("flange", "the number of margins", margins.size(), 1, 2);
        FlangeSpec spec = new FlangeSpec(
                Checks.size("flange", "length", length),
                angle,
                radius == null ? null : Checks.size("flange", "radius", radius),
                Checks.sizeOrZero("flange", "margin", margins.get(0)),
                Checks.sizeOrZero("flange", "margin", margins.get(margins.size() - 1)),
                relief == null ? null : Checks.size("flange", "relief", relief),
                flush);
        return Shapes.from(
                "flange",
                3,
                List.of(sheet, selection),
                in -> SolidChanges.applied(
                        "flange",
                        in.get(0),
                        Chains.edgesOf(in.get(1)),
                        (solid, found) -> Flanging.of(solid, found, spec)),
                length,
                angle,
                radius,
                margins,
                relief,
                flush);
    }

    /**
     * The flat blank of a solid of one thickness that is made of flats and of cylindrical or conical bends, as a face on
     * XY. It knows its {@code bends}, which DXF and SVG show on a layer of their own.
     *
     * <p>The K-factor is the depth of the layer that keeps its length, from the inside of a bend, as a share of the
     * thickness. The largest flat keeps the side up that faces up the most.
     *
     * @throws AmalgamException if the thickness varies, a face curves two ways, a rim has a groove or a cross hole, the
     *     sheet is a closed tube, or the flat would overlap itself
     */
    public static Shape unfold(Shape solid, double kFactor) {
        return unfold(solid, kFactor, null, false);
    }

    /**
     * As {@link #unfold(Shape, double)}, with a face of the solid that is to face up, unless that is null. With
     * {@code skipForms}, what is pressed into a flat or stands on it is left out, but for a round hole through it.
     */
    public static Shape unfold(Shape solid, double kFactor, Shape top, boolean skipForms) {
        Kinds.require("unfold", "the shape", solid, 3);
        Checks.within("unfold", "kFactor", kFactor, MIN_K_FACTOR, 1);
        List<Topo> solids = ShapeValue.of(solid).topo().pieces();
        if (solids.size() > 1) {
            throw new AmalgamException("unfold: this is " + Kinds.describe(solid) + ", such as those at "
                    + ShapeQueries.center(solids.get(0)) + " and " + ShapeQueries.center(solids.get(1))
                    + "; unfold one at a time, as with .solids().collect { unfold(it) }");
        }
        if (top != null) {
            Kinds.require("unfold", "top", top, 2);
        }
        Topo topFace = top == null
                ? null
                : ShapeValue.of(top).topo().subShapes(TopoType.FACE).get(0);
        Supplier<Unfolding> unfolding = () -> Unfolding.of(solids.get(0), kFactor, topFace, skipForms);
        ShapeValue blank = ShapeValue.of(Shapes.from(
                "unfold",
                2,
                top == null ? List.of(solid) : List.of(solid, top),
                in -> {
                    // A step gives only a shape, so the rest stays with that shape for a run that finds it cached.
                    Unfolding made = unfolding.get();
                    made.blank().remember(Bend.class, made::bends);
                    made.blank().remember(Unfolding.class, made::undercut);
                    return made.blank();
                },
                kFactor,
                skipForms));
        List<Bend> bends =
                blank.topo().remember(Bend.class, () -> unfolding.get().bends());
        Optional<Vector> undercut =
                blank.topo().remember(Unfolding.class, () -> unfolding.get().undercut());
        undercut.ifPresent(point ->
                Evaluation.current().warn("unfold: the blank leaves out the groove or cross hole at " + point));
        return blank.with(blank.label().withBends(bends));
    }
}
