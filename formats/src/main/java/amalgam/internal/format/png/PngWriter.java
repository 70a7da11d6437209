package amalgam.internal.format.png;

import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.shape.Leaves;
import amalgam.internal.shape.ShapeValue;
import java.util.Map;

/** A shaded picture. */
public final class PngWriter implements Writer {
    @Override
    public boolean suits(ShapeValue shape) {
        return shape.leaves().stream().flatMapToInt(Leaves::dimensions).anyMatch(dimension -> dimension > 0);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        return Map.of("png", picture(document));
    }

    public static byte[] picture(Document document) {
        return Renderer.png(Figure.of(document), document.options().picture());
    }
}
