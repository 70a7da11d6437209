package amalgam.internal.mesh;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Polyhedra;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Merges the triangles of a mesh that lie in one plane, to within its noise, into faces with holes. */
final class Facets {
    /** Triangles can share a face if the cosine of the angle between them is above this. */
    private static final double PARALLEL = 0.9999;

    /** Faces meet in a crease if the cosine of the angle between them is below this. */
    private static final double CREASE = 0.999;

    private final Mesh mesh;
    private final int[] corners;
    private final HalfEdges edges;
    private final int[] faceOf;

    /** For each point, how far it may lie off a face: much less than any edge there is long. */
    private final double[] slack;

    /** Loops of points, the outer one first, by the face's first triangle. */
    private final Map<Integer, List<int[]>> faces = new HashMap<>();

    /** For each point, how many edges of faces leave it. A point on a shallow or open edge counts as a corner. */
    private final int[] degree;

    Facets(MeshGeometry geometry) {
        mesh = geometry.mesh();
        corners = mesh.corners();
        edges = geometry.edges();
        faceOf = new int[mesh.triangleCount()];
        Arrays.fill(faceOf, HalfEdges.NONE);
        slack = new double[mesh.pointCount()];
        Arrays.fill(slack, geometry.noise());
        degree = new int[slack.length];
        for (int side = 0; side < corners.length; side++) {
            slack[corners[side]] =
                    Math.min(slack[corners[side]], mesh.side(side).getLength() / 100);
        }
        double[] areas = IntStream.range(0, mesh.triangleCount())
                .mapToDouble(triangle -> mesh.areaVector(triangle).getLength())
                .toArray();
        // Large triangles give the truest planes.
        IntStream.range(0, mesh.triangleCount())
                .boxed()
                .sorted(Comparator.comparingDouble(triangle -> -areas[triangle]))
                .forEach(seed -> {
                    if (faceOf[seed] == HalfEdges.NONE) {
                        addFace(seed);
                    }
                });
        IntStream.range(0, corners.length)
                .filter(this::isBorder)
                .forEach(side -> degree[corners[side]] += isCrease(side) ? 1 : 3);
    }

    /** Writes a shell as {@link Polyhedra} takes it. */
    void write(int[] triangles, boolean turnedOver, IntStream.Builder out) {
        List<List<int[]>> shell = IntStream.of(triangles)
                .mapToObj(faces::get)
                .filter(Objects::nonNull)
                .toList();
        out.add(shell.size());
        for (List<int[]> loops : shell) {
            out.add(loops.size());
            for (int[] loop : loops) {
                int[] kept =
                        IntStream.of(loop).filter(point -> degree[point] != 2).toArray();
                out.add(kept.length);
                for (int i = 0; i < kept.length; i++) {
                    out.add(kept[turnedOver ? kept.length - 1 - i : i]);
                }
            }
        }
    }

    private void addFace(int seed) {
        List<Integer> region = grown(seed);
        List<int[]> loops = region.size() == 1 ? List.of() : loops(region, mesh.areaVector(seed));
        if (!loops.isEmpty()) {
            faces.put(seed, loops);
            return;
        }
        for (int triangle : region) {
            faceOf[triangle] = triangle;
            faces.put(triangle, List.of(Arrays.copyOfRange(corners, 3 * triangle, 3 * triangle + 3)));
        }
    }

    private List<Integer> grown(int seed) {
        if (mesh.areaVector(seed).getLength() < Tolerance.ZERO) {
            throw new AmalgamException("a triangle at " + mesh.at(3 * seed) + " has no area; " + Bodies.REPAIR);
        }
        Vector normal = mesh.areaVector(seed).normalized();
        List<Integer> region = new ArrayList<>(List.of(seed));
        faceOf[seed] = seed;
        for (int i = 0; i < region.size(); i++) {
            for (int side = 3 * region.get(i); side < 3 * region.get(i) + 3; side++) {
                int twin = edges.twin(side);
                if (twin != HalfEdges.NONE
                        && faceOf[twin / 3] == HalfEdges.NONE
                        && liesIn(twin, mesh.at(3 * seed), normal)) {
                    faceOf[twin / 3] = seed;
                    region.add(twin / 3);
                }
            }
        }
        return region;
    }

    private boolean liesIn(int side, Vector origin, Vector normal) {
        int apex = Mesh.previous(side);
        Vector own = mesh.areaVector(side / 3);
        return Math.abs(mesh.at(apex).minus(origin).dot(normal)) <= slack[corners[apex]]
                && own.dot(normal) >= PARALLEL * own.getLength() - Tolerance.ZERO;
    }

    /** None if the border touches itself, as no face's may. */
    private List<int[]> loops(List<Integer> region, Vector normal) {
        Map<Integer, Integer> onward = new LinkedHashMap<>();
        for (int triangle : region) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (isBorder(side) && onward.put(corners[side], corners[Mesh.next(side)]) != null) {
                    return List.of();
                }
            }
        }
        List<int[]> loops = new ArrayList<>();
        int outlines = 0;
        while (!onward.isEmpty()) {
            int first = onward.keySet().iterator().next();
            IntStream.Builder loop = IntStream.builder();
            Vector origin = mesh.point(first);
            double area = 0;
            for (int point = first; onward.containsKey(point); point = onward.remove(point)) {
                loop.add(point);
                area += mesh.point(point)
                        .minus(origin)
                        .cross(mesh.point(onward.get(point)).minus(origin))
                        .dot(normal);
            }
            outlines += area > 0 ? 1 : 0;
            loops.add(area > 0 ? 0 : loops.size(), loop.build().toArray());
        }
        return outlines == 1 ? loops : List.of();
    }

    private boolean isBorder(int side) {
        return edges.twin(side) == HalfEdges.NONE || faceOf[edges.twin(side) / 3] != faceOf[side / 3];
    }

    /** Two faces that meet at a clear angle meet in a straight line, so a point between just them is no corner. */
    private boolean isCrease(int side) {
        return edges.twin(side) != HalfEdges.NONE
                && Math.abs(mesh.areaVector(faceOf[side / 3])
                                .normalized()
                                .dot(mesh.areaVector(faceOf[edges.twin(side) / 3])
                                        .normalized()))
                        < CREASE;
    }
}
