package amalgam.internal.ops.blends;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.UnionFind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The edges of a solid that a blend runs along: those that were chosen, and those that continue them smoothly. */
final class BlendedEdges {
    /** One end of a crease, and the direction in which the crease runs out there. */
    record End(Crease crease, int fraction, Vector point, Vector outward) {
        static End of(Crease crease, int fraction) {
            double[] along = Geometry.along(crease.edge(), fraction);
            return new End(
                    crease,
                    fraction,
                    ShapeQueries.vector(along, 0),
                    ShapeQueries.vector(along, 3).multiply(2 * fraction - 1));
        }

        boolean continuesIn(End other, double degrees) {
            return outward.angleTo(other.outward.negative()) < degrees;
        }
    }

    /** The kernel carries a blend on round a corner of fewer degrees. */
    private static final double CARRIED_ON = 6;

    private final Topo solid;
    private final List<Crease> chosen;
    private final List<Crease> all;
    private final Map<Fingerprint, List<End>> endsByVertex = new HashMap<>();

    /** The chosen edges must be sharp. */
    BlendedEdges(Topo solid, int[] edges) {
        this.solid = solid;
        this.chosen = Crease.among(solid, edges);
        for (Crease crease : Crease.all(solid)) {
            ends(crease)
                    .forEach(end -> endsByVertex
                            .computeIfAbsent(vertexOf(end), vertex -> new ArrayList<>())
                            .add(end));
        }
        Set<Crease> found = new LinkedHashSet<>(chosen);
        Deque<Crease> waiting = new ArrayDeque<>(chosen);
        while (!waiting.isEmpty()) {
            for (End end : ends(waiting.pop())) {
                meeting(end).stream()
                        .filter(next -> end.continuesIn(next, CARRIED_ON) && !found.contains(next.crease))
                        .map(End::crease)
                        .filter(next -> next.isSharp() && found.add(next))
                        .forEach(waiting::add);
            }
        }
        this.all = List.copyOf(found);
    }

    Topo solid() {
        return solid;
    }

    List<Crease> chosen() {
        return chosen;
    }

    /** The chosen ones first. */
    List<Crease> all() {
        return all;
    }

    static List<End> ends(Crease crease) {
        return List.of(End.of(crease, 0), End.of(crease, 1));
    }

    /** The other ends of creases, blended or not, that lie at the same vertex. */
    List<End> meeting(End end) {
        return endsByVertex.get(vertexOf(end)).stream()
                .filter(other -> !other.equals(end))
                .toList();
    }

    /** The faces at a vertex on which a blend would end: all but the two that it lies between. */
    List<Integer> endFaces(End end) {
        return meeting(end).stream()
                .flatMap(other -> Stream.of(other.crease.one(), other.crease.other()))
                .filter(face -> face != end.crease.one() && face != end.crease.other())
                .distinct()
                .toList();
    }

    /** The creases in groups that share no vertex. */
    Collection<List<Crease>> groups(List<Crease> creases) {
        UnionFind groups = new UnionFind(creases.size());
        Map<Fingerprint, Integer> firstAt = new HashMap<>();
        for (int i = 0; i < creases.size(); i++) {
            for (End end : ends(creases.get(i))) {
                groups.join(i, Objects.requireNonNullElse(firstAt.putIfAbsent(vertexOf(end), i), i));
            }
        }
        return groups.groups(creases);
    }

    static int[] indices(List<Crease> creases) {
        return creases.stream().mapToInt(Crease::edgeIndex).sorted().toArray();
    }

    private static Fingerprint vertexOf(End end) {
        return end.crease.edge().subShapes(TopoType.VERTEX).stream()
                .min(Comparator.comparingDouble(
                        vertex -> ShapeQueries.center(vertex).distanceTo(end.point)))
                .map(Fingerprint::of)
                .orElseThrow();
    }
}
