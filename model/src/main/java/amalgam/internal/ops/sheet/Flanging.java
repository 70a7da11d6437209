package amalgam.internal.ops.sheet;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds flanges to one sheet. */
public final class Flanging {
    private final List<Flange> flanges;

    /** The sheet, cut back to where the bends start. */
    private final Topo base;

    Flanging(Topo solid, int[] edges, FlangeSpec spec) {
        flanges = Arrays.stream(edges)
                .mapToObj(edge -> new Flange(solid, SheetEdge.of(solid, edge, spec.angle() < 0), spec))
                .toList();
        flanges.forEach(flange -> flanges.forEach(flange::mitre));
        List<Topo> pieces = CheckedBoolean.cut(
                        solid,
                        flanges.stream()
                                .flatMap(flange -> flange.clearance().stream())
                                .toList())
                .pieces();
        base = Topology.group(pieces.stream()
                .filter(piece -> pieces.size() == 1 || !isOffcut(piece))
                .toList());
    }

    /** The edges are indices in the solid. */
    public static Topo of(Topo solid, int[] edges, FlangeSpec spec) {
        return new Flanging(solid, edges, spec).made();
    }

    /** One solid, to which each flange has added all its volume and surface, in its place: so none touches another. */
    Definition definition() {
        double volume = ShapeQueries.volume(base)
                + flanges.stream().mapToDouble(Flange::volume).sum();
        double area = Measures.size(base, 2)
                + flanges.stream().mapToDouble(Flange::addedArea).sum();
        List<Vector> points = flanges.stream()
                .flatMap(flange -> flange.innerPoints().stream())
                .toList();
        return Definition.of(result -> result.pieces().size() == 1, "the sheet falls into pieces")
                .and(Definition.of(Measures::isValid, "it is not valid"))
                .and(Definition.of(result -> agree(ShapeQueries.volume(result), volume), "its volume is wrong"))
                .and(Definition.of(result -> agree(Measures.size(result, 2), area), "a flange touches the rest"))
                .and(result -> Sampling.outside(result, points).stream()
                        .map(point -> "it has no sheet at " + point)
                        .findFirst());
    }

    /** Reliefs that cross at a sharp corner cut its tip loose. */
    private boolean isOffcut(Topo piece) {
        return Stream.concat(Stream.of(ShapeQueries.center(piece)), Sampling.onEdges(List.of(piece)).stream())
                .allMatch(point -> flanges.stream().anyMatch(flange -> flange.isBesideBend(point)));
    }

    private Topo made() {
        List<Topo> all = Stream.concat(Stream.of(base), flanges.stream().flatMap(flange -> flange.solids().stream()))
                .toList();
        return Strategies.of("flange", definition())
                .then("bends and legs, united with the sheet", () -> CheckedBoolean.union(all))
                .orElseThrow(cause -> collision()
                        .orElseGet(() -> new AmalgamException("flange: on "
                                + SubShapes.describe(flanges.get(0).edge().edge()) + ", " + cause
                                + "; leave more room with margin:, or use a smaller length or radius:")));
    }

    private Optional<AmalgamException> collision() {
        List<Topo> earlier = new ArrayList<>(List.of(base));
        for (Flange flange : flanges) {
            List<Topo> own = flange.solids();
            Optional<Topo> shared = own.stream()
                    .flatMap(solid -> earlier.stream().map(other -> CheckedBoolean.common(solid, other)))
                    .filter(common -> !common.isEmpty())
                    .findFirst();
            if (shared.isPresent()) {
                return Optional.of(new AmalgamException("flange: the flange on "
                        + SubShapes.describe(flange.edge().edge())
                        + " runs into the part at " + ShapeQueries.center(shared.get()) + "; shorten it, give it a"
                        + " margin:, or flange neighbouring edges in one call, which mitres them"));
            }
            earlier.addAll(own);
        }
        return Optional.empty();
    }

    private static boolean agree(double measured, double wanted) {
        return Math.abs(measured - wanted) <= Tolerance.MEASURE * wanted;
    }
}
