package amalgam.internal.shape;

import amalgam.geometry.Bend;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.ops.sheet.BendLines;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.shape.Shape;
import java.util.List;
import java.util.function.UnaryOperator;

/** Keeps the bend lines of blanks true as those are combined, mirrored and scaled. */
public final class Blanks {
    private Blanks() {}

    /** Each line from where it first meets its shape to where it last leaves it. One that is cut away is gone. */
    static List<Bend> bends(ShapeValue shape) {
        return stretches(shape).stream()
                .map(all -> all.get(0)
                        .between(all.get(0).start(), all.get(all.size() - 1).end()))
                .toList();
    }

    /** For each bend, the stretches of its line between holes. */
    public static List<List<Bend>> stretches(ShapeValue shape) {
        return shape.leaves().stream()
                .flatMap(leaf -> leaf.label().bends().stream()
                        .filter(bend -> leaf.node().dimension() >= 2)
                        .map(bend -> BendLines.within(bend, leaf.topo())))
                .filter(all -> !all.isEmpty())
                .toList();
    }

    /** The label of the first operand. A union has the bends of all, and is no bought part. */
    static Label label(Operation operation, List<ShapeValue> operands) {
        Label first = operands.get(0).label();
        return operation == Operation.FUSE
                ? (operands.size() == 1 ? first : first.reshaped())
                        .withBends(operands.stream()
                                .flatMap(operand -> operand.leaves().stream())
                                .flatMap(leaf -> leaf.label().bends().stream())
                                .distinct()
                                .toList())
                : first;
    }

    /** A shape whose geometry has just been through a 3 × 4 matrix, with its bends put through it too. */
    static Shape transformed(Shape shape, double[] matrix) {
        ShapeValue value = ShapeValue.of(shape);
        if (value.leaves().stream().allMatch(leaf -> leaf.label().bends().isEmpty())) {
            return shape;
        }
        UnaryOperator<Vector> map = point -> new Vector(
                ShapeQueries.vector(matrix, 0).dot(point) + matrix[3],
                ShapeQueries.vector(matrix, 4).dot(point) + matrix[7],
                ShapeQueries.vector(matrix, 8).dot(point) + matrix[11]);
        UnaryOperator<Bend> change = bend -> new Bend(
                map.apply(bend.start()),
                map.apply(bend.end()),
                map.apply(bend.toward()).minus(map.apply(Vector.ZERO)).normalized(),
                bend.angle(),
                bend.radius());
        return Shapes.mapMembers(value, leaf -> leaf.with(leaf.label().transformed(change)));
    }
}
