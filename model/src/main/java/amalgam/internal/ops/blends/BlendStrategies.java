package amalgam.internal.ops.blends;

import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.Slivers;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.SubShapes;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;

/** The ways to fillet or chamfer edges of one solid. */
final class BlendStrategies {
    private final BlendedEdges edges;
    private final Blend blend;

    private BlendStrategies(BlendedEdges edges, Blend blend) {
        this.edges = edges;
        this.blend = blend;
    }

    static Strategies of(BlendedEdges edges, Blend blend) {
        BlendStrategies ways = new BlendStrategies(edges, blend);
        return kernelOnly(edges, blend)
                .then("kernel, group after group", () -> ways.groupAfterGroup(BlendStrategies::kernelOnly))
                .then("blend solids", () -> BlendSolids.blended(edges, blend))
                .then("without slivers", ways::withoutSlivers)
                .then("bands round flat faces", () -> RimBlends.blended(edges, blend))
                .then(
                        "earlier fillets redone",
                        () -> blend instanceof Fillet fillet ? EarlierFillets.redone(edges, fillet) : null)
                .then("each group its own way", () -> ways.groupAfterGroup(BlendStrategies::of));
    }

    static Strategies kernelOnly(BlendedEdges edges, Blend blend) {
        return Strategies.of(blend.operation(), new BlendDefinition(edges, blend))
                .then("kernel", () -> byKernel(edges, blend));
    }

    private static Topo byKernel(BlendedEdges edges, Blend blend) {
        return Topology.group(blend.byKernel(edges.solid(), BlendedEdges.indices(edges.chosen()))
                .pieces());
    }

    /** Edges that share no vertex can be blended one group after another with the same outcome. */
    private Topo groupAfterGroup(BiFunction<BlendedEdges, Blend, Strategies> strategies) {
        Collection<List<Crease>> groups = edges.groups(edges.all());
        if (groups.size() == 1) {
            return null;
        }
        Topo result = edges.solid();
        for (List<Crease> group : groups) {
            List<Topo> wanted = group.stream().map(Crease::edge).toList();
            int[] indices = SubShapes.locate(blend.operation(), result, wanted).get(result);
            result = strategies.apply(new BlendedEdges(result, indices), blend).orElseFail();
        }
        return result;
    }

    private Topo withoutSlivers() {
        return BlendFit.usesUpAFace(edges, blend)
                ? Slivers.removed(byKernel(edges, blend.withSize(blend.size() - Slivers.HAIR)))
                : null;
    }
}
