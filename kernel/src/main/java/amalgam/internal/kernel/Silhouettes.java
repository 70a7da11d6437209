package amalgam.internal.kernel;

import java.util.List;
import java.util.Objects;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** What hides lines in a view, and the outlines of curved faces. */
public final class Silhouettes {
    private Silhouettes() {}

    /** A meshed copy of a shape's faces, for the other methods. */
    public static Topo faceted(Topo shape, double deflection, double angle) {
        return Kernel.make("facet", () -> Native.faceted(shape.id, deflection, angle));
    }

    /** How many faces the mesher has failed on. */
    public static int unfaceted(Topo faceted) {
        return Kernel.ask(() -> Native.countUnfaceted(faceted.id));
    }

    /** Ten numbers a triangle: its corners, and how far the true surface strays from it. */
    public static double[] facets(Topo faceted) {
        return Objects.requireNonNullElse(Kernel.ask(() -> Native.facets(faceted.id)), new double[0]);
    }

    /**
     * The lines along which faces turn away from a direction, except where an edge runs. Each is points of the true
     * surface, with a fourth number that is positive where the face is hollow along the direction.
     */
    public static List<double[]> seenAlong(Topo faceted, double[] direction) {
        return Packed.records(Kernel.ask(() -> Native.silhouettes(faceted.id, direction)), Packed::array);
    }

    @Platform(include = {"algorithms/occluders.h", "algorithms/silhouettes.h"})
    @Namespace("amalgam")
    private static final class Native {
        static native long faceted(long shape, double deflection, double angle) throws KernelException;

        static native int countUnfaceted(long faceted) throws KernelException;

        static native @StdVector double[] facets(long faceted) throws KernelException;

        static native @StdVector double[] silhouettes(long faceted, @StdVector double[] direction)
                throws KernelException;
    }
}
