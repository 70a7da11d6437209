package amalgam.internal.kernel;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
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
     * @param shading asked for only by those that draw, since it is as large as all the rest
     * @param twins for each node, the first node that is the same point of the same edge or vertex
     * @param triangles three nodes each, counter-clockwise from outside; two of them may be twins
     * @param faceEnds for each face, the count of its triangles and all before them
     * @param lines the points of each edge's polyline in turn; a degenerate edge has none
     * @param edgeEnds for each edge, the count of its points and all before them
     */
    public record Tessellation(
            double[] points,
            Supplier<Shading> shading,
            int[] twins,
            int[] triangles,
            int[] faceEnds,
            double[] lines,
            int[] edgeEnds) {
        public double[] normals() {
            return shading.get().normals();
        }

        public double[] unrolled() {
            return shading.get().unrolled();
        }
    }

    /**
     * @param normals the surface's outward unit normal, three numbers a node
     * @param unrolled two numbers a node: where it lies, in millimetres, on its face laid flat and seen from outside
     */
    public record Shading(double[] normals, double[] unrolled) {}

    /** Worked out at its first use, from the nodes' parameters on their faces. */
    private static final class LazyShading implements Supplier<Shading> {
        private final Topo shape;
        private final double[] points;
        private final double[] parameters;
        private final int[] nodeEnds;
        private Shading known;

        LazyShading(Topo shape, double[] points, double[] parameters, int[] nodeEnds) {
            this.shape = shape;
            this.points = points;
            this.parameters = parameters;
            this.nodeEnds = nodeEnds;
        }

        @Override
        public synchronized Shading get() {
            if (known == null) {
                double[] both = points.length == 0
                        ? points
                        : Kernel.ask(() -> Native.shadingOf(shape.id, points, parameters, nodeEnds));
                known = new Shading(
                        Arrays.copyOf(both, points.length), Arrays.copyOfRange(both, points.length, both.length));
            }
            return known;
        }
    }

    /** The arrays of numbers, in the order of meshing.h. */
    private enum Numbers {
        POINTS,
        PARAMETERS,
        LINES;

        double[] takeFrom(long mesh) {
            return Objects.requireNonNullElse(Native.takeNumbers(mesh, ordinal()), new double[0]);
        }
    }

    /** The arrays of indices, likewise. */
    private enum Indices {
        TWINS,
        TRIANGLES,
        FACE_ENDS,
        NODE_ENDS,
        EDGE_ENDS;

        int[] takeFrom(long mesh) {
            return Objects.requireNonNullElse(Native.takeIndices(mesh, ordinal()), new int[0]);
        }
    }

    /** A face that cannot be meshed has no triangles. No side is divided once it is as short as {@code shortest}. */
    public static Tessellation of(Topo shape, Algorithm algorithm, double linear, double angular, double shortest) {
        long mesh =
                Kernel.ask(() -> Native.tessellated(shape.id, algorithm == Algorithm.QUICK, linear, angular, shortest));
        try {
            double[] points = Numbers.POINTS.takeFrom(mesh);
            return new Tessellation(
                    points,
                    new LazyShading(shape, points, Numbers.PARAMETERS.takeFrom(mesh), Indices.NODE_ENDS.takeFrom(mesh)),
                    Indices.TWINS.takeFrom(mesh),
                    Indices.TRIANGLES.takeFrom(mesh),
                    Indices.FACE_ENDS.takeFrom(mesh),
                    Numbers.LINES.takeFrom(mesh),
                    Indices.EDGE_ENDS.takeFrom(mesh));
        } finally {
            Native.releaseTessellation(mesh);
        }
    }

    @Platform(include = "binding/meshing.h")
    @Namespace("amalgam")
    private static final class Native {
        static native long tessellated(long shape, boolean quick, double linear, double angular, double shortest)
                throws KernelException;

        static native @StdVector double[] takeNumbers(long mesh, int array) throws KernelException;

        static native @StdVector int[] takeIndices(long mesh, int array) throws KernelException;

        static native void releaseTessellation(long mesh);

        static native @StdVector double[] shadingOf(
                long shape, @StdVector double[] points, @StdVector double[] parameters, @StdVector int[] nodeEnds)
                throws KernelException;
    }
}
