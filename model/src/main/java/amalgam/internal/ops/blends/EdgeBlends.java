package amalgam.internal.ops.blends;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Blends;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.LargestSize;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fillets and chamfers on the edges of solids, with a diagnosis when they fail. */
public final class EdgeBlends {
    /** One kernel call: a solid, indices of its edges, and a size. */
    private interface Blender {
        Topo blend(Topo solid, int[] edges, double size);
    }

    private final String operation;
    private final String sizeName;
    private final Blender blender;

    private EdgeBlends(String operation, String sizeName, Blender blender) {
        this.operation = operation;
        this.sizeName = sizeName;
        this.blender = blender;
    }

    public static Topo fillet(Topo shape, List<Topo> edges, double radius) {
        return new EdgeBlends("fillet", "radius", Blends::filleted).apply(shape, edges, radius);
    }

    /**
     * {@code length} lies on the reference face. Where that is null it lies on the face that faces most nearly up or
     * down, and the other length is {@code ratio} times as long.
     */
    public static Topo chamfer(Topo shape, List<Topo> edges, double length, double ratio, Topo reference) {
        return new EdgeBlends(
                        "chamfer",
                        "length",
                        (solid, indices, size) -> Blends.chamfered(
                                solid, indices, measuredFaces(solid, indices, reference), size, size * ratio))
                .apply(shape, edges, length);
    }

    private Topo apply(Topo shape, List<Topo> edges, double size) {
        Map<Topo, int[]> selected = new LinkedHashMap<>();
        SubShapes.locate(operation, shape, edges).forEach((solid, indices) -> {
            int[] sharp = sharpAmong(solid, indices);
            if (sharp.length > 0) {
                selected.put(solid, sharp);
            }
        });
        if (selected.isEmpty()) {
            throw new AmalgamException(operation + ": the selected edges are all seams or smooth joints, such as "
                    + SubShapes.describe(edges.get(0)) + "; select edges where two faces meet at an angle");
        }
        return Topology.group(shape.pieces().stream()
                .map(solid -> !selected.containsKey(solid)
                        ? solid
                        : attempt(solid, selected.get(solid), size).orElseThrow(() -> failure(selected, solid, size)))
                .toList());
    }

    private Optional<Topo> attempt(Topo solid, int[] edges, double size) {
        return together(solid, edges, size)
                .or(() -> Validation.attempt(() -> inGroups(solid, edges, size), result -> true));
    }

    private Optional<Topo> together(Topo solid, int[] edges, double size) {
        return Validation.attempt(
                () -> Topology.group(blender.blend(solid, edges, size).pieces()),
                result -> result.pieces().size() == 1 && Validation.isSound(result, 3, List.of(solid)));
    }

    /** Edges that share no vertex can be blended one group after another with the same outcome. */
    private Topo inGroups(Topo solid, int[] edges, double size) {
        List<Set<Fingerprint>> vertices = new ArrayList<>();
        List<List<Topo>> groups = new ArrayList<>();
        for (int index : edges) {
            List<Topo> group =
                    new ArrayList<>(List.of(solid.subShapes(TopoType.EDGE).get(index)));
            Set<Fingerprint> ends = group.get(0).subShapes(TopoType.VERTEX).stream()
                    .map(Fingerprint::of)
                    .collect(Collectors.toSet());
            for (int i = groups.size() - 1; i >= 0; i--) {
                if (!Collections.disjoint(vertices.get(i), ends)) {
                    ends.addAll(vertices.remove(i));
                    group.addAll(groups.remove(i));
                }
            }
            vertices.add(ends);
            groups.add(group);
        }
        Topo result = groups.size() > 1 ? solid : null;
        for (int i = 0; i < groups.size() && result != null; i++) {
            result = together(
                            result,
                            SubShapes.locate(operation, result, groups.get(i)).get(result),
                            size)
                    .orElse(null);
        }
        return result;
    }

    private AmalgamException failure(Map<Topo, int[]> selected, Topo failed, double size) {
        OptionalDouble largest = LargestSize.below(
                Math.min(size, 10 * ShapeQueries.roughBox(failed).getDiagonal()),
                tried -> selected.entrySet().stream()
                        .allMatch(each ->
                                attempt(each.getKey(), each.getValue(), tried).isPresent()));
        String culprit = culprit(failed, selected.get(failed), largest.isPresent() ? size : size / 100);
        return Checks.refuse(
                operation,
                sizeName,
                size,
                largest.isPresent()
                        ? "that is too large" + culprit + ". The largest that works is "
                                + Numbers.text(largest.getAsDouble())
                        : "no smaller size was found to work either" + culprit
                                + ". Leave that edge out, or do this before the step that made its corners");
    }

    /** The first edge that spoils those before it. */
    private String culprit(Topo solid, int[] edges, double size) {
        AtomicReference<String> clause = new AtomicReference<>("");
        LargestSize.withinLimit(() -> {
            int good = 0;
            int bad = edges.length;
            while (bad - good > 1) {
                int middle = (good + bad) / 2;
                if (together(solid, Arrays.copyOf(edges, middle), size).isPresent()) {
                    good = middle;
                } else {
                    bad = middle;
                }
            }
            boolean alone = together(solid, new int[] {edges[good]}, size).isEmpty();
            clause.set(": it fails at "
                    + SubShapes.describe(solid.subShapes(TopoType.EDGE).get(edges[good]))
                    + (alone ? "" : " together with the others"));
        });
        return clause.get();
    }

    private static int[] sharpAmong(Topo solid, int[] edges) {
        return among(solid, edges)
                .filter(Crease::isSharp)
                .mapToInt(Crease::edgeIndex)
                .toArray();
    }

    private static Stream<Crease> among(Topo solid, int[] edges) {
        Map<Integer, Crease> creases =
                Crease.all(solid).stream().collect(Collectors.toMap(Crease::edgeIndex, crease -> crease));
        return Arrays.stream(edges).mapToObj(creases::get).filter(Objects::nonNull);
    }

    private static int[] measuredFaces(Topo solid, int[] edges, Topo reference) {
        Vector upright = new Vector(1e-6, 1e-3, 1);
        Comparator<Integer> isReference = Comparator.comparing(face -> reference != null
                && Fingerprint.of(reference)
                        .equals(Fingerprint.of(solid.subShapes(TopoType.FACE).get(face))));
        return among(solid, edges)
                .mapToInt(crease -> Collections.max(
                        List.of(crease.one(), crease.other()),
                        isReference.thenComparingDouble(
                                face -> Math.abs(crease.normal(face, 0.5).dot(upright)))))
                .toArray();
    }
}
