package amalgam.internal.ops.sheet;

import amalgam.error.AmalgamException;
import amalgam.geometry.Bend;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Optional;

/**
 * The flat blank of a bent sheet, and its bend lines.
 *
 * @param undercut a point of a groove or a cross hole that the blank leaves out
 */
public record Unfolding(Topo blank, List<Bend> bends, Optional<Vector> undercut) {
    /** {@code top} is a face of the solid that is to face up, or null. */
    public static Unfolding of(Topo solid, double kFactor, Topo top, boolean skipForms) {
        Integer topFace = top == null
                ? null
                : SubShapes.locate("unfold", solid, List.of(top)).get(solid)[0];
        SheetBody sheet = new SheetBody(solid, kFactor, topFace, skipForms);
        List<Topo> upper = sheet.top().pieces();
        List<Topo> lower = sheet.bottom().pieces();
        double slack = sheet.gauge().slack();
        Strategies strategies = Strategies.of("unfold", new BlankCheck(sheet))
                .then("the top side", () -> united(upper, slack))
                .then("the bottom side", () -> united(lower, slack))
                .then("both sides", () -> united(List.of(united(upper, slack), united(lower, slack)), slack));
        Topo blank = strategies.orElseThrow(cause -> overlap(sheet.top())
                .orElseGet(() -> Refusals.because(
                        "no blank was found, since " + cause,
                        "make the rims square to the sheet, and keep the flaps apart on the flat")));
        Optional<Vector> undercut = Undercuts.in(sheet);
        if (undercut.isPresent() && !skipForms) {
            throw Refusals.undercut(undercut.get());
        }
        return new Unfolding(blank, BendLines.joined(sheet.top().bends(), blank, slack), undercut);
    }

    private static Topo united(List<Topo> pieces, double slack) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        Topo union = Booleans.combined(
                Booleans.Operation.FUSE, pieces.subList(0, 1), pieces.subList(1, pieces.size()), slack);
        return Topology.group(CheckedBoolean.cleaned(union, 2).subShapes(TopoType.FACE));
    }

    private static Optional<AmalgamException> overlap(Skin side) {
        List<Integer> faces = List.copyOf(side.panels().keySet());
        for (int i = 0; i < faces.size(); i++) {
            for (int other : faces.subList(0, i)) {
                Topo shared = CheckedBoolean.common(side.piece(faces.get(i)), side.piece(other));
                if (!shared.isEmpty() && Measures.size(shared, 2) > Tolerance.GAP * ShapeQueries.length(shared)) {
                    return Optional.of(Refusals.because(
                            "the faces at "
                                    + ShapeQueries.center(
                                            side.panels().get(other).face()) + " and "
                                    + ShapeQueries.center(
                                            side.panels().get(faces.get(i)).face())
                                    + " would overlap on the flat by " + Numbers.text(Measures.size(shared, 2), 3)
                                    + " mm²",
                            "shorten one of them, or make the part of two pieces"));
                }
            }
        }
        return Optional.empty();
    }
}
