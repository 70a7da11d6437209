package amalgam.internal.mesh;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/** A bounding volume hierarchy: nested boxes round the triangles of a mesh, to find those near a place. */
public final class Bvh {
    private static final int LEAF = 6;

    /** Below this depth a node is halved by count, which bounds the depth of an uneven mesh. */
    private static final int MAX_SPATIAL_DEPTH = 48;

    /** A box is three lows and three highs. */
    private static final int BOX = 6;

    /** Takes a triangle of one mesh and a triangle of the other. */
    @FunctionalInterface
    public interface Pairs {
        void accept(int one, int other);
    }

    private final Mesh mesh;

    /** The triangles in the order of the leaves, and their boxes. */
    private final int[] triangles;

    private final float[] boxes;

    /** For each node, its first and its end in {@link #triangles}, and its second child; the first child follows it. */
    private int[] nodes = new int[3];

    private float[] nodeBoxes = new float[BOX];
    private int nodeCount;

    public Bvh(Mesh mesh) {
        this.mesh = mesh;
        triangles = new int[mesh.triangleCount()];
        boxes = new float[BOX * triangles.length];
        double[] points = mesh.points();
        int[] corners = mesh.corners();
        for (int triangle = 0; triangle < triangles.length; triangle++) {
            triangles[triangle] = triangle;
            for (int axis = 0; axis < 3; axis++) {
                float a = (float) points[3 * corners[3 * triangle] + axis];
                float b = (float) points[3 * corners[3 * triangle + 1] + axis];
                float c = (float) points[3 * corners[3 * triangle + 2] + axis];
                boxes[BOX * triangle + axis] = Math.nextDown(least(a, least(b, c)));
                boxes[BOX * triangle + 3 + axis] = Math.nextUp(greatest(a, greatest(b, c)));
            }
        }
        float[] all = new float[BOX];
        enclose(0, triangles.length, all, 0);
        build(0, triangles.length, all, 0);
    }

    /** The triangles whose boxes meet a box of three lows and three highs. */
    public void near(double[] box, IntConsumer action) {
        float[] wanted = new float[BOX];
        for (int axis = 0; axis < 3; axis++) {
            wanted[axis] = Math.nextDown((float) box[axis]);
            wanted[axis + 3] = Math.nextUp((float) box[axis + 3]);
        }
        near(0, wanted, action);
    }

    /** The pairs of its own triangles whose boxes come within a margin of each other, each pair once. */
    public void pairs(double margin, Pairs action) {
        pairs(0, 0, (float) margin, action);
    }

    /**
     * The pairs of one of its triangles and one of another mesh that may be no further apart than a distance, which the
     * action may lower. Each triangle of the smaller mesh searches the tree of the larger, the nearer branch first.
     */
    public void pairs(Bvh other, DoubleSupplier distance, Pairs action) {
        if (other.triangles.length > triangles.length) {
            other.pairs(this, distance, (theirs, own) -> action.accept(own, theirs));
            return;
        }
        for (int i = 0; i < other.triangles.length; i++) {
            int theirs = other.triangles[i];
            if (meet(nodeBoxes, 0, other.boxes, i, (float) distance.getAsDouble())) {
                search(0, new TriangleBounds(other.mesh, theirs), distance, own -> action.accept(own, theirs));
            }
        }
    }

    private void near(int node, float[] box, IntConsumer action) {
        if (!meet(nodeBoxes, node, box, 0, 0)) {
            return;
        }
        if (!isLeaf(node)) {
            near(node + 1, box, action);
            near(second(node), box, action);
            return;
        }
        for (int i = first(node); i < end(node); i++) {
            if (meet(boxes, i, box, 0, 0)) {
                action.accept(triangles[i]);
            }
        }
    }

    private void pairs(int one, int other, float margin, Pairs action) {
        if (!meet(nodeBoxes, one, nodeBoxes, other, margin)) {
            return;
        }
        if (isLeaf(one) && isLeaf(other)) {
            pairsOfLeaves(one, other, margin, action);
        } else if (one == other) {
            pairs(one + 1, one + 1, margin, action);
            pairs(one + 1, second(one), margin, action);
            pairs(second(one), second(one), margin, action);
        } else {
            int larger = end(one) - first(one) > end(other) - first(other) ? one : other;
            pairs(larger + 1, one + other - larger, margin, action);
            pairs(second(larger), one + other - larger, margin, action);
        }
    }

    private void pairsOfLeaves(int one, int other, float margin, Pairs action) {
        int end = end(other);
        for (int i = first(one); i < end(one); i++) {
            boolean near = meet(boxes, i, nodeBoxes, other, margin);
            for (int j = one == other ? i + 1 : first(other); near && j < end; j++) {
                if (meet(boxes, i, boxes, j, margin)) {
                    action.accept(triangles[i], triangles[j]);
                }
            }
        }
    }

    private void search(int node, TriangleBounds bounds, DoubleSupplier distance, IntConsumer action) {
        if (isLeaf(node)) {
            for (int i = first(node); i < end(node); i++) {
                if (bounds.gap(boxes, BOX * i) <= distance.getAsDouble()) {
                    action.accept(triangles[i]);
                }
            }
            return;
        }
        double toFirst = bounds.gap(nodeBoxes, BOX * (node + 1));
        double toSecond = bounds.gap(nodeBoxes, BOX * second(node));
        if (Math.min(toFirst, toSecond) <= distance.getAsDouble()) {
            search(toFirst <= toSecond ? node + 1 : second(node), bounds, distance, action);
        }
        if (Math.max(toFirst, toSecond) <= distance.getAsDouble()) {
            search(toFirst <= toSecond ? second(node) : node + 1, bounds, distance, action);
        }
    }

    /** Splits the cell that holds the triangles' middles across its longest side. */
    private int build(int first, int end, float[] cell, int depth) {
        int node = nodeCount++;
        if (3 * nodeCount > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodes.length);
            nodeBoxes = Arrays.copyOf(nodeBoxes, 2 * nodeBoxes.length);
        }
        nodes[3 * node] = first;
        nodes[3 * node + 1] = end;
        if (end - first <= LEAF) {
            enclose(first, end, nodeBoxes, node);
            return node;
        }
        int split = first;
        int level = depth;
        float[] upper = cell.clone();
        for (; level < MAX_SPATIAL_DEPTH && (split == first || split == end); level++) {
            if (level > depth) {
                // One half was empty, so the cell shrinks to the other.
                System.arraycopy(split == first ? upper : cell, 0, split == first ? cell : upper, 0, BOX);
            }
            int axis = longestSide(cell);
            float middle = (cell[axis] + cell[axis + 3]) / 2;
            split = partition(first, end, axis, middle);
            cell[axis + 3] = middle;
            upper[axis] = middle;
        }
        split = split == first || split == end ? (first + end) / 2 : split;
        build(first, split, cell, level);
        int second = build(split, end, upper, level);
        nodes[3 * node + 2] = second;
        for (int i = 0; i < BOX; i++) {
            float one = nodeBoxes[BOX * (node + 1) + i];
            float other = nodeBoxes[BOX * second + i];
            nodeBoxes[BOX * node + i] = i < 3 ? least(one, other) : greatest(one, other);
        }
        return node;
    }

    /** Puts the triangles whose middles are below a level first, and gives the place of the rest. */
    private int partition(int first, int end, int axis, float level) {
        int low = first;
        int high = end - 1;
        while (low <= high) {
            if (boxes[BOX * low + axis] + boxes[BOX * low + axis + 3] < 2 * level) {
                low++;
            } else if (boxes[BOX * high + axis] + boxes[BOX * high + axis + 3] >= 2 * level) {
                high--;
            } else {
                swap(low++, high--);
            }
        }
        return low;
    }

    private void swap(int one, int other) {
        int triangle = triangles[one];
        triangles[one] = triangles[other];
        triangles[other] = triangle;
        for (int i = 0; i < BOX; i++) {
            float number = boxes[BOX * one + i];
            boxes[BOX * one + i] = boxes[BOX * other + i];
            boxes[BOX * other + i] = number;
        }
    }

    private void enclose(int first, int end, float[] into, int place) {
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int i = first; i < end; i++) {
                low = least(low, boxes[BOX * i + axis]);
                high = greatest(high, boxes[BOX * i + axis + 3]);
            }
            into[BOX * place + axis] = low;
            into[BOX * place + axis + 3] = high;
        }
    }

    private int first(int node) {
        return nodes[3 * node];
    }

    private int end(int node) {
        return nodes[3 * node + 1];
    }

    private int second(int node) {
        return nodes[3 * node + 2];
    }

    private boolean isLeaf(int node) {
        return second(node) == 0;
    }

    private static int longestSide(float... box) {
        int longer = box[3] - box[0] >= box[4] - box[1] ? 0 : 1;
        return box[longer + 3] - box[longer] >= box[5] - box[2] ? longer : 2;
    }

    private static boolean meet(float[] some, int one, float[] others, int other, float margin) {
        int a = BOX * one;
        int b = BOX * other;
        return some[a] - others[b + 3] <= margin
                && others[b] - some[a + 3] <= margin
                && some[a + 1] - others[b + 4] <= margin
                && others[b + 1] - some[a + 4] <= margin
                && some[a + 2] - others[b + 5] <= margin
                && others[b + 2] - some[a + 5] <= margin;
    }

    /** {@link Math#min} takes care over NaN and -0, and is no single instruction under the compiler that workers use. */
    private static float least(float a, float b) {
        return a < b ? a : b;
    }

    private static float greatest(float a, float b) {
        return a > b ? a : b;
    }
}
