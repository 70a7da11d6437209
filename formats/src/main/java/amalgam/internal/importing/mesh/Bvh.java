package amalgam.internal.importing.mesh;

import amalgam.geometry.Vector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nested boxes round the triangles of a mesh, to find those near a place without looking at all. */
final class Bvh {
    private static final int LEAF = 4;

    /** Each box is three lows and three highs. */
    private record Branch(double[] box, Branch low, Branch high, int[] triangles) {}

    private final double[][] boxes;
    private final Branch root;

    Bvh(Mesh mesh) {
        boxes = new double[mesh.size()][];
        Arrays.setAll(
                boxes,
                triangle ->
                        around(IntStream.range(3 * triangle, 3 * triangle + 3).mapToObj(corner -> {
                            Vector p = mesh.point(corner);
                            double m = mesh.noise;
                            return new double[] {p.x() - m, p.y() - m, p.z() - m, p.x() + m, p.y() + m, p.z() + m};
                        })));
        root = branch(IntStream.range(0, mesh.size()).toArray());
    }

    void near(int triangle, IntConsumer action) {
        visit(root, boxes[triangle], action);
    }

    /** Those that a ray from a point along +X may meet. */
    void rightOf(Vector point, IntConsumer action) {
        visit(root, new double[] {point.x(), point.y(), point.z(), Double.MAX_VALUE, point.y(), point.z()}, action);
    }

    private void visit(Branch branch, double[] box, IntConsumer action) {
        if (!meet(branch.box, box)) {
            return;
        }
        if (branch.low == null) {
            for (int triangle : branch.triangles) {
                if (meet(boxes[triangle], box)) {
                    action.accept(triangle);
                }
            }
        } else {
            visit(branch.low, box, action);
            visit(branch.high, box, action);
        }
    }

    /** Halved at the median along the box's longest side. */
    private Branch branch(int... triangles) {
        double[] box = around(IntStream.of(triangles).mapToObj(triangle -> boxes[triangle]));
        if (triangles.length <= LEAF) {
            return new Branch(box, null, null, triangles);
        }
        int axis = Stream.of(0, 1, 2)
                .max(Comparator.comparingDouble(i -> box[i + 3] - box[i]))
                .orElseThrow();
        long[] keys = new long[triangles.length];
        Arrays.setAll(keys, i -> {
            float offset = (float) (boxes[triangles[i]][axis] + boxes[triangles[i]][axis + 3] - 2 * box[axis]);
            return (long) Float.floatToIntBits(offset) << Integer.SIZE | triangles[i];
        });
        Arrays.sort(keys);
        Arrays.setAll(triangles, i -> (int) keys[i]);
        int half = triangles.length / 2;
        return new Branch(
                box,
                branch(Arrays.copyOf(triangles, half)),
                branch(Arrays.copyOfRange(triangles, half, triangles.length)),
                null);
    }

    private static double[] around(Stream<double[]> boxes) {
        double most = Double.MAX_VALUE;
        double[] all = {most, most, most, -most, -most, -most};
        boxes.forEach(box -> {
            for (int axis = 0; axis < 3; axis++) {
                all[axis] = Math.min(all[axis], box[axis]);
                all[axis + 3] = Math.max(all[axis + 3], box[axis + 3]);
            }
        });
        return all;
    }

    private static boolean meet(double[] a, double... b) {
        return a[0] <= b[3] && b[0] <= a[3] && a[1] <= b[4] && b[1] <= a[4] && a[2] <= b[5] && b[2] <= a[5];
    }
}
