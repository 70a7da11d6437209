package amalgam.internal.format.font;

import amalgam.error.AmalgamException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalHeaderTable;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One TrueType or OpenType font, held in memory. Lengths are in ems. */
public final class Font {
    private final TrueTypeFont program;
    private final String identity;
    private final String name;
    private final CmapLookup characters;
    private final KerningSubtable pairs;
    private final double unit;
    private final double lineHeight;

    /** A question for FontBox, which answers a damaged font with exceptions of any kind. */
    interface Query<T> {
        T of(TrueTypeFont program) throws IOException;
    }

    private Font(TrueTypeFont program, String identity) throws IOException {
        if (program.getUnitsPerEm() == 0
                || !program.getTableMap().containsKey("glyf")
                        && !program.getTableMap().containsKey("CFF ")) {
            throw new IOException("it has no TrueType or CFF outlines");
        }
        this.program = program;
        this.identity = identity;
        name = Objects.requireNonNullElse(
                program.getNaming() == null ? null : program.getNaming().getFontFamily(), "unnamed");
        characters = program.getUnicodeCmapLookup(false);
        pairs = program.getKerning() == null ? null : program.getKerning().getHorizontalKerningSubtable();
        unit = 1.0 / program.getUnitsPerEm();
        HorizontalHeaderTable lines = program.getHorizontalHeader();
        int height = lines.getAscender() - lines.getDescender() + lines.getLineGap();
        lineHeight = height > 0 ? height * unit : 1.2;
    }

    /** The font in a file's bytes, or all the fonts of a collection. */
    @SuppressWarnings("PMD.AvoidCatchingGenericException")
    static List<Font> parse(byte[] bytes, String shown, String identity) {
        String tag = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (tag.startsWith("wOF")) {
            throw new AmalgamException(shown + " is a compressed web font (WOFF); use its .ttf or .otf form");
        }
        List<Font> fonts = new ArrayList<>();
        try {
            if ("ttcf".equals(tag)) {
                new TrueTypeCollection(new ByteArrayInputStream(bytes))
                        .processAllFonts(font -> fonts.add(new Font(font, identity + "#" + fonts.size())));
            } else {
                fonts.add(new Font(new OTFParser().parse(new RandomAccessReadBuffer(bytes)), identity));
            }
        } catch (IOException | RuntimeException e) {
            throw new AmalgamException(
                    shown + " is not a usable font (" + reason(e)
                            + "); use a whole .ttf, .otf or .ttc file with outlines",
                    e);
        }
        return fonts;
    }

    /** The family's name. */
    public String name() {
        return name;
    }

    /** Differs between any two fonts that differ. */
    public String identity() {
        return identity;
    }

    /** For embedding in a document. It is shared: do not close it, and synchronize on this font while it is read. */
    public TrueTypeFont program() {
        return program;
    }

    /** Whether its outlines are TrueType ones rather than CFF. */
    public boolean isTrueType() {
        return !(program instanceof OpenTypeFont open && open.isPostScript());
    }

    public boolean has(int codePoint) {
        return glyph(codePoint) != 0;
    }

    /** How far a character moves the pen. */
    public double width(int codePoint) {
        return advance(glyph(codePoint));
    }

    /** The number of a character's glyph, or 0 if there is none. */
    int glyph(int codePoint) {
        int glyph = characters == null ? 0 : characters.getGlyphId(codePoint);
        // Symbol fonts keep their first 256 characters in the private use area.
        boolean symbol = glyph == 0
                && codePoint < 0x100
                && characters != null
                && ask(font -> font.getCmap().getSubtable(3, 0) != null);
        return symbol ? characters.getGlyphId(0xF000 + codePoint) : glyph;
    }

    double advance(int glyph) {
        return unit * ask(font -> font.getAdvanceWidth(glyph));
    }

    double kerning(int left, int right) {
        return pairs == null ? 0 : unit * ask(font -> pairs.getKerning(left, right));
    }

    double lineHeight() {
        return lineHeight;
    }

    /** The size of one of the font's own units. */
    double unit() {
        return unit;
    }

    @SuppressWarnings("PMD.AvoidCatchingGenericException")
    synchronized <T> T ask(Query<T> query) {
        try {
            return query.of(program);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new AmalgamException("the font '" + name + "' is damaged (" + reason(e) + "); get a fresh copy", e);
        }
    }

    private static String reason(Throwable failure) {
        return failure instanceof IOException && failure.getMessage() != null
                ? failure.getMessage()
                : "its tables are cut short or out of order";
    }
}
