package amalgam.internal.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Fills the slivers that the kernel leaves open between edges that are tangent to each other. */
final class Cracks {
    private Cracks() {}

    /**
     * The mesh with every side paired, unless that takes a triangle wider than the tolerance explains.
     *
     * @param forward the sides that run to a later point, each as the earlier point times 2^32 plus the later
     * @param backward likewise, those that run to an earlier point
     */
    static Optional<Mesh> filled(Mesh mesh, long[] forward, long[] backward, double tolerance) {
        Map<Integer, Deque<Integer>> missing = missing(forward, backward);
        IntStream.Builder corners = IntStream.builder();
        Arrays.stream(mesh.corners()).forEach(corners);
        for (Map.Entry<Integer, Deque<Integer>> start : missing.entrySet()) {
            List<Integer> path = new ArrayList<>(List.of(start.getKey()));
            while (path.size() > 1 || !start.getValue().isEmpty()) {
                Integer next = missing.get(path.get(path.size() - 1)).remove();
                int seen = path.indexOf(next);
                if (seen >= 0) {
                    List<Integer> loop = path.subList(seen, path.size());
                    // Each of the two polylines may stray by the tolerance.
                    if (!fill(mesh, new ArrayList<>(loop), 2 * tolerance, corners)) {
                        return Optional.empty();
                    }
                    loop.clear();
                }
                path.add(next);
            }
        }
        return Optional.of(new Mesh(mesh.points(), corners.build().toArray()));
    }

    /** For each point, the ends of the sides that ought to leave it. As many ought to arrive, so they form loops. */
    private static Map<Integer, Deque<Integer>> missing(long[] forward, long[] backward) {
        Map<Integer, Deque<Integer>> missing = new TreeMap<>();
        int i = 0;
        int j = 0;
        while (i < forward.length || j < backward.length) {
            long one = i < forward.length ? forward[i] : Long.MAX_VALUE;
            long other = j < backward.length ? backward[j] : Long.MAX_VALUE;
            if (one != other) {
                long side = one < other ? Long.rotateLeft(one, 32) : other;
                missing.computeIfAbsent((int) (side >> 32), from -> new ArrayDeque<>())
                        .add((int) side);
            }
            i += one <= other ? 1 : 0;
            j += other <= one ? 1 : 0;
        }
        return missing;
    }

    /** Zips a loop up, always cutting off the corner whose neighbours are closest. */
    private static boolean fill(Mesh mesh, List<Integer> loop, double widest, IntStream.Builder corners) {
        while (loop.size() > 2) {
            int size = loop.size();
            int first = IntStream.range(0, size)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> mesh.point(loop.get(i)).distanceTo(mesh.point(loop.get((i + 2) % size)))))
                    .orElseThrow();
            Collections.rotate(loop, -first);
            if (Points.height(mesh.point(loop.get(0)), mesh.point(loop.get(1)), mesh.point(loop.get(2))) > widest) {
                return false;
            }
            corners.add(loop.get(0)).add(loop.remove(1)).add(loop.get(1));
        }
        return true;
    }
}
