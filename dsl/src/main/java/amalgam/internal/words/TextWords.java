package amalgam.internal.words;

import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.modeling.Text;
import amalgam.shape.Align;
import amalgam.shape.FontStyle;
import amalgam.shape.Shape;
import amalgam.shape.TextAlign;
import java.nio.file.Path;
import java.util.List;

@Doc("Text")
final class TextWords {
    private TextWords() {}

    /** The options that choose a font and set the lines. */
    public record Lettering(
            @Option(
                    doc =
                            "An installed font, by its family or its full name. The default is the bundled Liberation Sans.")
            String font,

            @Option(doc = "A `.ttf`, `.otf` or `.ttc` file. `font:` then picks a member of a collection.")
            Path fontPath,

            @Option(doc = "The member of the family.", or = "REGULAR")
            FontStyle fontStyle,

            @Option(doc = "How several lines line up.", or = "CENTER")
            TextAlign textAlign,

            @Option(doc = "The distance between lines, as a multiple of the font's own.", or = "1")
            double lineSpacing)
            implements Options {}

    @Word(
            doc = "Letters as faces; `size` is the em, and `\\n` starts a line. Letters that overlap are merged.",
            example = "extrude(text('Amalgam', 12), 2)")
    static Shape text(
            Session session,
            String string,
            double size,
            Lettering lettering,
            @Option(
                            doc =
                                    "A flat curve for it to follow. Unless it is aligned, it starts on the curve and stands on it.")
                    Shape path,
            @Option(doc = "Where on `path` it goes, from 0 to 1.", or = "0") double positionOnPath,
            Placement placement) {
        Text text = Text.of(string, size)
                .withFont(lettering.font())
                .withFontPath(lettering.fontPath())
                .withFontStyle(lettering.fontStyle())
                .withTextAlign(lettering.textAlign())
                .withLineSpacing(lettering.lineSpacing());
        if (path == null) {
            return session.place(
                    text.flat(), new Placement(placement.rotation(), placement.sides("text", 2), placement.mode()));
        }
        List<Align> sides = placement.align() == null ? List.of(Align.MIN, Align.NONE) : placement.sides("text", 2);
        session.builder().ifPresent(builder -> builder.pending().use(path));
        return session.place(
                text.along(path, positionOnPath, sides.get(0), sides.get(1)),
                new Placement(placement.rotation(), null, placement.mode()));
    }
}
