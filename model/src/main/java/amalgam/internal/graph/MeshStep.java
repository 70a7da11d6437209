package amalgam.internal.graph;

import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.MeshToSolids;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The second way to work out a step that derives from an imported mesh: on its triangles. Measures, predicates and mesh
 * exports take this way, so the step's faces are made only for what needs them.
 */
public final class MeshStep {
    /** The results that a warm process keeps: at about 100 bytes a triangle, 300 MB. */
    private static final int MAX_CACHED_TRIANGLES = 3_000_000;

    /** The least recently used comes first. */
    private static final Map<List<Object>, MeshGeometry> CACHE = new LinkedHashMap<>(16, 0.75f, true);

    private static long cachedTriangles;

    private record Result(MeshTolerance tolerance, MeshGeometry geometry) {}

    final Function<MeshTolerance, MeshGeometry> recipe;
    private final String key;
    private final boolean large;
    private volatile Result result;

    MeshStep(String key, boolean large, Function<MeshTolerance, MeshGeometry> recipe) {
        this.key = key;
        this.large = large;
        this.recipe = recipe;
    }

    /**
     * A step with both ways. Its faces come from those of its inputs, so that a round hole stays round; or, if a mesh among
     * them is too {@code large} for that, from its own triangles.
     */
    public static Node beside(Node exact, boolean large, Function<MeshTolerance, MeshGeometry> recipe) {
        if (!large) {
            return exact.withMesh(false, recipe);
        }
        MeshTolerance tolerance = Evaluation.current().meshTolerance();
        return Node.lazy(
                        "making faces",
                        exact.dimension(),
                        List.of(),
                        inputs -> MeshToSolids.faces(recipe.apply(tolerance)),
                        exact.key(),
                        tolerance.linear(),
                        tolerance.angular())
                .withMesh(true, recipe);
    }

    /** Whether a mesh that went into it has too many triangles to get faces. */
    public boolean isLarge() {
        return large;
    }

    /** The tolerance is for the exact shapes that went into it. */
    public MeshGeometry geometry(MeshTolerance tolerance) {
        MeshGeometry geometry = known(tolerance);
        if (geometry == null) {
            geometry = recipe.apply(tolerance);
            result = new Result(tolerance, geometry);
            store(List.of(key, tolerance), geometry);
        }
        return geometry;
    }

    /** Null unless it has been worked out, in this run or an earlier one. */
    MeshGeometry known(MeshTolerance tolerance) {
        Result last = result;
        if (last == null || !last.tolerance.equals(tolerance)) {
            MeshGeometry cached = find(List.of(key, tolerance));
            result = cached == null ? last : new Result(tolerance, cached);
            return cached;
        }
        return last.geometry;
    }

    private static synchronized MeshGeometry find(List<Object> key) {
        return CACHE.get(key);
    }

    private static synchronized void store(List<Object> key, MeshGeometry geometry) {
        if (CACHE.putIfAbsent(key, geometry) == null) {
            cachedTriangles += weight(geometry);
        }
        for (Iterator<MeshGeometry> oldest = CACHE.values().iterator();
                cachedTriangles > MAX_CACHED_TRIANGLES;
                oldest.remove()) {
            cachedTriangles -= weight(oldest.next());
        }
    }

    /** An empty result takes room too. */
    private static int weight(MeshGeometry geometry) {
        return geometry.mesh().triangleCount() + 10;
    }
}
