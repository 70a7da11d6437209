package amalgam.internal.kernel;

import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Shapes at a distance from others. With {@code intersect}, faces that are not neighbours trim each other too. */
public final class Offsets {
    private Offsets() {}

    /** How gaps at corners are closed, in OCCT's order. */
    public enum Join {
        ARC,
        TANGENT,
        INTERSECTION
    }

    /** The fixed faces stay on their surfaces, and grow or shrink to meet the others. */
    public static Topo solid(Topo solid, int[] fixedFaces, double amount, Join join, boolean intersect) {
        return Kernel.make("offset", () -> Native.offsetSolid(solid.id, fixedFaces, amount, join.ordinal(), intersect));
    }

    public static Topo hollowed(Topo solid, int[] openings, double amount, Join join, boolean intersect) {
        return Kernel.make("hollow", () -> Native.hollowed(solid.id, openings, amount, join.ordinal(), intersect));
    }

    public static Topo thickened(Topo face, double amount) {
        return Kernel.make("thicken", () -> Native.thickened(face.id, amount));
    }

    /** All wires where a wire's shadow meets the faces of a target, both ways along the direction. */
    public static Topo projected(Topo wire, Topo target, double[] direction) {
        return Kernel.make("project", () -> Native.projected(wire.id, target.id, direction));
    }

    @Platform(include = "binding/offsets.h")
    @Namespace("amalgam")
    private static final class Native {
        static native long offsetSolid(
                long solid, @StdVector int[] fixedFaces, double amount, int join, boolean intersect)
                throws KernelException;

        static native long hollowed(long solid, @StdVector int[] openings, double amount, int join, boolean intersect)
                throws KernelException;

        static native long thickened(long face, double amount) throws KernelException;

        static native long projected(long wire, long target, @StdVector double[] direction) throws KernelException;
    }
}
