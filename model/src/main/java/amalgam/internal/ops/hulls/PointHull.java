package amalgam.internal.ops.hulls;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.surfaces.ShellBuilder;
import amalgam.internal.ops.topology.Welding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The convex hull of points as a solid, with one face for all the triangles in a plane. */
final class PointHull {
    private final List<Vector> points;
    private final List<int[]> triangles;
    private final Map<Long, Integer> bySide = new HashMap<>();
    private final int[] faceOf;

    private PointHull(List<Vector> points) {
        this.points = points;
        triangles = new ArrayList<>(Quickhull.of(points));
        // Large triangles give the truest planes, so they start the faces.
        triangles.sort(Comparator.comparingDouble(triangle -> -normal(triangle).getLength()));
        faceOf = new int[triangles.size()];
        Arrays.fill(faceOf, -1);
        for (int i = 0; i < triangles.size(); i++) {
            for (int side = 0; side < 3; side++) {
                bySide.put(key(triangles.get(i)[side], triangles.get(i)[(side + 1) % 3]), i);
            }
        }
    }

    /** Points within {@code slack} of each other are one, and those within it of a plane lie in it. */
    static Topo of(List<Vector> given, double slack) {
        List<Vector> points = Welding.distinct(given, slack);
        PointHull hull = new PointHull(points);
        List<int[]> loops = new ArrayList<>();
        for (int seed = 0; seed < hull.triangles.size(); seed++) {
            if (hull.faceOf[seed] < 0) {
                loops.add(hull.outline(hull.grown(seed, slack)));
            }
        }
        // A point between only two faces lies on a straight edge.
        int[] uses = new int[points.size()];
        loops.forEach(loop -> IntStream.of(loop).forEach(point -> uses[point]++));
        List<int[]> faces = loops.stream()
                .map(loop -> IntStream.of(loop).filter(point -> uses[point] > 2).toArray())
                .filter(loop -> loop.length > 2)
                .toList();
        return ShellBuilder.polyhedral(points, faces);
    }

    private List<Integer> grown(int seed, double slack) {
        Vector origin = points.get(triangles.get(seed)[0]);
        Vector normal = normal(triangles.get(seed));
        double limit = slack * normal.getLength();
        List<Integer> face = new ArrayList<>(List.of(seed));
        faceOf[seed] = seed;
        for (int i = 0; i < face.size(); i++) {
            for (int side = 0; side < 3; side++) {
                int next = beyond(face.get(i), side);
                if (faceOf[next] < 0
                        && IntStream.of(triangles.get(next))
                                .allMatch(point ->
                                        Math.abs(points.get(point).minus(origin).dot(normal)) <= limit)) {
                    faceOf[next] = seed;
                    face.add(next);
                }
            }
        }
        return face;
    }

    private int[] outline(List<Integer> face) {
        Map<Integer, Integer> onward = new TreeMap<>();
        for (int triangle : face) {
            for (int side = 0; side < 3; side++) {
                if (faceOf[beyond(triangle, side)] != faceOf[triangle]) {
                    onward.put(triangles.get(triangle)[side], triangles.get(triangle)[(side + 1) % 3]);
                }
            }
        }
        IntStream.Builder loop = IntStream.builder();
        int point = onward.keySet().stream().findFirst().orElse(-1);
        while (onward.containsKey(point)) {
            loop.add(point);
            point = onward.remove(point);
        }
        return loop.build().toArray();
    }

    private int beyond(int triangle, int side) {
        return bySide.get(key(triangles.get(triangle)[(side + 1) % 3], triangles.get(triangle)[side]));
    }

    private Vector normal(int[] triangle) {
        Vector first = points.get(triangle[0]);
        return points.get(triangle[1])
                .minus(first)
                .cross(points.get(triangle[2]).minus(first));
    }

    private long key(int from, int to) {
        return (long) from * points.size() + to;
    }
}
