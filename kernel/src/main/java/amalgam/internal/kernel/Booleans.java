package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Boolean operations and their clean-up. No operand may be a compound whose pieces overlap. */
public final class Booleans {
    private Booleans() {}

    /** In OCCT's order. */
    public enum Operation {
        COMMON,
        FUSE,
        CUT;

        /** Whether a point belongs to the result. */
        public boolean keeps(boolean inObjects, boolean inTools) {
            return switch (this) {
                case COMMON -> inObjects && inTools;
                case FUSE -> inObjects || inTools;
                case CUT -> inObjects && !inTools;
            };
        }
    }

    /** One operation between two groups; {@code fuzziness} is a distance below which things count as coinciding. */
    public static Topo combined(Operation operation, List<Topo> objects, List<Topo> tools, double fuzziness) {
        return Kernel.make(
                "boolean",
                () -> Native.combined(operation.ordinal(), Kernel.ids(objects), Kernel.ids(tools), fuzziness));
    }

    /**
     * A cut or a union of one solid or face with many small tools, such as a pattern of holes or pins. It gives what
     * {@link #combined} gives, in a time that grows only as fast as their number.
     */
    public static Topo perforated(Operation operation, Topo body, List<Topo> tools) {
        return Kernel.make("boolean", () -> Native.perforated(operation.ordinal(), body.id, Kernel.ids(tools)));
    }

    /** The indices of the tools that meet only the middle of a flat face or of a plate, and lie apart from each other. */
    public static int[] seatable(Topo solid, List<Topo> tools) {
        int[] found = Kernel.ask(() -> Native.seatable(solid.id, Kernel.ids(tools)));
        return found == null ? new int[0] : found;
    }

    /** A cut or a union with tools that are all {@link #seatable}, which needs almost no intersecting. */
    public static Topo seated(Operation operation, Topo solid, List<Topo> tools) {
        return Kernel.make("boolean", () -> Native.seated(operation == Operation.CUT, solid.id, Kernel.ids(tools)));
    }

    /** The indices of the tools that meet only the middle of a round wall, and lie apart from each other there. */
    public static int[] seatableOnRound(Operation operation, Topo solid, List<Topo> tools) {
        int[] found = Kernel.ask(() -> Native.seatableOnRound(operation == Operation.CUT, solid.id, Kernel.ids(tools)));
        return found == null ? new int[0] : found;
    }

    /** A cut or a union with tools that are all {@link #seatableOnRound}. Each kind of tool is intersected once. */
    public static Topo seatedOnRound(Operation operation, Topo solid, List<Topo> tools) {
        return Kernel.make(
                "boolean", () -> Native.seatedOnRound(operation == Operation.CUT, solid.id, Kernel.ids(tools)));
    }

    /** Whether {@link #unified} has anything to do. */
    public static boolean canUnify(Topo shape) {
        return Kernel.ask(() -> Native.canUnify(shape.id));
    }

    /** The pieces into which the objects divide each other and the tools divide them. */
    public static Topo divided(List<Topo> objects, List<Topo> tools) {
        return Kernel.make("divide", () -> Native.divided(Kernel.ids(objects), Kernel.ids(tools)));
    }

    /** Merges neighbouring faces on one surface, and optionally edges on one curve. */
    public static Topo unified(Topo shape, boolean edgesToo) {
        return Kernel.make("unify", () -> Native.unified(shape.id, edgesToo));
    }

    /** Removes faces, such as fillets, and extends their neighbours over the gap. */
    public static Topo withoutFaces(Topo solid, int[] faces) {
        return Kernel.make("defeature", () -> Native.withoutFaces(solid.id, faces));
    }

    @Platform(
            include = {
                "binding/booleans.h",
                "binding/merging.h",
                "algorithms/batched_booleans.h",
                "algorithms/planar_features.h",
                "algorithms/round_features.h"
            })
    @Namespace("amalgam")
    private static final class Native {
        static native long combined(int operation, @StdVector long[] objects, @StdVector long[] tools, double fuzziness)
                throws KernelException;

        static native long divided(@StdVector long[] objects, @StdVector long[] tools) throws KernelException;

        static native long perforated(int operation, long body, @StdVector long[] tools) throws KernelException;

        static native @StdVector int[] seatable(long body, @StdVector long[] tools) throws KernelException;

        static native long seated(boolean cutting, long body, @StdVector long[] tools) throws KernelException;

        static native @StdVector int[] seatableOnRound(boolean cutting, long body, @StdVector long[] tools)
                throws KernelException;

        static native long seatedOnRound(boolean cutting, long body, @StdVector long[] tools) throws KernelException;

        static native boolean canUnify(long shape) throws KernelException;

        static native long unified(long shape, boolean edgesToo) throws KernelException;

        static native long withoutFaces(long solid, @StdVector int[] faces) throws KernelException;
    }
}
