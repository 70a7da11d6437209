package amalgam.internal.ops.sheet;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Numbers;

/** Why a solid does not unfold, and where. */
final class Refusals {
    private static final String SKIP_FORMS = "for collars, dimples, lances, studs and pockets use skipForms: true";

    private Refusals() {}

    static AmalgamException closed(Vector at) {
        return because("the sheet closes on itself at " + at, "cut a slit there, so that it can open");
    }

    static AmalgamException notDevelopable(Topo face) {
        return because(
                "the face at " + ShapeQueries.pointOn(face) + " is neither flat nor a bend of one radius",
                "leave rims square, and " + SKIP_FORMS);
    }

    static AmalgamException tooTight(Topo face, Gauge gauge) {
        return because(
                "the face at " + ShapeQueries.pointOn(face) + " is rounded more tightly than the sheet is thick, "
                        + Numbers.text(gauge.thickness(), 4) + " mm",
                "give the outside of a bend its inner radius plus the thickness, and leave rims square");
    }

    static AmalgamException insideCorner(Topo edge, Gauge gauge) {
        return because(
                SubShapes.describe(edge) + " is an inside corner that belongs to no bend",
                "for a bend, fillet it by some radius and the outer edge by " + Numbers.text(gauge.thickness(), 4)
                        + " mm more; " + SKIP_FORMS);
    }

    static AmalgamException uneven(Vector at, Gauge gauge) {
        return because(
                "the sheet is " + Numbers.text(gauge.thickness(), 4) + " mm thick, but not at " + at,
                "give the outside of a bend its inner radius plus the thickness, and " + SKIP_FORMS);
    }

    static AmalgamException undercut(Vector at) {
        return because(
                "the sheet is hollow between its two sides at " + at + ", and no blank can show that",
                "unfold the part before you cut grooves or cross holes into its rim");
    }

    static AmalgamException because(String fault, String remedy) {
        return new AmalgamException("unfold: " + fault + "; " + remedy);
    }
}
