package amalgam.internal.kernel;

import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Local changes to the edges and faces of a solid. */
public final class Blends {
    private Blends() {}

    public static Topo filleted(Topo solid, int[] edges, double radius) {
        return Kernel.make("fillet", () -> Native.filleted(solid.id, edges, radius));
    }

    /** Each edge comes with the face on which {@code length} is measured. */
    public static Topo chamfered(Topo solid, int[] edges, int[] faces, double length, double otherLength) {
        return Kernel.make("chamfer", () -> Native.chamfered(solid.id, edges, faces, length, otherLength));
    }

    /** Tilts faces about their lines in a neutral plane; a positive angle narrows the solid along {@code pull}. */
    public static Topo drafted(Topo solid, int[] faces, double[] neutralFrame, double[] pull, double angle) {
        return Kernel.make("draft", () -> Native.drafted(solid.id, faces, neutralFrame, pull, angle));
    }

    @Platform(include = "binding/blends.h")
    @Namespace("amalgam")
    private static final class Native {
        static native long filleted(long solid, @StdVector int[] edges, double radius) throws KernelException;

        static native long chamfered(
                long solid, @StdVector int[] edges, @StdVector int[] faces, double length, double otherLength)
                throws KernelException;

        static native long drafted(
                long solid,
                @StdVector int[] faces,
                @StdVector double[] neutralFrame,
                @StdVector double[] pull,
                double angle)
                throws KernelException;
    }
}
