package amalgam.internal.kernel.exchange;

import amalgam.internal.kernel.Kernel;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.NativeLibrary;
import amalgam.internal.kernel.Topo;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Writes STEP (AP214, in millimetres) through XCAF. */
public final class StepWriting {
    static {
        Kernel.load();
        NativeLibrary.load("exchange");
        Native.startStepWriting();
    }

    private StepWriting() {}

    /**
     * @param shape from {@link #product}, or null for an assembly
     * @param color sRGB and alpha, each from 0 to 1
     * @param material may be null
     * @param density in g/cm³, or 0
     */
    public record Item(String name, Topo shape, double[] color, String material, double density) {}

    /** An item in an assembly, both by their index, at a frame. */
    public record Occurrence(String name, int assembly, int item, double[] frame) {}

    public record Header(String name, String description, String organization, String application) {}

    /** Loads the library now rather than at its first use. */
    public static void load() {
        // The static initializer does the work.
    }

    /**
     * A copy for one item, which the writer may change. Other operations leave curves on a shape that they merely use,
     * so only such a copy is safe to write on another thread.
     */
    public static Topo product(Topo shape) {
        return Kernel.make("stepProduct", () -> Native.stepProduct(Kernel.id(shape)));
    }

    /** One at a time, because the kernel's settings for STEP are global. */
    public static synchronized byte[] write(Header header, List<Item> items, List<Occurrence> occurrences) {
        DoubleBuffer looks = DoubleBuffer.allocate(5 * items.size());
        for (Item item : items) {
            looks.put(item.color()).put(item.material() == null ? -1 : item.density());
        }
        IntBuffer uses = IntBuffer.allocate(2 * occurrences.size());
        DoubleBuffer frames = DoubleBuffer.allocate(9 * occurrences.size());
        for (Occurrence occurrence : occurrences) {
            uses.put(occurrence.assembly()).put(occurrence.item());
            frames.put(occurrence.frame());
        }
        String file = new String(
                Kernel.ask(() -> Native.stepBytes(ids(items), looks.array(), uses.array(), frames.array())),
                StandardCharsets.ISO_8859_1);
        StringBuilder out = new StringBuilder(file.length()).append(headerOf(header));
        int done = file.indexOf("\nDATA;");
        for (int slot = file.indexOf("'@", done); slot >= 0; slot = file.indexOf("'@", done)) {
            int end = file.indexOf('\'', slot + 1);
            int index = Integer.parseInt(file, slot + 3, end, 10);
            String text = switch (file.charAt(slot + 2)) {
                case 'P' -> items.get(index).name();
                case 'M' -> items.get(index).material();
                default -> occurrences.get(index).name();
            };
            out.append(file.substring(done, slot)).append(StepStrings.quoted(text));
            done = end + 1;
        }
        return out.append(file.substring(done)).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static long[] ids(List<Item> items) {
        long[] ids = new long[items.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = items.get(i).shape() == null ? 0 : Kernel.id(items.get(i).shape());
        }
        return ids;
    }

    /** The time stamp stays empty. */
    private static String headerOf(Header header) {
        return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((" + StepStrings.quoted(header.description()) + "),'2;1');\n"
                + "FILE_NAME(" + StepStrings.quoted(header.name()) + ",'',(''),("
                + StepStrings.quoted(header.organization()) + "),'" + Kernel.version() + "',"
                + StepStrings.quoted(header.application()) + ",'');\n"
                + "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;";
    }

    @Platform(include = "exchange/step_writing.h")
    @Namespace("amalgam")
    private static final class Native {
        static native void startStepWriting() throws KernelException;

        static native long stepProduct(long shape) throws KernelException;

        static native @StdVector byte[] stepBytes(
                @StdVector long[] shapes,
                @StdVector double[] looks,
                @StdVector int[] uses,
                @StdVector double[] placements)
                throws KernelException;
    }
}
