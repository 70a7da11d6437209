package amalgam.internal.kernel;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Triangles for faces and polylines for edges. The shape itself stays as it was. */
public final class Meshing {
    private Meshing() {}

    public enum Algorithm {
        /** OCCT's own, which is slow on a face with many holes. */
        WATSON,
        /** Ours. A face on which it fails goes to Watson. */
        QUICK
    }

    /**
     * Each face has nodes of its own. Faces and edges are in the order of {@link Topo#parts}.
     *
     * @param points three numbers a node
     * @param normals the surface's outward unit normal, three numbers a node
     * @param unrolled two numbers a node: where it lies, in millimetres, on its face laid flat and seen from outside
     * @param twins for each node, the first node that is the same point of the same edge or vertex
     * @param triangles three nodes each, counter-clockwise from outside; two of them may be twins
     * @param faceEnds for each face, the count of its triangles and all before them
     * @param lines the points of each edge's polyline in turn; a degenerate edge has none
     * @param edgeEnds for each edge, the count of its points and all before them
     */
    public record Tessellation(
            double[] points,
            double[] normals,
            double[] unrolled,
            int[] twins,
            int[] triangles,
            int[] faceEnds,
            double[] lines,
            int[] edgeEnds) {}

    /** A face that cannot be meshed has no triangles. No side is divided once it is as short as {@code shortest}. */
    public static Tessellation of(Topo shape, Algorithm algorithm, double linear, double angular, double shortest) {
        DoubleBuffer all = DoubleBuffer.wrap(Kernel.ask(
                () -> Native.tessellated(shape.id, algorithm == Algorithm.QUICK, linear, angular, shortest)));
        return new Tessellation(
                numbers(all),
                numbers(all),
                numbers(all),
                indices(all),
                indices(all),
                indices(all),
                numbers(all),
                indices(all));
    }

    private static double[] numbers(DoubleBuffer all) {
        double[] numbers = new double[(int) all.get()];
        all.get(numbers);
        return numbers;
    }

    private static int[] indices(DoubleBuffer all) {
        double[] numbers = numbers(all);
        int[] indices = new int[numbers.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (int) numbers[i];
        }
        return indices;
    }

    @Platform(include = "binding/meshing.h")
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector double[] tessellated(
                long shape, boolean quick, double linear, double angular, double shortest) throws KernelException;
    }
}
