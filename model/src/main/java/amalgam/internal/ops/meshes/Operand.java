package amalgam.internal.ops.meshes;

import amalgam.internal.mesh.HalfEdges;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** One of a boolean's two closed meshes, and what the other does to it. The points of both share one numbering. */
final class Operand {
    /**
     * Where an edge passes through a triangle of the other mesh.
     *
     * @param point its number, after those of both meshes
     * @param share how far it is along the side
     * @param step 1 if the side enters the other mesh there, and -1 if it leaves
     */
    record Crossing(int point, int triangle, double share, int step) {
        Crossing reversed() {
            return new Crossing(point, triangle, 1 - share, -step);
        }
    }

    final MeshGeometry geometry;

    /** The triangles that the other mesh passes through. */
    final BitSet cut = new BitSet();

    private final int[] corners;
    private final HalfEdges edges;
    private final int offset;

    /** By the lower of an edge's two sides. */
    private final Map<Integer, List<Crossing>> crossings = new HashMap<>();

    /** By triangle: the ends of each stretch of the intersection, which has the other's inside on its left. */
    private final Map<Integer, List<int[]>> seams = new HashMap<>();

    private final int[] windings;

    Operand(MeshGeometry geometry, int offset) {
        this.geometry = geometry;
        this.offset = offset;
        corners = geometry.mesh().corners();
        edges = geometry.edges();
        windings = new int[geometry.mesh().pointCount()];
    }

    int point(int corner) {
        return offset + corners[corner];
    }

    /** Which of the two sides of its edge keeps the crossings. */
    int keeper(int side) {
        return Math.min(side, edges.twin(side));
    }

    /** The crossings of a {@link #keeper}, to search and add to. */
    List<Crossing> kept(int keeper) {
        return crossings.computeIfAbsent(keeper, key -> new ArrayList<>(2));
    }

    /** The crossings in their order along a side; the twin has the same in reverse. */
    List<Crossing> along(int side) {
        List<Crossing> found = crossings.getOrDefault(keeper(side), List.of());
        if (keeper(side) == side) {
            return found;
        }
        List<Crossing> reversed = new ArrayList<>(found.size());
        found.forEach(crossing -> reversed.add(0, crossing.reversed()));
        return reversed;
    }

    void addSeam(int triangle, int from, int to) {
        cut.set(triangle);
        seams.computeIfAbsent(triangle, key -> new ArrayList<>(2)).add(new int[] {from, to});
    }

    List<int[]> seams(int triangle) {
        return seams.get(triangle);
    }

    /** How many times the other mesh goes round the point at a corner. */
    int winding(int corner) {
        return windings[corners[corner]];
    }

    /** Once all crossings are known: asks for the winding number at one point of each shell, and spreads it along the sides. */
    void finish(IntUnaryOperator windingOfPoint) {
        crossings.values().forEach(list -> list.sort(Comparator.comparingDouble(Crossing::share)));
        boolean[] seen = new boolean[corners.length / 3];
        int[] entries = new int[seen.length];
        for (int seed = 0; seed < seen.length; seed++) {
            if (!seen[seed]) {
                windings[corners[3 * seed]] = windingOfPoint.applyAsInt(point(3 * seed));
                spread(seed, seen, entries);
            }
        }
    }

    /** Each triangle is entered by a side whose start has its number. */
    private void spread(int seed, boolean[] seen, int... entries) {
        seen[seed] = true;
        entries[0] = 3 * seed;
        int size = 1;
        for (int i = 0; i < size; i++) {
            int side = entries[i];
            for (int turn = 0; turn < 3; turn++, side = Mesh.next(side)) {
                int steps = cut.get(side / 3)
                        ? along(side).stream().mapToInt(Crossing::step).sum()
                        : 0;
                windings[corners[Mesh.next(side)]] = windings[corners[side]] + steps;
                int twin = edges.twin(side);
                if (!seen[twin / 3]) {
                    seen[twin / 3] = true;
                    entries[size++] = twin;
                }
            }
        }
    }
}
