package amalgam.internal.builder;

import amalgam.error.SourceLine;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The faces and curves of a builder that wait for an operation to take them. */
public final class Pending {
    /** {@code whole} is the shape that the word returned to the script: all the copies together. */
    private record PendingShape(int dimension, List<Shape> copies, ShapeValue whole, SourceLine line) {}

    private final List<PendingShape> items = new ArrayList<>();

    void add(int dimension, List<Shape> copies, Shape whole) {
        items.add(new PendingShape(
                dimension, copies, ShapeValue.of(whole), Evaluation.current().line()));
    }

    /** In the order in which they were made. */
    public List<Shape> of(int dimension) {
        return items.stream()
                .filter(item -> item.dimension == dimension)
                .flatMap(item -> item.copies.stream())
                .toList();
    }

    /** The faces, or else the curves. */
    public List<Shape> any() {
        return of(2).isEmpty() ? of(1) : of(2);
    }

    /** Whether a shape is pending, or was selected or moved from one that is. */
    public boolean holds(Shape shape) {
        return !sourcesOf(ShapeValue.of(shape)).isEmpty();
    }

    /** An operation has used this shape, so it is no longer pending. */
    public void use(Shape shape) {
        Set<PendingShape> used = Collections.newSetFromMap(new IdentityHashMap<>());
        used.addAll(sourcesOf(ShapeValue.of(shape)));
        items.removeIf(used::contains);
    }

    void warnOfLeftovers(String builder) {
        for (int dimension : new int[] {2, 1}) {
            items.stream()
                    .filter(item -> item.dimension == dimension)
                    .findFirst()
                    .ifPresent(item -> Evaluation.current()
                            .warn(
                                    "the " + builder + " ends with this " + Kinds.noun(dimension)
                                            + " still pending, so it is not in the result; "
                                            + (dimension == 2
                                                    ? "extrude, revolve, loft or sweep it"
                                                    : "fill it with makeFace(), or sweep along it")
                                            + ", or give it mode: PRIVATE",
                                    item.line));
        }
    }

    private List<PendingShape> sourcesOf(ShapeValue shape) {
        if (items.isEmpty()) {
            return List.of();
        }
        Set<String> keys = new HashSet<>();
        Set<String> baseKeys = new HashSet<>();
        Stream.concat(Stream.concat(Stream.of(shape), shape.children().stream()), shape.leaves().stream())
                .map(source -> source.owner().orElse(source))
                .flatMap(source -> Stream.concat(Stream.of(source), source.children().stream()))
                .forEach(source -> {
                    keys.add(source.node().key());
                    baseKeys.add(source.baseKey());
                });
        List<PendingShape> same = items.stream()
                .filter(item -> keys.contains(item.whole.node().key())
                        || keys.contains(
                                ShapeValue.of(item.copies.get(0)).node().key()))
                .toList();
        return same.isEmpty()
                ? items.stream()
                        .filter(item -> baseKeys.contains(item.whole.baseKey()))
                        .toList()
                : same;
    }
}
