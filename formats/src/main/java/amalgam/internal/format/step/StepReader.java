package amalgam.internal.format.step;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.ProductItems;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.exchange.StepReading;
import amalgam.internal.support.UserFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Reads STEP: parts with their names and colours, and assemblies that share them. */
public final class StepReader {
    private static final Pattern NOTE = Pattern.compile("(?:ANNOTATION_\\w*OCCURRENCE|DRAUGHTING_CALLOUT)\\s*\\(");

    private StepReader() {}

    /** {@code construction} is as for {@link ProductItems#of}. */
    public static Item read(SourceFile source, Boolean construction) {
        String text = UserFiles.text(source.bytes());
        StepPrescan.check(text);
        boolean hasNotes = NOTE.matcher(text).find();
        boolean notesWanted = hasNotes && Boolean.TRUE.equals(construction);
        List<StepReading.Product> products = products(text, notesWanted);
        if (notesWanted && products.get(products.size() - 1).pieces().isEmpty()) {
            source.warn("its 3D notes are of a kind that the kernel cannot draw, and were left out");
        }
        return ProductItems.of(source, products, construction, hasNotes);
    }

    private static List<StepReading.Product> products(String text, boolean notes) {
        try {
            return StepReading.read(text.getBytes(StandardCharsets.UTF_8), notes);
        } catch (KernelException e) {
            if (StepReading.EXTERNAL.equals(e.getMessage())) {
                throw new AmalgamException("it keeps its parts in other files; export the assembly as one file", e);
            }
            throw e;
        }
    }
}
