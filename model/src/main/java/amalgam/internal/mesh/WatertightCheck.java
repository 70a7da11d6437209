package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Proves a mesh closed: each side belongs to exactly two triangles, which run along it in opposite directions. */
final class WatertightCheck {
    private final Mesh mesh;
    private final int[] corners;

    /** The corners at each point, as linked lists that end in -1. A corner stands for the side that leaves it. */
    private final int[] firstCorner;

    private final int[] nextCorner;

    private WatertightCheck(Mesh mesh) {
        this.mesh = mesh;
        corners = mesh.corners();
        firstCorner = new int[mesh.points().length / 3];
        nextCorner = new int[corners.length];
        Arrays.fill(firstCorner, -1);
        for (int corner = corners.length - 1; corner >= 0; corner--) {
            nextCorner[corner] = firstCorner[corners[corner]];
            firstCorner[corners[corner]] = corner;
        }
    }

    /**
     * The mesh with any cracks filled, unless it has a gap wider than the tolerance. Where a solid touches itself along a line, four or more triangles meet at one side;
     * each pair of them then gets a midpoint of its own there.
     */
    static Optional<Mesh> of(Mesh mesh, double tolerance) {
        WatertightCheck check = new WatertightCheck(mesh);
        if (check.isPlainlyClosed()) {
            return Optional.of(mesh);
        }
        long[] forward = check.sides(false);
        long[] backward = check.sides(true);
        if (forward.length == 0) {
            return Optional.empty();
        }
        if (!Arrays.equals(forward, backward)) {
            return Cracks.filled(mesh, forward, backward, tolerance).flatMap(filled -> of(filled, tolerance));
        }
        Set<Long> crowded = new LinkedHashSet<>();
        for (int i = 1; i < forward.length; i++) {
            if (forward[i] == forward[i - 1]) {
                crowded.add(forward[i]);
            }
        }
        return crowded.isEmpty() ? Optional.of(mesh) : of(check.parted(crowded), tolerance);
    }

    /** Whether it needs no mending: at each point, one side arrives from every point to which one leaves, and no more. */
    private boolean isPlainlyClosed() {
        // For each neighbour of the point at hand: that point plus one if a side leaves to it, and none has come back.
        int[] awaited = new int[firstCorner.length];
        for (int point = 0; point < firstCorner.length; point++) {
            for (int corner = firstCorner[point]; corner >= 0; corner = nextCorner[corner]) {
                int to = corners[Mesh.next(corner)];
                if (awaited[to] == point + 1) {
                    return false;
                }
                awaited[to] = point + 1;
            }
            for (int corner = firstCorner[point]; corner >= 0; corner = nextCorner[corner]) {
                int from = corners[Mesh.previous(corner)];
                if (awaited[from] != point + 1) {
                    return false;
                }
                awaited[from] = 0;
            }
        }
        return corners.length > 0;
    }

    /** The sides that run to a later point, or those that run to an earlier one, each as its two points; sorted. */
    private long[] sides(boolean backward) {
        long[] sides = new long[corners.length];
        int count = 0;
        for (int point = 0; point < firstCorner.length; point++) {
            int start = count;
            for (int corner = firstCorner[point]; corner >= 0; corner = nextCorner[corner]) {
                int other = corners[backward ? Mesh.next(Mesh.next(corner)) : Mesh.next(corner)];
                if (other > point) {
                    sides[count++] = (long) point << 32 | other;
                }
            }
            Arrays.sort(sides, start, count);
        }
        return Arrays.copyOf(sides, count);
    }

    /** Parts one pair of triangles from each crowded side; a triangle that is already split waits for the next round. */
    private Mesh parted(Set<Long> crowded) {
        DoubleBuffer points =
                DoubleBuffer.allocate(mesh.points().length + 3 * crowded.size()).put(mesh.points());
        IntBuffer parted =
                IntBuffer.allocate(corners.length + 6 * crowded.size()).put(corners);
        BitSet split = new BitSet();
        for (long side : crowded) {
            int from = (int) (side >> 32);
            int to = (int) side;
            int one = leaving(from, to).get(0);
            int other = Collections.min(leaving(to, from), Comparator.comparingDouble(corner -> wedge(one, corner)));
            if (split.get(one / 3) || split.get(other / 3)) {
                continue;
            }
            int midpoint = points.position() / 3;
            points.put(mesh.point(from).plus(mesh.point(to)).multiply(0.5).toArray());
            for (int corner : new int[] {one, other}) {
                int end = Mesh.next(corner);
                split.set(corner / 3);
                parted.put(end, midpoint).put(midpoint).put(corners[end]).put(corners[Mesh.next(end)]);
            }
        }
        return new Mesh(
                Arrays.copyOf(points.array(), points.position()), Arrays.copyOf(parted.array(), parted.position()));
    }

    private List<Integer> leaving(int from, int to) {
        List<Integer> found = new ArrayList<>();
        for (int corner = firstCorner[from]; corner >= 0; corner = nextCorner[corner]) {
            if (corners[Mesh.next(corner)] == to) {
                found.add(corner);
            }
        }
        return found;
    }

    /** The angle from one triangle to another round their common side, turning into the material behind the first. */
    private double wedge(int one, int other) {
        Vector start = mesh.point(corners[one]);
        Vector side = mesh.point(corners[Mesh.next(one)]).minus(start);
        Vector outwards =
                side.cross(mesh.point(corners[Mesh.next(Mesh.next(one))]).minus(start));
        Vector tip = mesh.point(corners[Mesh.next(Mesh.next(other))]).minus(start);
        double angle = Math.atan2(-tip.dot(outwards) * side.getLength(), tip.dot(outwards.cross(side)));
        return angle > 0 ? angle : angle + 2 * Math.PI;
    }
}
