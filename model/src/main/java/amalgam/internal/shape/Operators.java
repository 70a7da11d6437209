package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.support.Evaluation;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;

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
        return Shapes.combine(operation, left, tools);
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
