package amalgam.internal.kernel;

import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Simple solids. Boxes and wedges start at the origin; the round ones stand on or lie round it. */
public final class Primitives {
    private Primitives() {}

    public static Topo box(double length, double width, double height) {
        return Kernel.make("box", () -> Native.box(length, width, height));
    }

    /** A cylinder where the radii are equal. */
    public static Topo cone(double bottomRadius, double topRadius, double height, double angle) {
        return Kernel.make("cone", () -> Native.cone(bottomRadius, topRadius, height, angle));
    }

    public static Topo sphere(double radius, double lowLatitude, double highLatitude, double angle) {
        return Kernel.make("sphere", () -> Native.sphere(radius, lowLatitude, highLatitude, angle));
    }

    public static Topo torus(double majorRadius, double minorRadius, double angle) {
        return Kernel.make("torus", () -> Native.torus(majorRadius, minorRadius, angle));
    }

    /** A box whose far face in y is the rectangle with the given limits. */
    public static Topo wedge(double[] size, double xMin, double zMin, double xMax, double zMax) {
        return Kernel.make("wedge", () -> Native.wedge(size, xMin, zMin, xMax, zMax));
    }

    @Platform(include = "binding/primitives.h")
    @Namespace("amalgam")
    private static final class Native {
        static native long box(double length, double width, double height) throws KernelException;

        static native long cone(double bottomRadius, double topRadius, double height, double angle)
                throws KernelException;

        static native long sphere(double radius, double lowLatitude, double highLatitude, double angle)
                throws KernelException;

        static native long torus(double majorRadius, double minorRadius, double angle) throws KernelException;

        static native long wedge(@StdVector double[] size, double xMin, double zMin, double xMax, double zMax)
                throws KernelException;
    }
}
