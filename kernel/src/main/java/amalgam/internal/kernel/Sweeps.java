package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** What a shape covers as it moves. */
public final class Sweeps {
    private Sweeps() {}

    public static Topo extruded(Topo shape, double[] vector) {
        return Kernel.make("extrude", () -> Native.extruded(shape.id, vector));
    }

    public static Topo revolved(Topo shape, double[] origin, double[] direction, double angle) {
        return Kernel.make("revolve", () -> Native.revolved(shape.id, origin, direction, angle));
    }

    /** A solid or a shell through wires; the first and the last section may be vertices. */
    public static Topo lofted(List<Topo> sections, boolean ruled, boolean solid) {
        return Kernel.make("loft", () -> Native.lofted(Kernel.ids(sections), ruled, solid));
    }

    /** The face of straight lines from one edge to another that runs the same way. */
    public static Topo ruled(Topo edge, Topo other) {
        return Kernel.make("loft", () -> Native.ruled(edge.id, other.id));
    }

    /**
     * Wires swept along a wire. A binormal, unless it is empty, keeps the sections upright; the transition at
     * corners is 0 for transformed, 1 for mitred and 2 for round.
     */
    public static Topo swept(
            List<Topo> sections, Topo path, boolean frenet, double[] binormal, int transition, boolean solid) {
        return Kernel.make(
                "sweep", () -> Native.swept(Kernel.ids(sections), path.id, frenet, binormal, transition, solid));
    }

    @Platform(include = "binding/sweeps.h")
    @Namespace("amalgam")
    private static final class Native {
        static native long extruded(long shape, @StdVector double[] vector) throws KernelException;

        static native long revolved(long shape, @StdVector double[] origin, @StdVector double[] direction, double angle)
                throws KernelException;

        static native long lofted(@StdVector long[] sections, boolean ruled, boolean solid) throws KernelException;

        static native long ruled(long edge, long other) throws KernelException;

        static native long swept(
                @StdVector long[] sections,
                long path,
                boolean frenet,
                @StdVector double[] binormal,
                int transition,
                boolean solid)
                throws KernelException;
    }
}
