package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Numbers;

/**
 * What a rule found, in the coordinates of the export.
 *
 * @param message what is wrong, where, and the remedy
 * @param triangles those at fault; there may be none
 */
record Flaw(Rule rule, boolean error, String message, Vector at, Mesh triangles) {
    static final Mesh NO_TRIANGLES = new Mesh(new double[0], new int[0]);

    static String mm(double length) {
        return Numbers.text(length, 2) + " mm";
    }

    static String place(Vector point) {
        return "(" + Numbers.text(point.x(), 1) + ", " + Numbers.text(point.y(), 1) + ", " + Numbers.text(point.z(), 1)
                + ")";
    }

    /** The worst of some places. */
    static String places(Vector worst, int count) {
        return place(worst) + (count > 1 ? " and in " + Numbers.count(count - 1L, "more place") : "");
    }

    Flaw with(String addition) {
        return new Flaw(rule, error, message + addition, at, triangles);
    }
}
