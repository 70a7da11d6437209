package amalgam.internal.assembly;

import amalgam.internal.shape.ShapeValue;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A part of an assembly, where it is. One with no name of its own takes that of the nearest group that has one. */
public record NamedShape(String name, ShapeValue shape) {
    /**
     * The parts within a shape, at any depth, but for empty ones.
     *
     * @param inherited the name for a part that has none, and is in no group that has
     * @param countsAsOne says of a group whether it is one part; a bought one always is
     */
    public static Stream<NamedShape> partsOf(ShapeValue shape, String inherited, Predicate<ShapeValue> countsAsOne) {
        String name = Objects.requireNonNullElse(shape.getName(), inherited);
        boolean bought = shape.label().bought() != null;
        if (shape.isGroup() && !bought && !countsAsOne.test(shape)) {
            return shape.getMembers().stream().flatMap(member -> partsOf(ShapeValue.of(member), name, countsAsOne));
        }
        return !bought && shape.isEmpty() ? Stream.empty() : Stream.of(new NamedShape(name, shape));
    }
}
