package amalgam.internal.shape;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topology;
import amalgam.internal.support.Checks;
import amalgam.shape.Shape;
import java.util.Arrays;
import java.util.Objects;

/** Mirroring and scaling. Unlike a move, which only changes a shape's location, these make new geometry. */
public final class Transforms {
    private Transforms() {}

    static Shape mirrored(Shape shape, Plane plane) {
        Vector n = plane.normal();
        double[] matrix = matrix(
                new Vector(1 - 2 * n.x() * n.x(), -2 * n.x() * n.y(), -2 * n.x() * n.z()),
                new Vector(-2 * n.y() * n.x(), 1 - 2 * n.y() * n.y(), -2 * n.y() * n.z()),
                new Vector(-2 * n.z() * n.x(), -2 * n.z() * n.y(), 1 - 2 * n.z() * n.z()),
                n.multiply(2 * n.dot(plane.origin())));
        return Blanks.transformed(
                Shapes.eachOrMesh(
                        "mirror",
                        shape,
                        topo -> Topology.transformed(topo, matrix),
                        mesh -> mesh.transformed(matrix),
                        label -> label.bought() == null
                                ? label.printingTransformed(matrix)
                                : label.withBought(label.bought().mirrored(plane)),
                        matrix),
                matrix);
    }

    /** Uniformly, about the shape's own origin. */
    static Shape scaled(Shape shape, double factor) {
        return scaled(
                shape,
                new Vector(Checks.finite("scale", "factor", factor), factor, factor),
                shape.getLocation().getPosition());
    }

    /** By a factor along each of the world's axes. */
    public static Shape scaled(Shape shape, Vector by, Vector about) {
        Arrays.stream(by.toArray()).forEach(factor -> Checks.between("scale", "factor", factor, 0, Checks.LARGEST));
        if (!shape.isEmpty()) {
            Checks.size(
                    "scale",
                    "the resulting size",
                    shape.getBoundingBox().getDiagonal() * by.getLength()
                            + (Objects.equals(shape.getDimension(), 0) ? 1 : 0));
        }
        double[] matrix = matrix(
                new Vector(by.x(), 0, 0),
                new Vector(0, by.y(), 0),
                new Vector(0, 0, by.z()),
                new Vector(about.x() * (1 - by.x()), about.y() * (1 - by.y()), about.z() * (1 - by.z())));
        boolean uniform = by.x() == by.y() && by.y() == by.z();
        Shape scaled = Shapes.eachOrMesh(
                "scale",
                shape,
                topo -> uniform ? Topology.transformed(topo, matrix) : Topology.stretched(topo, matrix),
                mesh -> mesh.transformed(matrix),
                label -> label.reshaped().printingTransformed(matrix),
                matrix);
        return Blanks.transformed(scaled, matrix);
    }

    /** The 3 × 4 affine matrix, row by row, from the rows of its linear part and its translation. */
    private static double[] matrix(Vector a, Vector b, Vector c, Vector shift) {
        return new double[] {
            a.x(), a.y(), a.z(), shift.x(), b.x(), b.y(), b.z(), shift.y(), c.x(), c.y(), c.z(), shift.z()
        };
    }
}
