package amalgam.internal.assembly;

import amalgam.internal.hardware.Bought;
import amalgam.internal.shape.GroupMember;
import amalgam.internal.shape.ShapeValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts like parts, as the bill of materials does: a bought part by what it is, any other by its name and its shape. */
public final class PartsList {
    /**
     * Like parts, each where it is.
     *
     * @param material null where there is none
     */
    public record Row(String name, String material, List<ShapeValue> copies) {}

    private PartsList() {}

    /**
     * The parts within shapes, in the order in which they first appear.
     *
     * @param name for a part that has none, and is in no group that has
     * @param countsAsOne says of a group whether it is one part; a bought one always is
     */
    public static List<Row> of(List<ShapeValue> shapes, String name, Predicate<ShapeValue> countsAsOne) {
        return shapes.stream()
                .flatMap(shape -> parts(shape, name, countsAsOne))
                .collect(Collectors.groupingBy(PartsList::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(copies -> new Row(copies.get(0).getName(), material(copies.get(0)), copies))
                .toList();
    }

    /** Whether it is an assembly with steps of its own, and is not bought. */
    public static boolean hasSteps(ShapeValue shape) {
        return !shape.instructions().steps().isEmpty() && shape.label().bought() == null;
    }

    private static Stream<ShapeValue> parts(ShapeValue shape, String inherited, Predicate<ShapeValue> countsAsOne) {
        Bought bought = shape.label().bought();
        String name = bought == null ? Objects.requireNonNullElse(shape.getName(), inherited) : bought.title();
        if (shape.isGroup() && bought == null && !countsAsOne.test(shape)) {
            return GroupMember.allOf(shape).stream().flatMap(member -> parts(member.shape(), name, countsAsOne));
        }
        return shape.isEmpty()
                ? Stream.empty()
                : Stream.of(shape.with(shape.label().withName(name)));
    }

    private static List<Object> kind(ShapeValue part) {
        return Arrays.asList(part.getName(), part.label().bought() == null ? part.baseKey() : null, material(part));
    }

    private static String material(ShapeValue part) {
        return part.getMaterial() == null ? null : part.getMaterial().getName();
    }
}
