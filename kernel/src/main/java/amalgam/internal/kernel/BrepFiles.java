package amalgam.internal.kernel;

import java.nio.charset.StandardCharsets;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** The kernel's own file format. */
public final class BrepFiles {
    private static final int HEADER_BYTES = 64;

    private BrepFiles() {}

    /** As text, in the oldest version, which every release of the kernel reads. */
    public static byte[] write(Topo shape) {
        return Kernel.ask(() -> Native.brepBytes(shape.id));
    }

    /** From the text form, in ASCII with line feeds, or the binary one. Placed copies become shapes of their own. */
    public static Topo read(byte[] content) {
        return Kernel.make("readBrep", () -> Native.brepShape(content, isBinary(content)));
    }

    public static boolean isBinary(byte[] content) {
        return new String(content, 0, Math.min(content.length, HEADER_BYTES), StandardCharsets.ISO_8859_1)
                .contains("Open CASCADE Topology V");
    }

    /** The shape under a rigid 3 x 4 matrix, sharing its geometry, so that a file holds that once. Only for writing. */
    public static Topo instance(Topo shape, double[] matrix) {
        return Kernel.make("instance", () -> Native.instanceOf(shape.id, matrix));
    }

    @Platform(include = "binding/brep_files.h")
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector byte[] brepBytes(long shape) throws KernelException;

        static native long brepShape(@StdVector byte[] content, boolean binary) throws KernelException;

        static native long instanceOf(long shape, @StdVector double[] matrix) throws KernelException;
    }
}
