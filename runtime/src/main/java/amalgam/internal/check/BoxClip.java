package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Trims triangles to a box, by Sutherland and Hodgman's method. */
final class BoxClip {
    private BoxClip() {}

    /** {@code box} is the lowest corner, then the highest. The triangles that result share no points. */
    static Mesh of(Mesh mesh, double... box) {
        List<Vector> corners = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            List<Vector> polygon = IntStream.range(3 * triangle, 3 * triangle + 3)
                    .mapToObj(corner -> ShapeQueries.vector(mesh.points(), 3 * mesh.corners()[corner]))
                    .toList();
            for (int axis : new int[] {0, 1, 2}) {
                polygon = kept(polygon, point -> point.toArray()[axis] - box[axis] + Tolerance.MESH);
                polygon = kept(polygon, point -> box[axis + 3] - point.toArray()[axis] + Tolerance.MESH);
            }
            for (int i = 2; i < polygon.size(); i++) {
                corners.addAll(List.of(polygon.get(0), polygon.get(i - 1), polygon.get(i)));
            }
        }
        return new Mesh(
                ShapeQueries.numbers(corners),
                IntStream.range(0, corners.size()).toArray());
    }

    /** The part of a convex polygon whose height above a plane is not negative. */
    private static List<Vector> kept(List<Vector> polygon, ToDoubleFunction<Vector> height) {
        List<Vector> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector from = polygon.get(i);
            Vector to = polygon.get((i + 1) % polygon.size());
            double start = height.applyAsDouble(from);
            double end = height.applyAsDouble(to);
            if (start >= 0) {
                kept.add(from);
            }
            if (start >= 0 != end >= 0) {
                kept.add(from.plus(to.minus(from).multiply(start / (start - end))));
            }
        }
        return kept;
    }
}
