package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Numbers;
import amalgam.shape.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Says what kind of thing a shape is, and refuses the wrong kind in those words. */
public final class Kinds {
    private static final List<String> NOUNS = List.of("vertex", "curve", "face", "solid");

    private Kinds() {}

    public static String noun(int dimension) {
        return NOUNS.get(dimension);
    }

    /** "a solid", "3 faces", "an empty shape". */
    public static String describe(Shape shape) {
        if (shape.isEmpty()) {
            return "an empty shape";
        }
        Integer dimension = shape.getDimension();
        if (dimension == null) {
            return "a mix of dimensions";
        }
        int count = (int) ShapeValue.of(shape).leaves().stream()
                .flatMapToInt(Leaves::dimensions)
                .count();
        return count == 1 ? "a " + noun(dimension) : Numbers.count(count, noun(dimension));
    }

    /** The dimension of a shape that has one. It evaluates the shape, so a failure shows at this call. */
    public static int require(String operation, String role, Shape shape, int... allowed) {
        requireContent(operation, shape);
        Integer dimension = shape.getDimension();
        if (dimension == null || Arrays.stream(allowed).noneMatch(dimension::equals)) {
            String wanted = Arrays.stream(allowed)
                    .mapToObj(d -> Numbers.plural(noun(d)))
                    .collect(Collectors.joining(" or "));
            int top = Arrays.stream(allowed).max().orElseThrow();
            throw new AmalgamException(operation + ": " + role + " must be " + wanted + ", but this is "
                    + describe(shape)
                    + (dimension == null || dimension > top
                            ? "; select some with ."
                                    + Numbers.plural(
                                            ShapeQueries.element(top).name().toLowerCase(Locale.ROOT)) + "()"
                            : dimension == 1
                                    ? "; fill the outline with makeFace first"
                                    : dimension == 2 ? "; extrude it first" : ""));
        }
        return dimension;
    }

    public static void requireContent(String operation, Shape shape) {
        if (shape.isEmpty()) {
            throw new AmalgamException(
                    operation + ": the shape is empty; check whether an earlier cut or intersection left nothing");
        }
    }

    /** {@code nouns} is what should have been selected, such as "edges". */
    public static void requireSelection(String operation, String nouns, List<? extends Shape> selection) {
        if (selection.isEmpty()) {
            throw new AmalgamException(operation + ": no " + nouns + " are selected; the selection is empty"
                    + (selection instanceof Selection list ? " because " + list.history() : "")
                    + ". Check the selector");
        }
    }

    /** The one edge or face that a property is read from. */
    static Topo one(String property, ShapeValue shape, int... dimensions) {
        int dimension = require(property, "the shape", shape, dimensions);
        List<Topo> subShapes = SubShapes.of(shape.topo(), ShapeQueries.element(dimension));
        if (subShapes.size() != 1) {
            String noun = dimension == 1 ? "edge" : "face";
            throw new AmalgamException(property + " belongs to one " + noun + ", but this shape has " + subShapes.size()
                    + "; pick one, as with ." + noun + "s()[0]");
        }
        return subShapes.get(0);
    }
}
