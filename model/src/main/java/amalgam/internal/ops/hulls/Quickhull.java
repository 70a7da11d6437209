package amalgam.internal.ops.hulls;

import amalgam.geometry.Vector;
import amalgam.internal.support.Tolerance;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The convex hull of points as triangles, by Quickhull (Barber, Dobkin and Huhdanpaa, 1996). The corners of parts are
 * mostly coplanar, so the side of a plane is decided exactly. Java's one library for this, quickhull3d, decides it by a
 * tolerance.
 */
final class Quickhull {
    /** Points are rounded to so many steps a millimetre. The largest coordinate still fits a long. */
    private static final double GRID = 0x1p37;
    /** Shewchuk's bound on the rounding in a determinant, as a share of its permanent. */
    private static final double DETERMINANT_ERROR = 0x1p-50;

    private static final class Triangle {
        final int[] corners;
        final List<Integer> outside = new ArrayList<>();
        boolean gone;

        Triangle(int... corners) {
            this.corners = corners.clone();
        }
    }

    private final double[][] grid;
    private final Map<Long, Triangle> bySide = new HashMap<>();
    private final List<Triangle> made = new ArrayList<>();

    private Quickhull(List<Vector> points) {
        grid = points.stream()
                .map(point -> Arrays.stream(point.toArray())
                        .map(x -> Math.rint(x * GRID))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Each triangle runs counter-clockwise from outside. The points must not lie in one plane. */
    static List<int[]> of(List<Vector> points) {
        Quickhull hull = new Quickhull(points);
        int[] corners = simplex(points);
        boolean flip = hull.height(new Triangle(corners[0], corners[1], corners[2]), corners[3]) > 0;
        int a = corners[flip ? 1 : 0];
        int b = corners[flip ? 0 : 1];
        hull.add(a, b, corners[2]);
        hull.add(b, a, corners[3]);
        hull.add(corners[2], b, corners[3]);
        hull.add(a, corners[2], corners[3]);
        hull.assign(IntStream.range(0, points.size()).boxed().toList(), 0);
        for (int i = 0; i < hull.made.size(); i++) {
            Triangle next = hull.made.get(i);
            if (!next.gone && !next.outside.isEmpty()) {
                hull.growOver(next);
            }
        }
        return hull.made.stream()
                .filter(each -> !each.gone)
                .map(each -> each.corners)
                .toList();
    }

    /** Points far apart that span all the others: one, two for a line, three for a plane or four for space. */
    static int[] simplex(List<Vector> points) {
        List<Vector> rest =
                points.stream().map(point -> point.minus(points.get(0))).toList();
        IntStream.Builder corners = IntStream.builder().add(0);
        for (int dimension = 0; dimension < 3; dimension++) {
            Vector furthest = Collections.max(rest, Comparator.comparingDouble(Vector::getLength));
            if (furthest.getLength() < Tolerance.ON / 2) {
                break;
            }
            corners.add(rest.indexOf(furthest));
            Vector unit = furthest.normalized();
            rest = rest.stream()
                    .map(each -> each.minus(unit.multiply(each.dot(unit))))
                    .toList();
        }
        return corners.build().toArray();
    }

    /** Replaces all that the furthest point above a triangle sees by a fan from that point to its horizon. */
    private void growOver(Triangle start) {
        int eye = Collections.max(start.outside, Comparator.comparingDouble(point -> height(start, point)));
        List<Triangle> seen = new ArrayList<>(List.of(start));
        List<int[]> horizon = new ArrayList<>();
        List<Integer> orphans = new ArrayList<>();
        start.gone = true;
        for (int i = 0; i < seen.size(); i++) {
            int[] corners = seen.get(i).corners;
            orphans.addAll(seen.get(i).outside);
            seen.get(i).outside.clear();
            for (int side = 0; side < 3; side++) {
                Triangle beyond = bySide.remove(key(corners[(side + 1) % 3], corners[side]));
                if (!beyond.gone && height(beyond, eye) > 0) {
                    beyond.gone = true;
                    seen.add(beyond);
                } else if (!beyond.gone) {
                    bySide.put(key(corners[(side + 1) % 3], corners[side]), beyond);
                    horizon.add(new int[] {corners[side], corners[(side + 1) % 3]});
                }
            }
        }
        int first = made.size();
        horizon.forEach(side -> add(side[0], side[1], eye));
        orphans.remove(Integer.valueOf(eye));
        assign(orphans, first);
    }

    private void add(int a, int b, int c) {
        Triangle triangle = new Triangle(a, b, c);
        made.add(triangle);
        bySide.put(key(a, b), triangle);
        bySide.put(key(b, c), triangle);
        bySide.put(key(c, a), triangle);
    }

    /** Gives each point to a triangle below it, among those from an index on. */
    private void assign(List<Integer> points, int first) {
        for (Integer point : points) {
            for (int i = first; i < made.size(); i++) {
                if (height(made.get(i), point) > 0) {
                    made.get(i).outside.add(point);
                    break;
                }
            }
        }
    }

    private long key(int from, int to) {
        return (long) from * grid.length + to;
    }

    /** A multiple of a point's height above a triangle. Its sign is exact. */
    private double height(Triangle triangle, int point) {
        double[] a = grid[triangle.corners[0]];
        double[] b = grid[triangle.corners[1]];
        double[] c = grid[triangle.corners[2]];
        double[] p = grid[point];
        double determinant = 0;
        double permanent = 0;
        for (int x = 0; x < 3; x++) {
            int y = (x + 1) % 3;
            int z = (x + 2) % 3;
            double plus = (b[y] - a[y]) * (c[z] - a[z]);
            double minus = (b[z] - a[z]) * (c[y] - a[y]);
            determinant += (p[x] - a[x]) * (plus - minus);
            permanent += Math.abs(p[x] - a[x]) * (Math.abs(plus) + Math.abs(minus));
        }
        if (Math.abs(determinant) >= DETERMINANT_ERROR * permanent) {
            return determinant;
        }
        BigInteger exact = BigInteger.ZERO;
        for (int x = 0; x < 3; x++) {
            int y = (x + 1) % 3;
            int z = (x + 2) % 3;
            BigInteger minor =
                    step(a, b, y).multiply(step(a, c, z)).subtract(step(a, b, z).multiply(step(a, c, y)));
            exact = exact.add(step(a, p, x).multiply(minor));
        }
        return exact.doubleValue();
    }

    private static BigInteger step(double[] from, double[] to, int axis) {
        return BigInteger.valueOf((long) to[axis] - (long) from[axis]);
    }
}
