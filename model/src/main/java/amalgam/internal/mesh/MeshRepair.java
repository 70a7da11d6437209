package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import amalgam.internal.support.Tolerance;
import amalgam.internal.support.UnionFind;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mends the flaws of a mesh that rounding and careless writers leave, none of which changes its form. */
public final class MeshRepair {
    /** The kernel cannot work with edges much shorter than this, in millimetres. */
    private static final double SHORTEST = Tolerance.ON;

    /** Cracks up to this many times the noise are closed. */
    private static final double CRACK = 20;

    private static final int MAX_PASSES = 20;

    /** Splitting stops at this many times the triangles that there were. */
    private static final int MAX_GROWTH = 8;

    private static final Vector SLANT = new Vector(0.7549, 0.5698, 0.3247).normalized();

    private final double noise;
    private final int maxTriangles;
    private Mesh mesh;
    private int[] corners;
    private HalfEdges edges;

    private MeshRepair(Mesh welded) {
        mesh = welded;
        corners = welded.corners();
        noise = MeshGeometry.noise(Points.radius(welded.points()));
        maxTriangles = MAX_GROWTH * welded.triangleCount();
    }

    /** Takes a mesh whose equal points are one. The result may still be open. */
    public static MeshGeometry mended(Mesh welded) {
        MeshRepair repair = new MeshRepair(welded);
        repair.collapseShortSides();
        if (repair.edges.openSides().length > 0) {
            repair.closeCracks();
        }
        int passes = 0;
        while (passes < MAX_PASSES && repair.splitAtJunctions()) {
            passes++;
        }
        while (passes < 2 * MAX_PASSES && repair.flipSlivers()) {
            passes++;
        }
        return new MeshGeometry(repair.edges);
    }

    private void collapseShortSides() {
        UnionFind same = new UnionFind(mesh.pointCount());
        for (int side = 0; side < corners.length; side++) {
            if (mesh.length(side) < SHORTEST) {
                same.join(corners[side], corners[Mesh.next(side)]);
            }
        }
        weld(same);
    }

    private void closeCracks() {
        UnionFind same = new UnionFind(mesh.pointCount());
        PointIndex rim = rim();
        for (int side : edges.openSides()) {
            rim.near(mesh.at(side), mesh.at(side)).forEach(other -> same.join(corners[side], other));
        }
        weld(same);
    }

    /**
     * Drops triangles that have shrunk to a line, those that repeat, and pairs that lie back to back. If all lie so, the
     * mesh was written with two sides for a renderer, and one of each pair stays.
     */
    private void weld(UnionFind same) {
        int[] sorted = new int[corners.length];
        int[] balance = new int[mesh.triangleCount()];
        // A hash table of the sorted triangles, each as its index plus one.
        int[] table = new int[4 * Integer.highestOneBit(balance.length + 1)];
        int count = 0;
        for (int first = 0; first < corners.length; first += 3) {
            int a = same.find(corners[first]);
            int b = same.find(corners[first + 1]);
            int c = same.find(corners[first + 2]);
            int low = Math.min(a, Math.min(b, c));
            int high = Math.max(a, Math.max(b, c));
            sorted[3 * count] = low;
            sorted[3 * count + 1] = a + b + c - low - high;
            sorted[3 * count + 2] = high;
            int slot = slotOf(sorted, 3 * count, table);
            table[slot] = table[slot] == 0 ? ++count : table[slot];
            balance[table[slot] - 1] += Integer.signum(b - a) * Integer.signum(c - b) * Integer.signum(c - a);
        }
        boolean twoSided = IntStream.of(balance).allMatch(way -> way == 0);
        IntBuffer kept = IntBuffer.allocate(3 * count);
        for (int triangle = 0; triangle < count; triangle++) {
            int second = balance[triangle] > 0 ? 1 : 2;
            boolean hasArea = sorted[3 * triangle] < sorted[3 * triangle + 1]
                    && sorted[3 * triangle + 1] < sorted[3 * triangle + 2];
            if (balance[triangle] != 0 || twoSided && hasArea) {
                kept.put(sorted[3 * triangle])
                        .put(sorted[3 * triangle + second])
                        .put(sorted[3 * triangle + 3 - second]);
            }
        }
        take(Arrays.copyOf(kept.array(), kept.position()));
    }

    private static int slotOf(int[] sorted, int at, int... table) {
        int slot = Hashes.of(sorted[at], sorted[at + 1], sorted[at + 2]) & table.length - 1;
        while (table[slot] != 0 && !Arrays.equals(sorted, at, at + 3, sorted, 3 * table[slot] - 3, 3 * table[slot])) {
            slot = slot + 1 & table.length - 1;
        }
        return slot;
    }

    private void take(int... triangles) {
        mesh = new Mesh(mesh.points(), triangles).compacted();
        corners = mesh.corners();
        edges = HalfEdges.oriented(mesh);
    }

    /** Where a corner lies in the middle of an open side, that side's triangle is split there. */
    private boolean splitAtJunctions() {
        PointIndex rim = rim();
        Set<Integer> split = new HashSet<>();
        IntStream.Builder added = IntStream.builder();
        for (int side : edges.openSides()) {
            int from = corners[side];
            int to = corners[Mesh.next(side)];
            int apex = corners[Mesh.previous(side)];
            Vector middle = mesh.at(side).plus(mesh.side(side).div(2));
            Optional<Integer> junction = rim.near(mesh.at(side), mesh.at(Mesh.next(side)))
                    .filter(point -> point != from && point != to && point != apex)
                    .min(Comparator.comparingDouble(point -> mesh.point(point).distanceTo(middle)));
            if (junction.isPresent() && mesh.triangleCount() + split.size() < maxTriangles && split.add(side / 3)) {
                corners[Mesh.next(side)] = junction.get();
                added.add(junction.get()).add(to).add(apex);
            }
        }
        if (!split.isEmpty()) {
            take(IntStream.concat(IntStream.of(corners), added.build()).toArray());
        }
        return !split.isEmpty();
    }

    /** A triangle whose corners are in line has no plane. It and the one on its long side swap their diagonal. */
    private boolean flipSlivers() {
        boolean flipped = false;
        double[] normal = new double[3];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = edges.twin(side);
                double height = 2 * mesh.normal(triangle, normal) / mesh.length(side);
                if (height < noise && twin != HalfEdges.NONE && mesh.isLongest(side) && improves(side, twin, height)) {
                    edges.flip(side);
                    flipped = true;
                }
            }
        }
        return flipped;
    }

    private boolean improves(int side, int twin, double height) {
        Vector near = mesh.at(Mesh.previous(side));
        Vector far = mesh.at(Mesh.previous(twin));
        return near.distanceTo(far) >= SHORTEST
                && Math.min(Points.height(mesh.at(side), near, far), Points.height(mesh.at(twin), near, far)) >= height;
    }

    private PointIndex rim() {
        return new PointIndex(
                IntStream.of(edges.openSides()).flatMap(side -> IntStream.of(corners[side], corners[Mesh.next(side)])));
    }

    /** Some of the points, in the order of a direction that no model favours. */
    private final class PointIndex {
        /** Bounds the work on a mesh that is all cracks, which is refused anyway. */
        private static final int MAX_TRIED = 500;

        private final TreeMap<Double, List<Integer>> byPosition = new TreeMap<>();

        PointIndex(IntStream numbers) {
            numbers.distinct()
                    .forEach(point -> byPosition
                            .computeIfAbsent(mesh.point(point).dot(SLANT), key -> new ArrayList<>())
                            .add(point));
        }

        /** Those within a crack's width of a straight stretch. */
        Stream<Integer> near(Vector from, Vector to) {
            double width = CRACK * noise;
            return byPosition
                    .subMap(
                            Math.min(from.dot(SLANT), to.dot(SLANT)) - width,
                            Math.max(from.dot(SLANT), to.dot(SLANT)) + width)
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .limit(MAX_TRIED)
                    .filter(point -> distance(mesh.point(point), from, to) <= width);
        }

        private static double distance(Vector point, Vector from, Vector to) {
            Vector along = to.minus(from);
            double share = point.minus(from).dot(along) / (along.dot(along) + Double.MIN_NORMAL);
            return point.distanceTo(from.plus(along.multiply(Math.max(0, Math.min(1, share)))));
        }
    }
}
