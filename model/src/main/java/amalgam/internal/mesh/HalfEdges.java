package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The adjacency of a mesh: for each side, the twin that runs back along it in the neighbouring triangle. Its edits
 * change the mesh's corners, so they are only for a mesh that is still being made.
 */
public final class HalfEdges {
    /** The twin of a side that has no other triangle along it. */
    public static final int NONE = -1;

    /** Triangles on one edge that are fewer radians apart than this lie on each other. */
    private static final double COINCIDENT = 1e-4;

    /** An edge with more triangles on it stays open. */
    private static final int MAX_ON_EDGE = 64;

    private final Mesh mesh;
    private final int[] corners;
    private final int[] twins;

    /** Whether any edge has two triangles that face opposite ways, or more than two. */
    private boolean irregular;

    /** Takes the triangles as they face. */
    public HalfEdges(Mesh mesh) {
        this.mesh = mesh;
        corners = mesh.corners();
        twins = new int[corners.length];
        connect(true);
    }

    private HalfEdges(Mesh mesh, int... twins) {
        this.mesh = mesh;
        corners = mesh.corners();
        this.twins = twins;
    }

    /** First turns over the triangles that face against most of their neighbours, then all if they face inwards. */
    static HalfEdges oriented(Mesh mesh) {
        HalfEdges edges = new HalfEdges(mesh);
        boolean irregular = edges.irregular;
        if (irregular) {
            edges.connect(false);
            edges.orient();
        }
        boolean inwards = mesh.volume() < 0;
        for (int triangle = 0; inwards && triangle < mesh.triangleCount(); triangle++) {
            edges.turnOver(triangle);
        }
        if (irregular || inwards) {
            edges.connect(true);
        }
        return edges;
    }

    public Mesh mesh() {
        return mesh;
    }

    public int twin(int side) {
        return twins[side];
    }

    public int[] openSides() {
        IntStream.Builder open = IntStream.builder();
        for (int side = 0; side < twins.length; side++) {
            if (twins[side] == NONE) {
                open.add(side);
            }
        }
        return open.build().toArray();
    }

    /** A closed mesh with a point for each fan of triangles, so that bodies which only touch share none. */
    public HalfEdges separated() {
        int[] renumbered = new int[corners.length];
        Arrays.fill(renumbered, NONE);
        int count = 0;
        for (int corner = 0; corner < corners.length; corner++) {
            count += renumbered[corner] == NONE ? 1 : 0;
            for (int at = corner; renumbered[at] == NONE; at = Mesh.next(twins[at])) {
                renumbered[at] = count - 1;
            }
        }
        DoubleBuffer points = DoubleBuffer.allocate(3 * count);
        for (int corner = 0; corner < corners.length; corner++) {
            if (3 * renumbered[corner] == points.position()) {
                points.put(mesh.points(), 3 * corners[corner], 3);
            }
        }
        return new HalfEdges(new Mesh(points.array(), renumbered), twins);
    }

    /** A closed mesh without some triangles, to which no other is paired. */
    public HalfEdges without(BitSet triangles) {
        if (triangles.isEmpty()) {
            return this;
        }
        int[] kept = IntStream.range(0, mesh.triangleCount())
                .filter(triangle -> !triangles.get(triangle))
                .toArray();
        int[] places = new int[mesh.triangleCount()];
        for (int place = 0; place < kept.length; place++) {
            places[kept[place]] = place;
        }
        int[] keptTwins = new int[3 * kept.length];
        for (int side = 0; side < keptTwins.length; side++) {
            int twin = twins[3 * kept[side / 3] + side % 3];
            keptTwins[side] = 3 * places[twin / 3] + twin % 3;
        }
        return new HalfEdges(mesh.only(kept), keptTwins);
    }

    public void pair(int side, int twin) {
        twins[side] = twin;
        if (twin != NONE) {
            twins[twin] = side;
        }
    }

    /** The two triangles on a side swap their diagonal. */
    public void flip(int side) {
        int twin = twins[side];
        int afterSide = twins[Mesh.next(side)];
        int afterTwin = twins[Mesh.next(twin)];
        corners[Mesh.next(side)] = corners[Mesh.previous(twin)];
        corners[Mesh.next(twin)] = corners[Mesh.previous(side)];
        pair(side, afterTwin);
        pair(twin, afterSide);
        pair(Mesh.next(side), Mesh.next(twin));
    }

    /** Sorts the sides by their lower point, and within that by their higher one, so that those of an edge are together. */
    private void connect(boolean asTheyFace) {
        Arrays.fill(twins, NONE);
        int[] starts = new int[mesh.pointCount() + 1];
        for (int side = 0; side < corners.length; side++) {
            starts[Math.min(corners[side], corners[Mesh.next(side)])]++;
        }
        for (int point = 1; point < starts.length; point++) {
            starts[point] += starts[point - 1];
        }
        long[] keys = new long[corners.length];
        for (int side = corners.length - 1; side >= 0; side--) {
            int from = corners[side];
            int to = corners[Mesh.next(side)];
            keys[--starts[Math.min(from, to)]] = (long) Math.max(from, to) << Integer.SIZE | side;
        }
        for (int point = 0; point < mesh.pointCount(); point++) {
            int last = starts[point + 1];
            Arrays.sort(keys, starts[point], last);
            for (int first = starts[point], end = first + 1; first < last; end++) {
                if (end == last || keys[end] >> Integer.SIZE != keys[first] >> Integer.SIZE) {
                    connectEdge(keys, first, end, asTheyFace);
                    first = end;
                }
            }
        }
    }

    private void connectEdge(long[] keys, int first, int end, boolean asTheyFace) {
        int side = (int) keys[first];
        if (end - first == 2) {
            int other = (int) keys[first + 1];
            boolean agree = corners[side] != corners[other];
            irregular |= !agree;
            pair(side, agree || !asTheyFace ? other : NONE);
        } else if (end - first > 2) {
            irregular = true;
            if (asTheyFace && end - first <= MAX_ON_EDGE) {
                pairRound(Arrays.stream(keys, first, end)
                        .mapToInt(key -> (int) key)
                        .toArray());
            }
        }
    }

    /** Where bodies touch along an edge, each triangle is paired with the next one through its own material. */
    private void pairRound(int... sides) {
        int start = corners[sides[0]];
        int[] forward =
                IntStream.of(sides).filter(side -> corners[side] == start).toArray();
        for (int i = 0; i < forward.length && 2 * forward.length == sides.length; i++) {
            int side = forward[i];
            pair(
                    side,
                    IntStream.of(sides)
                            .filter(other -> corners[other] != start && twins[other] == NONE)
                            .boxed()
                            .min(Comparator.comparingDouble(other -> wedge(side, other)))
                            .orElseThrow());
        }
    }

    /** The angle behind one triangle as far as another on the same edge; a full turn if they lie on each other. */
    private double wedge(int side, int other) {
        Vector behind = mesh.areaVector(side / 3).negative();
        Vector across = mesh.side(side).cross(behind);
        Vector wing = mesh.at(Mesh.previous(other)).minus(mesh.at(side));
        double angle = Math.atan2(wing.dot(behind) * mesh.length(side), wing.dot(across));
        return angle < COINCIDENT ? angle + 2 * Math.PI : angle;
    }

    /** Needs twins that were paired whichever way they face. */
    private void orient() {
        BitSet seen = new BitSet();
        BitSet against = new BitSet();
        int[] patch = new int[mesh.triangleCount()];
        for (int seed = 0; seed < patch.length; seed = seen.nextClearBit(seed)) {
            int size = 1;
            int turned = 0;
            patch[0] = seed;
            seen.set(seed);
            for (int i = 0; i < size; i++) {
                turned += against.get(patch[i]) ? 1 : 0;
                for (int side = 3 * patch[i]; side < 3 * patch[i] + 3; side++) {
                    int twin = twins[side];
                    if (twin != NONE && !seen.get(twin / 3)) {
                        seen.set(twin / 3);
                        if (against.get(patch[i]) != (corners[side] == corners[twin])) {
                            against.set(twin / 3);
                        }
                        patch[size++] = twin / 3;
                    }
                }
            }
            for (int i = 0; i < size; i++) {
                if (against.get(patch[i]) != 2 * turned > size) {
                    turnOver(patch[i]);
                }
            }
        }
    }

    private void turnOver(int triangle) {
        int first = corners[3 * triangle];
        corners[3 * triangle] = corners[3 * triangle + 1];
        corners[3 * triangle + 1] = first;
    }
}
