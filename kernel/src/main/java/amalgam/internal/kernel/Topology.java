package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** How shapes are put together, taken apart and moved. */
public final class Topology {
    private Topology() {}

    public static Topo compound(List<Topo> shapes) {
        return Kernel.make("compound", () -> Native.compound(Kernel.ids(shapes)));
    }

    /** The one shape itself, or else a compound. */
    public static Topo group(List<Topo> shapes) {
        return shapes.size() == 1 ? shapes.get(0) : compound(shapes);
    }

    /** A copy under a 3 x 4 matrix, by rows, that keeps angles: a move, a mirror or a uniform scale. */
    public static Topo transformed(Topo shape, double[] matrix) {
        return Kernel.make("transform", () -> Native.transformed(shape.id, matrix));
    }

    /** A copy under any 3 x 4 matrix. All its geometry becomes splines. */
    public static Topo stretched(Topo shape, double[] matrix) {
        return Kernel.make("stretch", () -> Native.stretched(shape.id, matrix));
    }

    public static Topo reversed(Topo shape) {
        return Kernel.make("reverse", () -> Native.reversed(shape.id));
    }

    public static Topo outerWire(Topo face) {
        return Kernel.make("outerWire", () -> Native.outerWire(face.id));
    }

    /** A wire's edges from its start to its end, each facing that way. */
    public static List<Topo> edgesInOrder(Topo wire) {
        return wire.remember("edgesInOrder", () -> Kernel.list(() -> Native.edgesInOrder(wire.id)));
    }

    /** Two numbers for each edge: the faces that meet there. The second is -1 for a seam or a free edge. */
    public static int[] facesByEdge(Topo solid) {
        return Kernel.ask(() -> Native.facesByEdge(solid.id));
    }

    /** Whether an edge has no length, as at the pole of a sphere. */
    public static boolean isDegenerate(Topo edge) {
        return Kernel.ask(() -> Native.isDegenerate(edge.id));
    }

    /** Whether a face lies on both sides of an edge, as a cylinder does. */
    public static boolean isSeam(Topo edge, Topo face) {
        return Kernel.ask(() -> Native.isSeam(edge.id, face.id));
    }

    static TopoType type(Topo shape) {
        return TopoType.values()[Kernel.ask(() -> Native.typeOf(shape.id))];
    }

    static List<Topo> parts(Topo shape, TopoType type) {
        return Kernel.list(() -> Native.parts(shape.id, type.ordinal()));
    }

    static int count(Topo shape, TopoType type) {
        return Kernel.ask(() -> Native.countParts(shape.id, type.ordinal()));
    }

    static List<Topo> children(Topo shape) {
        return Kernel.list(() -> Native.children(shape.id));
    }

    static void start() {
        Native.start();
    }

    static String version() {
        return Native.version();
    }

    static void release(long id) {
        Native.release(id);
    }

    @Platform(include = "binding/topology.h")
    @Namespace("amalgam")
    private static final class Native {
        static native void start() throws KernelException;

        static native String version() throws KernelException;

        static native void release(long shape) throws KernelException;

        static native int typeOf(long shape) throws KernelException;

        static native @StdVector long[] parts(long shape, int type) throws KernelException;

        static native int countParts(long shape, int type) throws KernelException;

        static native @StdVector long[] children(long shape) throws KernelException;

        static native long compound(@StdVector long[] shapes) throws KernelException;

        static native long transformed(long shape, @StdVector double[] matrix) throws KernelException;

        static native long stretched(long shape, @StdVector double[] matrix) throws KernelException;

        static native long reversed(long shape) throws KernelException;

        static native long outerWire(long face) throws KernelException;

        static native @StdVector long[] edgesInOrder(long wire) throws KernelException;

        static native @StdVector int[] facesByEdge(long solid) throws KernelException;

        static native boolean isSeam(long edge, long face) throws KernelException;

        static native boolean isDegenerate(long edge) throws KernelException;
    }
}
