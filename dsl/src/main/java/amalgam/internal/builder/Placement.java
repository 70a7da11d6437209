package amalgam.internal.builder;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.shape.ShapeValue;
import amalgam.modeling.Arranging;
import amalgam.shape.Align;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.Collections;
import java.util.List;

/** The options of every solid and face. */
public record Placement(
        @Option(doc = "An angle about Z, angles `[x, y, z]`, or a `rot(...)`.")
        Object rotation,

        @Option(
                doc =
                        "The side of its bounding box that goes to the origin: `MIN`, `CENTER` or `MAX`, or a list with one for each axis.")
        List<Align> align,

        @Option(doc = "How a builder combines it.", or = "ADD")
        Mode mode)
        implements Options {

    /** Aligned, if that was asked for, and then turned. */
    public Shape apply(String word, Shape shape) {
        if (align == null) {
            return turned(word, shape, rotation);
        }
        List<Align> sides = sides(word, ShapeValue.of(shape).node().dimension());
        // Aligning sets the shape's own origin, about which it scales, so it must not count as a move.
        ShapeValue aligned = ShapeValue.of(Arranging.aligned(shape, sides.get(0), sides.get(1), sides.get(2)));
        return turned(word, aligned.isGroup() ? aligned : aligned.settled(), rotation);
    }

    /** The alignment along X, Y and Z. */
    public List<Align> sides(String word, int dimension) {
        if (align == null || align.size() == 1) {
            return Collections.nCopies(3, align == null ? Align.CENTER : align.get(0));
        }
        if (align.size() < dimension || align.size() > 3) {
            throw new AmalgamException(word + ": align is " + align
                    + ", but it needs one value, or one for each of the " + dimension + " axes");
        }
        return align.size() == 3 ? align : List.of(align.get(0), align.get(1), Align.NONE);
    }

    /** {@code rotation} is as a script gave it, or null. */
    public static Shape turned(String word, Shape shape, Object rotation) {
        if (rotation == null || rotation instanceof Location) {
            return rotation == null ? shape : shape.moved((Location) rotation);
        }
        Vector angles = rotation instanceof List || rotation instanceof Vector
                ? Conversions.to(Vector.class, word, "rotation", rotation)
                : new Vector(0, 0, Conversions.to(Double.class, word, "rotation", rotation));
        return shape.moved(Location.rotation(angles.x(), angles.y(), angles.z()));
    }
}
