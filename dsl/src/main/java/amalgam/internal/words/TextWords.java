package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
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
            @Option(doc = "A curve for it to follow. Unless it is aligned, it starts on the curve and stands on it.")
                    Shape path,
            @Option(doc = "Where on `path` it goes, from 0 to 1.", or = "0") double positionOnPath,
            @Option(
                            doc =
                                    "The direction in which letters stand on `path`; otherwise they lie in its plane, or if it has none, stand along Z.")
                    Vector up,
            @Option(doc = "A solid or a face to whose surface each letter on `path` lies parallel, in place of `up:`.")
                    Shape on,
            Placement placement) {
        Text text = Text.of(string, size)
                .withFont(lettering.font())
                .withFontPath(lettering.fontPath())
                .withFontStyle(lettering.fontStyle())
                .withTextAlign(lettering.textAlign())
                .withLineSpacing(lettering.lineSpacing());
        if (up != null && on != null || path == null && (up != null || on != null)) {
            throw new AmalgamException("text: up: and on: say how letters stand on a path; give path: and one of them");
        }
        if (path == null) {
            return session.place(
                    text.flat(), new Placement(placement.rotation(), placement.sides("text", 2), placement.mode()));
        }
        List<Align> sides = placement.align() == null ? List.of(Align.MIN, Align.NONE) : placement.sides("text", 2);
        session.builder().ifPresent(builder -> builder.pending().use(path));
        Align x = sides.get(0);
        Align y = sides.get(1);
        return session.place(
                up != null
                        ? text.standing(path, positionOnPath, x, y, up)
                        : on != null
                                ? text.lying(path, positionOnPath, x, y, on)
                                : text.along(path, positionOnPath, x, y),
                new Placement(placement.rotation(), null, placement.mode()));
    }
}
