package amalgam.internal.format.iges;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.ProductItems;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.exchange.IgesReading;
import amalgam.internal.kernel.exchange.StepReading;
import amalgam.internal.support.BusyFiles;
import amalgam.internal.support.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads IGES: solids, and surfaces that are sewn into solids where they close. */
public final class IgesReader {
    private IgesReader() {}

    /** {@code construction} is as for {@link ProductItems#of}. */
    public static Item read(SourceFile source, Boolean construction) {
        IgesRecords records = new IgesRecords(source.bytes());
        List<StepReading.Product> products = products(records.bytes());
        long open = products.stream()
                .flatMap(product -> product.pieces().stream())
                .filter(piece -> piece.shape().type() == TopoType.SHELL)
                .count();
        if (open > 0) {
            source.warn("its faces leave " + Numbers.count((int) open, "surface")
                    + " open; if that should be solid, export the model as STEP, or as IGES solids (type 186)");
        }
        return ProductItems.of(source, products, construction, false);
    }

    /** The kernel reads IGES only from a file. */
    private static List<StepReading.Product> products(byte[] content) {
        try {
            Path copy = Files.createTempFile("amalgam", ".igs");
            try {
                return IgesReading.read(Files.write(copy, content));
            } finally {
                BusyFiles.retrying(() -> Files.deleteIfExists(copy));
            }
        } catch (IOException e) {
            throw new AmalgamException(
                    "it cannot be copied to the folder for temporary files (" + e.getMessage() + "); make room there",
                    e);
        }
    }
}
