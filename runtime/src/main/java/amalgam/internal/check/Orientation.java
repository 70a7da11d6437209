package amalgam.internal.check;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.mesh.Points;
import amalgam.internal.shape.Printing;

/**
 * A surface as it lies on the bed.
 *
 * @param up away from the bed, in the surface's own coordinates
 * @param points those of the surface in the printer's coordinates, where the lowest is at z = 0
 */
record Orientation(Surface surface, Vector up, Location toBed, double[] points) {
    /** What is this near to the bed is in the first layer. */
    static final double ON_BED = 0.1;

    static Orientation of(Surface surface, Printing printing) {
        Location turn = printing.turn();
        Location toBed =
                Location.at(0, 0, -surface.geometry.box(turn).min().z()).multiply(turn);
        return new Orientation(
                surface, printing.bed().normal(), toBed, Points.transformed(surface.mesh.points(), toBed.toMatrix()));
    }

    /** The height of a triangle's corner. */
    double height(int corner) {
        return points[3 * surface.mesh.corners()[corner] + 2];
    }

    boolean isOnBed(int triangle) {
        return height(3 * triangle) < ON_BED && height(3 * triangle + 1) < ON_BED && height(3 * triangle + 2) < ON_BED;
    }
}
