package amalgam.internal.kernel.exchange;

import amalgam.internal.kernel.Kernel;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Reads STEP through XCAF, in millimetres. */
public final class StepReading {
    /** The message of the failure for a file that keeps its parts in other files. */
    public static final String EXTERNAL = "external";

    private StepReading() {}

    /** A name, perhaps empty, and a colour as 0xRRGGBBAA, or -1 for none. */
    public record Look(String name, long color) {}

    /** A solid, or a shell, face or curve that belongs to none. */
    public record Piece(Topo shape, Look look) {}

    /** An earlier product, by its index, under a 3 x 4 matrix. */
    public record Use(int product, Look look, double[] matrix) {}

    /** An assembly of uses, or a part of pieces. No other product uses a root. */
    public record Product(boolean root, Look look, List<Use> uses, List<Piece> pieces) {}

    /** From UTF-8 text. It fails rather than leave out a face or a solid. With {@code notes}, those that the file draws in lines are a last root. */
    public static List<Product> read(byte[] content, boolean notes) {
        byte[] catalog;
        // The kernel's settings for STEP are global, so reading takes turns with writing.
        synchronized (StepWriting.class) {
            StepWriting.load();
            catalog = Kernel.ask(() -> Native.stepProducts(content, notes));
        }
        return products(catalog);
    }

    /** From the bytes that catalog.h writes; null stands for none. */
    static List<Product> products(byte[] catalog) {
        ByteBuffer in = ByteBuffer.wrap(catalog == null ? new byte[0] : catalog).order(ByteOrder.nativeOrder());
        List<Product> products = new ArrayList<>();
        while (in.hasRemaining()) {
            products.add(new Product(in.getLong() != 0, look(in), uses(in), pieces(in)));
        }
        return products;
    }

    private static List<Use> uses(ByteBuffer in) {
        List<Use> uses = new ArrayList<>();
        for (long left = in.getLong(); left > 0; left--) {
            uses.add(new Use(
                    (int) in.getLong(),
                    look(in),
                    DoubleStream.generate(in::getDouble).limit(12).toArray()));
        }
        return uses;
    }

    private static List<Piece> pieces(ByteBuffer in) {
        List<Piece> pieces = new ArrayList<>();
        for (long id = in.getLong(); id != 0; id = in.getLong()) {
            long shape = id;
            pieces.add(new Piece(Kernel.make("readStep", () -> shape), look(in)));
        }
        return pieces;
    }

    private static Look look(ByteBuffer in) {
        byte[] name = new byte[(int) in.getLong()];
        in.get(name);
        return new Look(new String(name, StandardCharsets.UTF_8), in.getLong());
    }

    @Platform(include = "exchange/step_reading.h")
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector byte[] stepProducts(@StdVector byte[] content, boolean notes) throws KernelException;
    }
}
