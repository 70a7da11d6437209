package amalgam.internal.ops.blends;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.SolidChanges;
import amalgam.internal.ops.checking.LargestSize;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Fillets and chamfers on the edges of solids, with a diagnosis when they fail. */
public final class EdgeBlends {
    private EdgeBlends() {}

    public static Topo fillet(Topo shape, List<Topo> edges, double radius) {
        return apply(shape, edges, new Fillet(radius));
    }

    /**
     * {@code length} lies on the reference face. Where that is null it lies on the face that faces most nearly up or
     * down, and the other length is {@code ratio} times as long.
     */
    public static Topo chamfer(Topo shape, List<Topo> edges, double length, double ratio, Topo reference) {
        return apply(shape, edges, new Chamfer(length, ratio, reference));
    }

    private static Topo apply(Topo shape, List<Topo> edges, Blend blend) {
        Map<Topo, BlendedEdges> selected = new LinkedHashMap<>();
        SubShapes.locate(blend.operation(), shape, edges).forEach((solid, indices) -> {
            List<Crease> sharp = Crease.among(solid, indices).stream()
                    .filter(Crease::isSharp)
                    .toList();
            if (!sharp.isEmpty()) {
                selected.put(solid, new BlendedEdges(solid, BlendedEdges.indices(sharp)));
            }
        });
        if (selected.isEmpty()) {
            throw new AmalgamException(
                    blend.operation() + ": the selected edges are all seams or smooth joints, such as "
                            + SubShapes.describe(edges.get(0)) + "; select edges where two faces meet at an angle");
        }
        return SolidChanges.applied(
                shape,
                solid -> !selected.containsKey(solid)
                        ? solid
                        : BlendStrategies.of(selected.get(solid), blend)
                                .orElseThrow(cause -> refusal(selected.values(), selected.get(solid), blend, cause)));
    }

    private static AmalgamException refusal(
            Collection<BlendedEdges> all, BlendedEdges failed, Blend blend, String cause) {
        // The solid that failed is the likeliest to fail again, which ends an attempt.
        List<BlendedEdges> inOrder =
                Stream.concat(Stream.of(failed), all.stream()).distinct().toList();
        OptionalDouble largest = LargestSize.below(
                Math.min(blend.size(), 2 * ShapeQueries.roughBox(failed.solid()).getDiagonal()),
                LargestSize.USEFUL_LENGTH,
                failed.solid(),
                size -> inOrder.stream()
                        .allMatch(edges -> BlendStrategies.of(edges, blend.withSize(size))
                                .result()
                                .isPresent()));
        String culprit = Strategies.untraced(() -> culprit(failed, blend));
        return Checks.refuse(
                blend.operation(),
                blend.sizeName(),
                blend.size(),
                largest.isPresent()
                        ? "that is too large: it fails at " + culprit + " (" + cause + "). The largest that works is "
                                + offer(failed, blend.withSize(largest.getAsDouble()))
                        : "no smaller size of any use works either: it fails at " + culprit + " (" + cause
                                + "). Leave that edge out; or blend it in an earlier step, or on a larger shape that"
                                + " you then trim");
    }

    /** A size that uses up a face gives a shape of another kind, so the one just below it is offered too. */
    private static String offer(BlendedEdges edges, Blend largest) {
        Blend smaller = largest.withSize(LargestSize.justBelow(largest.size()));
        boolean both = BlendFit.usesUpAFace(edges, largest)
                && Strategies.untraced(() ->
                        BlendStrategies.kernelOnly(edges, smaller).result().isPresent());
        return Numbers.text(largest.size())
                + (both ? ", which uses up a face; " + Numbers.text(smaller.size()) + " keeps it" : "");
    }

    /** The first edge that spoils those before it. */
    private static String culprit(BlendedEdges edges, Blend blend) {
        List<Crease> chosen = edges.chosen();
        Predicate<List<Crease>> works =
                some -> BlendStrategies.kernelOnly(new BlendedEdges(edges.solid(), BlendedEdges.indices(some)), blend)
                        .result()
                        .isPresent();
        int good = 0;
        int bad = chosen.size();
        while (bad - good > 1) {
            int middle = (good + bad) / 2;
            if (works.test(chosen.subList(0, middle))) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        boolean alone = good == 0 || !works.test(List.of(chosen.get(good)));
        return SubShapes.describe(chosen.get(good).edge()) + (alone ? "" : " together with the others");
    }
}
