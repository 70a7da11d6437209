package amalgam.internal.ops.blends;

import amalgam.internal.kernel.Blends;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Redoes fillets that a new one runs into. The kernel cannot blend into the mitre where two fillets meet, but makes
 * the same corner, as a ball's patch, when it gets all three edges at once or the largest first.
 */
final class EarlierFillets {
    private EarlierFillets() {}

    /** Null unless the edges run into fillets, all of one radius. */
    static Topo redone(BlendedEdges edges, Fillet fillet) {
        Topo solid = edges.solid();
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        Set<Integer> earlier = earlierFillets(edges);
        if (earlier.isEmpty() || !runsIntoMitre(edges, earlier)) {
            return null;
        }
        double radius = Geometry.round(faces.get(earlier.iterator().next()))[0];
        Topo sharp = Booleans.withoutFaces(
                        solid, earlier.stream().mapToInt(face -> face).toArray())
                .pieces()
                .get(0);
        // What was a fillet is now a sharp edge with no point on an edge of the old solid.
        List<Topo> restored = edgesOf(
                sharp,
                edge -> Sampling.nearerThan(Tolerance.GAP, List.of(solid), List.of(ShapeQueries.position(edge, 0.5)))
                        .isEmpty());
        List<Topo> chosen = edges.chosen().stream().map(Crease::edge).toList();
        List<Topo> wanted = edgesOf(
                sharp,
                edge -> chosen.stream()
                        .anyMatch(old -> ShapeQueries.distance(ShapeQueries.position(old, 0.5), edge) < Tolerance.GAP));
        if (Math.abs(radius - fillet.size()) < Tolerance.ON) {
            return filleted(
                    sharp, Stream.concat(wanted.stream(), restored.stream()).toList(), radius);
        }
        return filleted(filleted(sharp, wanted, fillet.size()), restored, radius);
    }

    /** Asked first, since the kernel takes long to remove faces. */
    private static boolean runsIntoMitre(BlendedEdges edges, Set<Integer> earlier) {
        return edges.chosen().stream()
                .flatMap(crease -> BlendedEdges.ends(crease).stream())
                .flatMap(end -> edges.meeting(end).stream())
                .map(BlendedEdges.End::crease)
                .anyMatch(crease ->
                        earlier.contains(crease.one()) && earlier.contains(crease.other()) && crease.isSharp());
    }

    /** The round faces at the ends of the chosen edges, and those that join them, which lie tangent between others. */
    private static Set<Integer> earlierFillets(BlendedEdges edges) {
        List<Crease> creases = Crease.all(edges.solid());
        List<Topo> faces = edges.solid().subShapes(TopoType.FACE);
        Set<Integer> sides = edges.chosen().stream()
                .flatMap(crease -> Stream.of(crease.one(), crease.other()))
                .collect(Collectors.toSet());
        Deque<Integer> waiting = edges.chosen().stream()
                .flatMap(crease -> BlendedEdges.ends(crease).stream())
                .flatMap(end -> edges.endFaces(end).stream())
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<Integer> found = new TreeSet<>();
        double radius = 0;
        while (!waiting.isEmpty()) {
            int face = waiting.pop();
            List<Crease> rim = creases.stream()
                    .filter(crease -> crease.one() == face || crease.other() == face)
                    .toList();
            if (isRound(faces.get(face))
                    && !sides.contains(face)
                    && (found.isEmpty() || Math.abs(Geometry.round(faces.get(face))[0] - radius) < Tolerance.ON)
                    && rim.stream().filter(crease -> !crease.isSharp()).count() >= 2
                    && found.add(face)) {
                radius = Geometry.round(faces.get(face))[0];
                rim.forEach(crease -> waiting.add(crease.one() + crease.other() - face));
            }
        }
        return found;
    }

    private static boolean isRound(Topo face) {
        return List.of(Geometry.Type.CYLINDER, Geometry.Type.TORUS, Geometry.Type.SPHERE)
                .contains(Geometry.type(face));
    }

    private static List<Topo> edgesOf(Topo solid, Predicate<Topo> wanted) {
        return Crease.all(solid).stream()
                .filter(crease -> wanted.test(crease.edge()) && crease.isSharp())
                .map(Crease::edge)
                .toList();
    }

    private static Topo filleted(Topo solid, List<Topo> edges, double radius) {
        if (edges.isEmpty()) {
            throw new KernelException("the earlier fillets left no edges");
        }
        return Topology.group(
                Blends.filleted(solid, SubShapes.locate("fillet", solid, edges).get(solid), radius)
                        .pieces());
    }
}
