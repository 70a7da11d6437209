package amalgam.internal.assembly;

import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Counts like parts, as the bill of materials does: a bought part by what it is, any other by its name and its shape. */
public final class PartsList {
    /**
     * Like parts, each where it is.
     *
     * @param material null where there is none
     */
    public record Row(String name, String material, List<ShapeValue> copies) {}

    private PartsList() {}

    /** The rows for what {@link NamedShape#partsOf} finds in shapes, in the order in which they first appear. */
    public static List<Row> of(List<ShapeValue> shapes, String name, Predicate<ShapeValue> countsAsOne) {
        return shapes.stream()
                .flatMap(shape -> NamedShape.partsOf(shape, name, countsAsOne))
                .map(PartsList::titled)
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

    private static ShapeValue titled(NamedShape part) {
        Label label = part.shape().label();
        return part.shape()
                .with(label.withName(
                        label.bought() == null ? part.name() : label.bought().title()));
    }

    private static List<Object> kind(ShapeValue part) {
        return Arrays.asList(part.getName(), part.label().bought() == null ? part.baseKey() : null, material(part));
    }

    private static String material(ShapeValue part) {
        return part.getMaterial() == null ? null : part.getMaterial().getName();
    }
}
