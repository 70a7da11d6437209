package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Solids and shells with flat faces, from numbered corners. */
public final class Polyhedra {
    private Polyhedra() {}

    /**
     * The structure is a run of bodies. A body is a count and that many shells, the outer one first; likewise a shell
     * holds faces, a face loops (the outer one first, counter-clockwise from outside), and a loop numbers of points.
     * Bodies that are not {@code closed} have one shell each, and stay shells.
     */
    public static List<Topo> of(double[] points, int[] structure, boolean closed) {
        return Kernel.list(() -> Native.polyhedra(points, structure, closed));
    }

    @Platform(include = "algorithms/polyhedra.h")
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector long[] polyhedra(
                @StdVector double[] points, @StdVector int[] structure, boolean closed) throws KernelException;
    }
}
