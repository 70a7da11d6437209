package amalgam.internal.ops.booleans;

import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.UnionFind;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Changes the solids of a shape one by one. */
public final class SolidChanges {
    private SolidChanges() {}

    /** Changes each solid that has any of the wanted edges or faces; the change is given their indices in it. */
    public static Topo applied(String operation, Topo shape, List<Topo> wanted, BiFunction<Topo, int[], Topo> change) {
        Map<Topo, int[]> found = SubShapes.locate(operation, shape, wanted);
        return applied(shape, solid -> found.containsKey(solid) ? change.apply(solid, found.get(solid)) : solid);
    }

    /** Solids that come to overlap are fused, so that no volume counts twice. Those that only touch stay apart. */
    public static Topo applied(Topo shape, UnaryOperator<Topo> change) {
        List<Topo> before = shape.pieces();
        List<Topo> after = before.stream().map(change).toList();
        UnionFind overlapping = new UnionFind(before.size());
        for (int i = 0; i < before.size(); i++) {
            for (int j = 0; j < i; j++) {
                boolean changed =
                        !after.get(i).equals(before.get(i)) || !after.get(j).equals(before.get(j));
                if (changed && overlap(after.get(i), after.get(j)) && !overlap(before.get(i), before.get(j))) {
                    overlapping.join(i, j);
                }
            }
        }
        return Topology.group(overlapping.groups(after).stream()
                .map(group -> group.size() == 1 ? group.get(0) : CheckedBoolean.union(group))
                .toList());
    }

    private static boolean overlap(Topo one, Topo other) {
        return ShapeQueries.roughBox(one).intersects(ShapeQueries.roughBox(other))
                && !Strategies.untraced(() -> CheckedBoolean.common(one, other)).isEmpty();
    }
}
