package amalgam.internal.kernel.exchange;

import amalgam.internal.kernel.Kernel;
import amalgam.internal.kernel.KernelException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Reads IGES, in millimetres. */
public final class IgesReading {
    private IgesReading() {}

    /** One product, whose loose faces are sewn into solids where they close. It fails rather than leave out a face. */
    public static List<StepReading.Product> read(Path file) {
        byte[] path = file.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8);
        // The kernel's parser and settings are global.
        synchronized (StepWriting.class) {
            StepWriting.load();
            return StepReading.products(Kernel.ask(() -> Native.igesProducts(path)));
        }
    }

    @Platform(include = "exchange/iges_reading.h")
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector byte[] igesProducts(@StdVector byte[] path) throws KernelException;
    }
}
