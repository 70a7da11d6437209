package amalgam.internal.shape;

import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Forms solids from what a drawing imports as: faces among stray lines, or a member for each colour. */
public final class ImportedDrawing {
    private ImportedDrawing() {}

    /** Whether a shape is of either kind. */
    public static boolean is(Shape shape) {
        ShapeValue value = ShapeValue.of(shape);
        return value.isGroup()
                && (isSeparated(value) || !pieces(value, 1).isEmpty())
                && value.leaves().stream().allMatch(leaf -> leaf.isEmpty() || leaf.getDimension() != null)
                && !pieces(value, 2).isEmpty()
                && pieces(value, 3).isEmpty();
    }

    /** Forms its faces, each colour by itself, and warns of the lines. */
    public static Shape formed(String operation, Shape drawing, UnaryOperator<Shape> form) {
        ShapeValue value = ShapeValue.of(drawing);
        List<Topo> lines = pieces(value, 1);
        if (!lines.isEmpty()) {
            Evaluation.current()
                    .warn(operation + ": left out " + Numbers.count(lines.size(), "stray line") + ", as at "
                            + ShapeQueries.center(lines.get(0))
                            + "; close or delete such lines in the drawing, or give " + operation + " its .faces()");
        }
        if (!isSeparated(value)) {
            return form.apply(facesOf(value));
        }
        return ShapeValue.of(Shapes.compound(value.getMembers().stream()
                        .map(ShapeValue::of)
                        .filter(member -> !pieces(member, 2).isEmpty())
                        .map(member -> form.apply(facesOf(member)))
                        .toList()))
                .with(value.label());
    }

    /** An import names each member after its colour. The members of any other group are fused. */
    private static boolean isSeparated(ShapeValue group) {
        return group.children().stream()
                .allMatch(member -> member.getName() != null && member.getName().matches("#[0-9A-F]{6}"));
    }

    private static Shape facesOf(ShapeValue shape) {
        List<Shape> faces = shape.leaves().stream()
                .filter(leaf -> Objects.equals(leaf.getDimension(), 2))
                .map(Shape.class::cast)
                .toList();
        return ShapeValue.of(Shapes.group(faces)).with(shape.label());
    }

    private static List<Topo> pieces(ShapeValue shape, int dimension) {
        return shape.topo().pieces().stream()
                .filter(piece -> piece.type().dimension() == dimension)
                .toList();
    }
}
