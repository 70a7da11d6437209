package amalgam.internal.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.mesh.Points;
import amalgam.internal.support.Tolerance;
import amalgam.shape.PrintSettings;

/**
 * How a shape is printed.
 *
 * @param bed parallel to the bed, with its normal up. It moves with the shape, so each copy is laid down alike
 */
public record Printing(Plane bed, PrintSettings settings) {
    /** As it stands. */
    public static final Printing UPRIGHT = new Printing(Plane.XY, PrintSettings.NONE);

    /** By the least turn about the origin that points a direction down. */
    public static Printing on(Vector down, PrintSettings settings) {
        Vector up = down.normalized().negative();
        Vector hinge = Axis.Z.direction().cross(up);
        Axis axis = hinge.getLength() < Tolerance.ROUNDING ? Axis.X : new Axis(Vector.ZERO, hinge);
        return new Printing(Plane.XY.rotated(axis, Axis.Z.direction().angleTo(up)), settings);
    }

    /** Turns a shape from where it is into its print orientation. */
    public Location turn() {
        return bed.getLocation().inverse();
    }

    Printing moved(Location by) {
        return new Printing(bed.moved(by), settings);
    }

    /** Under a 3 × 4 matrix, by rows, that may mirror or stretch. */
    Printing transformed(double... matrix) {
        Vector origin = mapped(Vector.ZERO, matrix);
        Vector x = mapped(bed.xDir(), matrix).minus(origin);
        Vector normal = x.cross(mapped(bed.getYDir(), matrix).minus(origin)).normalized();
        boolean mirrored = normal.dot(mapped(bed.normal(), matrix).minus(origin)) < 0;
        return new Printing(
                new Plane(mapped(bed.origin(), matrix), mirrored ? normal.negative() : normal, x), settings);
    }

    private static Vector mapped(Vector point, double... matrix) {
        return Vector.of(Points.transformed(point.toArray(), matrix));
    }
}
