package amalgam.internal.ops.surfaces;

import amalgam.geometry.Vector;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Polygons in space, as loops of indices into a list of points. */
record IndexedPolygons(List<Vector> points) {
    /** Its normal, as long as its area is large. */
    Vector area(int... loop) {
        Vector first = points.get(loop[0]);
        Vector sum = Vector.ZERO;
        for (int i = 2; i < loop.length; i++) {
            sum = sum.plus(points.get(loop[i - 1])
                    .minus(first)
                    .cross(points.get(loop[i]).minus(first)));
        }
        return sum.div(2);
    }

    /** The signed volume within a closed surface of them. */
    double volume(List<int[]> loops) {
        Vector origin = points.get(loops.get(0)[0]);
        return loops.stream()
                .mapToDouble(loop -> area(loop).dot(points.get(loop[0]).minus(origin)) / 3)
                .sum();
    }

    boolean isFlat(int... loop) {
        Vector normal = area(loop).normalized();
        return IntStream.of(loop)
                .allMatch(corner ->
                        Math.abs(points.get(corner).minus(points.get(loop[0])).dot(normal)) < Tolerance.ON);
    }

    /** By ear clipping, shortest diagonal first. Empty if the outline crosses itself. */
    List<int[]> triangles(int... loop) {
        Vector normal = area(loop).normalized();
        List<Integer> left = new ArrayList<>(IntStream.of(loop).boxed().toList());
        List<int[]> triangles = new ArrayList<>();
        while (left.size() > 2) {
            int count = left.size();
            Optional<int[]> ear = IntStream.range(0, count)
                    .mapToObj(
                            i -> new int[] {left.get((i + count - 1) % count), left.get(i), left.get((i + 1) % count)})
                    .sorted(Comparator.comparingDouble(
                            each -> points.get(each[0]).distanceTo(points.get(each[2]))))
                    .filter(each -> isEar(each, left, normal))
                    .findFirst();
            if (ear.isEmpty()) {
                return List.of();
            }
            triangles.add(ear.get());
            left.remove(Integer.valueOf(ear.get()[1]));
        }
        return triangles;
    }

    private boolean isEar(int[] ear, List<Integer> corners, Vector normal) {
        return area(ear).dot(normal) > Tolerance.ZERO
                && corners.stream()
                        .filter(corner -> corner != ear[0] && corner != ear[1] && corner != ear[2])
                        .noneMatch(corner -> area(ear[0], ear[1], corner).dot(normal) > -Tolerance.ZERO
                                && area(ear[1], ear[2], corner).dot(normal) > -Tolerance.ZERO
                                && area(ear[2], ear[0], corner).dot(normal) > -Tolerance.ZERO);
    }
}
