package amalgam.internal.importing.mesh;

import amalgam.geometry.Vector;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds which triangles of a mesh meet along each edge, and makes them face the same way. */
final class Adjacency {
    /** Enough for the number of any point or side. */
    private static final int BITS = 21;

    private static final double COINCIDENT = 1e-4;

    private Adjacency() {}

    /** Sets the twins. Triangles that face against most of their neighbours are turned over first. */
    static void connect(Mesh mesh) {
        mesh.twins = new int[mesh.corners.length];
        Arrays.fill(mesh.twins, Mesh.NONE);
        eachEdge(mesh, sides -> mesh.pair(sides[0], sides.length == 2 ? sides[1] : Mesh.NONE));
        orient(mesh);
        Arrays.fill(mesh.twins, Mesh.NONE);
        eachEdge(mesh, sides -> pairRound(mesh, sides));
    }

    private static void eachEdge(Mesh mesh, Consumer<int[]> action) {
        long[] keys = new long[mesh.corners.length];
        Arrays.setAll(keys, side -> {
            long from = mesh.corners[side];
            long to = mesh.corners[Mesh.next(side)];
            return (Math.min(from, to) << BITS | Math.max(from, to)) << BITS | side;
        });
        Arrays.sort(keys);
        for (int first = 0, end = 1; first < keys.length; end++) {
            if (end == keys.length || keys[end] >> BITS != keys[first] >> BITS) {
                int[] sides = new int[end - first];
                for (int i = 0; i < sides.length; i++) {
                    sides[i] = (int) (keys[first + i] & (1 << BITS) - 1);
                }
                action.accept(sides);
                first = end;
            }
        }
    }

    private static void orient(Mesh mesh) {
        Boolean[] against = new Boolean[mesh.size()];
        for (List<Integer> patch : mesh.patches()) {
            against[patch.get(0)] = false;
            for (Deque<Integer> open = new ArrayDeque<>(patch.subList(0, 1)); !open.isEmpty(); ) {
                int triangle = open.pop();
                for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                    int twin = mesh.twins[side];
                    if (twin != Mesh.NONE && against[twin / 3] == null) {
                        against[twin / 3] = against[triangle] != (mesh.corners[side] == mesh.corners[twin]);
                        open.push(twin / 3);
                    }
                }
            }
            boolean most =
                    2 * patch.stream().filter(triangle -> against[triangle]).count() > patch.size();
            patch.stream().filter(triangle -> against[triangle] != most).forEach(mesh::turnOver);
        }
        if (mesh.volume(IntStream.range(0, mesh.size())) < 0) {
            IntStream.range(0, mesh.size()).forEach(mesh::turnOver);
        }
    }

    /** Where bodies touch along an edge, each triangle is paired with the next one through its own material. */
    private static void pairRound(Mesh mesh, int... sides) {
        int start = mesh.corners[sides[0]];
        if (sides.length == 2) {
            mesh.pair(sides[0], mesh.corners[sides[1]] == start ? Mesh.NONE : sides[1]);
        } else if (sides.length <= 64
                && 2
                                * IntStream.of(sides)
                                        .filter(side -> mesh.corners[side] == start)
                                        .count()
                        == sides.length) {
            IntStream.of(sides)
                    .filter(side -> mesh.corners[side] == start)
                    .forEach(side -> mesh.pair(
                            side,
                            IntStream.of(sides)
                                    .filter(other -> mesh.corners[other] != start && mesh.twins[other] == Mesh.NONE)
                                    .boxed()
                                    .min(Comparator.comparingDouble(other -> wedge(mesh, side, other)))
                                    .orElseThrow()));
        }
    }

    /** The angle behind one triangle as far as another on the same edge; a full turn if they lie on each other. */
    private static double wedge(Mesh mesh, int side, int other) {
        Vector behind = mesh.normal(side / 3).negative();
        Vector across = mesh.side(side).normalized().cross(behind);
        Vector wing = mesh.point(Mesh.previous(other)).minus(mesh.point(side));
        double angle = Math.atan2(wing.dot(behind), wing.dot(across));
        return angle < COINCIDENT ? angle + 2 * Math.PI : angle;
    }
}
