package amalgam.internal.ops.meshes;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.HalfEdges;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.Points;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Removes the triangles without width that a boolean leaves where faces are flush, by edge collapses and edge flips.
 * These keep the mesh closed, and move its surface by about the tolerance at most.
 */
final class SliverRemoval {
    private static final int MAX_PASSES = 30;

    private final HalfEdges edges;
    private final Mesh mesh;
    private final int[] corners;
    private final double tolerance;
    private final BitSet suspects = new BitSet();
    private final BitSet removed = new BitSet();

    private SliverRemoval(HalfEdges edges, double tolerance) {
        this.edges = edges;
        this.tolerance = tolerance;
        mesh = edges.mesh();
        corners = mesh.corners();
    }

    /** Looks at the triangles of a closed mesh from {@code first} on. The mesh that is given is spoilt. */
    static HalfEdges of(HalfEdges edges, int first, double tolerance) {
        SliverRemoval removal = new SliverRemoval(edges, tolerance);
        removal.suspects.set(first, edges.mesh().triangleCount());
        int passes = 0;
        while (passes < MAX_PASSES && removal.pass()) {
            passes++;
        }
        return edges.without(removal.removed);
    }

    private boolean pass() {
        boolean changed = false;
        for (int side : suspectSides()) {
            changed |= !removed.get(side / 3) && mesh.length(side) < tolerance && collapse(side);
        }
        for (int side : suspectSides()) {
            changed |= !removed.get(side / 3) && mesh.isLongest(side) && flip(side);
        }
        return changed;
    }

    /** The sides of the suspects that are still slivers. */
    private int[] suspectSides() {
        return suspects.stream()
                .filter(triangle -> !removed.get(triangle) && height(3 * triangle) < tolerance)
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .toArray();
    }

    /** Merges the ends of a side into the older, unless that would pinch the surface (the link condition). */
    private boolean collapse(int side) {
        int twin = edges.twin(side);
        Set<Integer> shared = neighbours(side);
        shared.retainAll(neighbours(twin));
        if (shared.size() != 2 || corners[Mesh.previous(side)] == corners[Mesh.previous(twin)]) {
            return false;
        }
        int kept = Math.min(corners[side], corners[twin]);
        for (int corner : fan(corners[side] == kept ? twin : side)) {
            corners[corner] = kept;
            suspects.set(corner / 3);
        }
        for (int gone : new int[] {side, twin}) {
            edges.pair(edges.twin(Mesh.next(gone)), edges.twin(Mesh.previous(gone)));
            removed.set(gone / 3);
        }
        return true;
    }

    /** Swaps the long side of a sliver for the other diagonal, if that gives wider triangles, or else shorter slivers. */
    private boolean flip(int side) {
        int twin = edges.twin(side);
        Vector near = mesh.at(Mesh.previous(side));
        Vector far = mesh.at(Mesh.previous(twin));
        double after = Math.min(Points.height(mesh.at(side), near, far), Points.height(mesh.at(twin), near, far));
        boolean better = height(twin) < tolerance ? near.distanceTo(far) < mesh.length(side) : after > height(side);
        int apex = corners[Mesh.previous(twin)];
        if (height(side) >= tolerance
                || !better
                || apex == corners[Mesh.previous(side)]
                || neighbours(Mesh.previous(side)).contains(apex)) {
            return false;
        }
        edges.flip(side);
        suspects.set(twin / 3);
        return true;
    }

    private double height(int corner) {
        return Points.height(mesh.at(corner), mesh.at(Mesh.next(corner)), mesh.at(Mesh.previous(corner)));
    }

    /** The corners round the point at a corner. */
    private List<Integer> fan(int corner) {
        List<Integer> fan = new ArrayList<>(List.of(corner));
        for (int at = Mesh.next(edges.twin(corner)); at != corner; at = Mesh.next(edges.twin(at))) {
            fan.add(at);
        }
        return fan;
    }

    private Set<Integer> neighbours(int corner) {
        Set<Integer> neighbours = new HashSet<>();
        fan(corner).forEach(at -> neighbours.add(corners[Mesh.next(at)]));
        return neighbours;
    }
}
