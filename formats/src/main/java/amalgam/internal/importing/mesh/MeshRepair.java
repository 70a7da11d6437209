package amalgam.internal.importing.mesh;

import amalgam.geometry.Vector;
import amalgam.internal.support.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mends the flaws of a mesh that rounding and careless writers leave, none of which changes its form. */
final class MeshRepair {
    /** The kernel cannot work with edges much shorter than this, in millimetres. */
    private static final double SHORTEST = 1e-5;

    /** Cracks up to this many times the noise are closed. */
    private static final double CRACK = 20;

    private static final int MAX_PASSES = 20;
    private static final Vector SLANT = new Vector(0.7549, 0.5698, 0.3247).normalized();

    private final Mesh mesh;

    private MeshRepair(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Afterwards the mesh has its twins. */
    static void mend(Mesh mesh) {
        MeshRepair mending = new MeshRepair(mesh);
        mending.collapseShortSides();
        if (mesh.openSides().length > 0) {
            mending.closeCracks();
        }
        int passes = 0;
        while (passes < MAX_PASSES && mending.splitAtJunctions()) {
            passes++;
        }
        while (passes < 2 * MAX_PASSES && mending.flipSlivers()) {
            passes++;
        }
    }

    private void collapseShortSides() {
        UnionFind same = new UnionFind(mesh.points.size());
        for (int side = 0; side < mesh.corners.length; side++) {
            if (mesh.side(side).getLength() < SHORTEST) {
                same.join(mesh.corners[side], mesh.corners[Mesh.next(side)]);
            }
        }
        weld(same);
    }

    private void closeCracks() {
        UnionFind same = new UnionFind(mesh.points.size());
        PointIndex rim = rim();
        for (int side : mesh.openSides()) {
            rim.near(mesh.point(side), mesh.point(side)).forEach(other -> same.join(mesh.corners[side], other));
        }
        weld(same);
    }

    /** Drops triangles that have shrunk to a line, those that repeat, and pairs that lie back to back. */
    private void weld(UnionFind same) {
        Map<Vector, Integer> balance = new LinkedHashMap<>();
        for (int first = 0; first < mesh.corners.length; first += 3) {
            int[] three = {
                same.find(mesh.corners[first]), same.find(mesh.corners[first + 1]), same.find(mesh.corners[first + 2])
            };
            int way = Integer.signum(three[1] - three[0])
                    * Integer.signum(three[2] - three[1])
                    * Integer.signum(three[2] - three[0]);
            Arrays.sort(three);
            balance.merge(new Vector(three[0], three[1], three[2]), way, Integer::sum);
        }
        IntStream.Builder corners = IntStream.builder();
        balance.forEach((three, way) -> {
            if (way != 0) {
                corners.add((int) three.x())
                        .add((int) (way > 0 ? three.y() : three.z()))
                        .add((int) (way > 0 ? three.z() : three.y()));
            }
        });
        mesh.corners = corners.build().toArray();
        Adjacency.connect(mesh);
    }

    /** Where a corner lies in the middle of an open side, that side's triangle is split there. */
    private boolean splitAtJunctions() {
        PointIndex rim = rim();
        Set<Integer> split = new HashSet<>();
        IntStream.Builder added = IntStream.builder();
        for (int side : mesh.openSides()) {
            int from = mesh.corners[side];
            int to = mesh.corners[Mesh.next(side)];
            int apex = mesh.corners[Mesh.previous(side)];
            Vector middle = mesh.point(side).plus(mesh.side(side).div(2));
            Optional<Integer> junction = rim.near(mesh.point(side), mesh.point(Mesh.next(side)))
                    .filter(point -> point != from && point != to && point != apex)
                    .min(Comparator.comparingDouble(
                            point -> mesh.points.get(point).distanceTo(middle)));
            if (junction.isPresent() && mesh.size() + split.size() < 2 * Mesh.MAX_TRIANGLES && split.add(side / 3)) {
                mesh.corners[Mesh.next(side)] = junction.get();
                added.add(junction.get()).add(to).add(apex);
            }
        }
        if (!split.isEmpty()) {
            mesh.corners =
                    IntStream.concat(IntStream.of(mesh.corners), added.build()).toArray();
            Adjacency.connect(mesh);
        }
        return !split.isEmpty();
    }

    /** A triangle whose corners are in line has no plane. It and the one on its long side swap their diagonal. */
    private boolean flipSlivers() {
        boolean flipped = false;
        for (int side = 0; side < mesh.corners.length; side++) {
            int twin = mesh.twins[side];
            double length = mesh.side(side).getLength();
            double height = mesh.normal(side / 3).getLength() / length;
            if (twin != Mesh.NONE && height < mesh.noise && isLongest(side) && improves(side, twin, height)) {
                flip(side, twin);
                flipped = true;
            }
        }
        return flipped;
    }

    private boolean isLongest(int side) {
        return mesh.side(side).getLength()
                >= Math.max(
                        mesh.side(Mesh.next(side)).getLength(),
                        mesh.side(Mesh.previous(side)).getLength());
    }

    private boolean improves(int side, int twin, double height) {
        Vector near = mesh.point(Mesh.previous(side));
        Vector far = mesh.point(Mesh.previous(twin));
        return near.distanceTo(far) >= SHORTEST
                && Math.min(height(mesh.point(side), near, far), height(mesh.point(twin), near, far)) >= height;
    }

    private static double height(Vector a, Vector b, Vector c) {
        return b.minus(a).cross(c.minus(a)).getLength()
                / Math.max(a.distanceTo(b), Math.max(b.distanceTo(c), c.distanceTo(a)));
    }

    private void flip(int side, int twin) {
        int afterSide = mesh.twins[Mesh.next(side)];
        int afterTwin = mesh.twins[Mesh.next(twin)];
        mesh.corners[Mesh.next(side)] = mesh.corners[Mesh.previous(twin)];
        mesh.corners[Mesh.next(twin)] = mesh.corners[Mesh.previous(side)];
        mesh.pair(side, afterTwin);
        mesh.pair(twin, afterSide);
        mesh.pair(Mesh.next(side), Mesh.next(twin));
    }

    private PointIndex rim() {
        return new PointIndex(IntStream.of(mesh.openSides())
                .flatMap(side -> IntStream.of(mesh.corners[side], mesh.corners[Mesh.next(side)])));
    }

    /** Some of the points, in the order of a direction that no model favours. */
    private final class PointIndex {
        /** Bounds the work on a mesh that is all cracks, which is refused anyway. */
        private static final int MAX_TRIED = 500;

        private final TreeMap<Double, List<Integer>> byPosition = new TreeMap<>();

        PointIndex(IntStream numbers) {
            numbers.distinct()
                    .forEach(point -> byPosition
                            .computeIfAbsent(mesh.points.get(point).dot(SLANT), key -> new ArrayList<>())
                            .add(point));
        }

        /** Those within a crack's width of a straight stretch. */
        Stream<Integer> near(Vector from, Vector to) {
            double width = CRACK * mesh.noise;
            return byPosition
                    .subMap(
                            Math.min(from.dot(SLANT), to.dot(SLANT)) - width,
                            Math.max(from.dot(SLANT), to.dot(SLANT)) + width)
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .limit(MAX_TRIED)
                    .filter(point -> distance(mesh.points.get(point), from, to) <= width);
        }

        private static double distance(Vector point, Vector from, Vector to) {
            Vector along = to.minus(from);
            double share = point.minus(from).dot(along) / (along.dot(along) + Double.MIN_NORMAL);
            return point.distanceTo(from.plus(along.multiply(Math.max(0, Math.min(1, share)))));
        }
    }
}
