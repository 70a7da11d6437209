package amalgam.internal.importing.mesh;

import amalgam.geometry.Vector;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.support.UnionFind;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Triangles over numbered points. Corner {@code c} belongs to triangle {@code c / 3}, and stands too for the side that
 * leaves it.
 */
public final class Mesh {
    public static final int MAX_TRIANGLES = 250_000;

    /** The twin of a side that has no other triangle along it. */
    public static final int NONE = -1;

    final List<Vector> points;

    /** How far rounding to the digits of a mesh file may have moved a point. */
    final double noise;

    int[] corners;

    /** For each side, the one that runs back along it in the neighbouring triangle. */
    int[] twins;

    /** From three points a triangle. Equal points become one. */
    Mesh(List<Vector> soup) {
        Map<Vector, Integer> numbers = new LinkedHashMap<>();
        corners = soup.stream()
                .mapToInt(point -> numbers.computeIfAbsent(point, known -> numbers.size()))
                .toArray();
        points = List.copyOf(numbers.keySet());
        double reach = points.stream().mapToDouble(Vector::getLength).max().orElse(0);
        SourceFile.requireInRange(reach);
        noise = Math.max(2e-6, Math.min(1e-4, 4e-7 * reach));
    }

    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static int previous(int corner) {
        return next(next(corner));
    }

    int size() {
        return corners.length / 3;
    }

    Vector point(int corner) {
        return points.get(corners[corner]);
    }

    Vector side(int corner) {
        return point(next(corner)).minus(point(corner));
    }

    /** Twice as long as the triangle's area. */
    public Vector normal(int triangle) {
        return side(3 * triangle).cross(side(3 * triangle + 1));
    }

    /** What these triangles enclose; negative if they face inwards. */
    double volume(IntStream triangles) {
        return triangles
                        .mapToDouble(triangle ->
                                point(3 * triangle).minus(points.get(0)).dot(normal(triangle)))
                        .sum()
                / 6;
    }

    /** The twins must be found again afterwards. */
    void turnOver(int triangle) {
        int first = corners[3 * triangle];
        corners[3 * triangle] = corners[3 * triangle + 1];
        corners[3 * triangle + 1] = first;
    }

    void pair(int side, int twin) {
        twins[side] = twin;
        if (twin != NONE) {
            twins[twin] = side;
        }
    }

    int[] openSides() {
        return IntStream.range(0, corners.length)
                .filter(side -> twins[side] == NONE)
                .toArray();
    }

    /** The triangles, in groups that hang together by their sides. */
    Collection<List<Integer>> patches() {
        UnionFind patches = new UnionFind(size());
        for (int side = 0; side < twins.length; side++) {
            if (twins[side] > side) {
                patches.join(side / 3, twins[side] / 3);
            }
        }
        return patches.groups(IntStream.range(0, size()).boxed().toList());
    }
}
