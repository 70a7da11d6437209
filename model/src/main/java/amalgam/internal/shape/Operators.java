package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.Intersections;
import amalgam.internal.support.Evaluation;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The operators {@code + - &} on shapes: checks the operands that a script wrote, then records the boolean. */
final class Operators {
    private Operators() {}

    static Shape apply(Operation operation, ShapeValue left, List<? extends Shape> right) {
        List<ShapeValue> tools = new ArrayList<>();
        flatten(right, tools);
        if (left.isTakenByOpenBuilder() || tools.stream().anyMatch(ShapeValue::isTakenByOpenBuilder)) {
            Evaluation.current()
                    .warn("the builder has already taken these objects, and + - & do not change it;"
                            + " use mode: on the object, or add(detached { ... })");
        }
        return (operation == Operation.COMMON ? crossing(left, tools) : Optional.<Shape>empty())
                .orElseGet(() -> Shapes.combine(operation, left, tools));
    }

    /** The points or curves in which curves and faces meet, if that is all that they share. */
    private static Optional<Shape> crossing(ShapeValue left, List<ShapeValue> tools) {
        ShapeValue right = ShapeValue.of(Shapes.group(tools));
        if (!isCurvesOrFaces(left) || !isCurvesOrFaces(right)) {
            return Optional.empty();
        }
        Shape met = Shapes.from(
                "crossing",
                Node.NO_DIMENSION,
                List.of(left, right),
                in -> Intersections.canCross(in.get(0), in.get(1))
                                && CheckedBoolean.common(in.get(0), in.get(1)).isEmpty()
                        ? Intersections.of(in.get(0), in.get(1))
                        : Topology.compound(List.of()));
        return Optional.of(met).filter(shape -> !shape.isEmpty());
    }

    private static boolean isCurvesOrFaces(ShapeValue shape) {
        int dimension = shape.node().dimension();
        return (dimension == 1 || dimension == 2) && !shape.isEmpty();
    }

    /** Groovy does not check a list's element type, so it may hold lists, or anything else. */
    private static void flatten(Iterable<?> items, List<ShapeValue> shapes) {
        for (Object item : items) {
            if (item instanceof Iterable<?> nested) {
                flatten(nested, shapes);
            } else if (item instanceof ShapeValue shape) {
                shapes.add(shape);
            } else {
                throw new AmalgamException(
                        "+ - & take shapes, but the list holds " + item + "; to shift a shape, use moved([x, y, z])");
            }
        }
    }
}
