package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** The faces into which edges on XY divide the plane. They face up. */
public final class Cells {
    private Cells() {}

    /** Every bounded cell between two or more edges, which may cross and overlap. */
    public static List<Topo> between(List<Topo> edges, double fuzziness) {
        return Kernel.make("cells", () -> Native.cellsBetween(Kernel.ids(edges), fuzziness))
                .pieces();
    }

    /** Cells of one division, without the edges that they share. */
    public static Topo joined(List<Topo> cells) {
        return Kernel.make("joinCells", () -> Native.joinedCells(Kernel.ids(cells)));
    }

    @Platform(include = "binding/cells.h")
    @Namespace("amalgam")
    private static final class Native {
        static native long cellsBetween(@StdVector long[] edges, double fuzziness) throws KernelException;

        static native long joinedCells(@StdVector long[] cells) throws KernelException;
    }
}
