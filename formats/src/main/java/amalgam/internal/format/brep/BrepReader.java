package amalgam.internal.format.brep;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.TranslatedShapes;
import amalgam.internal.kernel.BrepFiles;
import amalgam.internal.support.UserFiles;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Reads the kernel's own format, text or binary. */
public final class BrepReader {
    /** The kernel reads these as numbers, and finds the shape valid. */
    private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)\\b(nan|inf)\\b");

    private BrepReader() {}

    public static Item read(SourceFile source) {
        byte[] content = source.bytes();
        if (!BrepFiles.isBinary(content)) {
            String text = UserFiles.text(content);
            if (!text.substring(0, Math.min(text.length(), 500)).contains("CASCADE Topology V")) {
                throw new AmalgamException(
                        "it is not BREP: it lacks the line 'CASCADE Topology'; check the kind of file");
            }
            if (NOT_A_NUMBER.matcher(text).find()) {
                throw SourceFile.damaged("it has a number that is not finite");
            }
            content = text.getBytes(StandardCharsets.ISO_8859_1);
        }
        return Item.ofPieces(BrepFiles.read(content).pieces().stream()
                .filter(TranslatedShapes::hasGeometry)
                .map(piece -> TranslatedShapes.checked(source, piece, "it"))
                .toList());
    }
}
