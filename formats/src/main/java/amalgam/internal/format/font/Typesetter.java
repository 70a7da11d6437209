package amalgam.internal.format.font;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Contour;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.FillLayer;
import amalgam.internal.math.Affine;
import amalgam.shape.TextAlign;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Sets text in lines, with the first baseline on the X axis. */
public final class Typesetter {
    private static final int TAB_SPACES = 8;

    /** Scripts whose letters join or change places, which takes more than setting one glyph after another. */
    private static final Pattern SHAPED = Pattern.compile("[\\u0600-\\u0DFF\\u0F00-\\u109F\\u1780-\\u18AF]");

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F]");

    /** The outlines of a character, where it stands. */
    public record Letter(List<List<Curve>> outlines) {
        public Letter mapped(Affine map) {
            return new Letter(outlines.stream()
                    .map(outline ->
                            outline.stream().map(segment -> segment.mapped(map)).toList())
                    .toList());
        }

        /** Fonts fill by the non-zero rule. */
        public FillLayer coat() {
            return new FillLayer(
                    outlines.stream()
                            .flatMap(outline -> Contour.of(outline).stream())
                            .toList(),
                    false,
                    FillLayer.INK);
        }
    }

    private final Font font;
    private final double size;

    public Typesetter(Font font, double size) {
        this.font = font;
        this.size = size;
    }

    public static boolean needsShaping(String text) {
        return SHAPED.matcher(text).find();
    }

    /** The letters that have ink. Each line starts, centres or ends on the Y axis. */
    public List<Letter> set(String text, TextAlign align, double lineSpacing) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
        List<Letter> letters = new ArrayList<>();
        double baseline = 0;
        for (String line : visible.replace("\t", " ".repeat(TAB_SPACES)).split("\\R")) {
            List<Letter> row = new ArrayList<>();
            double width = setLine(leftToRight(line), row);
            Affine place = Affine.shift(Vector.of(-width * align.ordinal() / 2, baseline));
            row.forEach(letter -> letters.add(letter.mapped(place)));
            baseline -= size * font.lineHeight() * lineSpacing;
        }
        return letters;
    }

    private double setLine(String line, List<Letter> row) {
        double pen = 0;
        int previous = 0;
        for (int character : line.codePoints().toArray()) {
            int glyph = glyph(character);
            pen += previous == 0 ? 0 : size * font.kerning(previous, glyph);
            Letter letter = new Letter(Glyphs.outlines(font, glyph));
            if (!letter.outlines.isEmpty()) {
                row.add(letter.mapped(Affine.shift(Vector.of(pen, 0)).after(Affine.scale(size * font.unit()))));
            } else if (!Character.isSpaceChar(character)) {
                throw missing(character);
            }
            pen += size * font.advance(glyph);
            previous = glyph;
        }
        return pen;
    }

    private int glyph(int character) {
        int glyph = font.glyph(character == '\u00A0' && !font.has(character) ? ' ' : character);
        if (glyph == 0) {
            throw missing(character);
        }
        return glyph;
    }

    private AmalgamException missing(int character) {
        return new AmalgamException("the font '" + font.name() + "' has no glyph for "
                + (Character.isISOControl(character) ? "" : "'" + Character.toString(character) + "' ")
                + String.format(Locale.ROOT, "(U+%04X)", character) + "; choose one that has, with font: or fontPath:");
    }

    private static String leftToRight(String line) {
        if (!Bidi.requiresBidi(line.toCharArray(), 0, line.length())) {
            return line;
        }
        Bidi bidi = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            String run = line.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            runs[i] = levels[i] % 2 == 0 ? run : mirrored(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static String mirrored(String run) {
        String brackets = "()[]{}<>";
        StringBuilder backwards = new StringBuilder(run).reverse();
        for (int i = 0; i < backwards.length(); i++) {
            int bracket = brackets.indexOf(backwards.charAt(i));
            if (bracket >= 0) {
                backwards.setCharAt(i, brackets.charAt(bracket ^ 1));
            }
        }
        return backwards.toString();
    }
}
