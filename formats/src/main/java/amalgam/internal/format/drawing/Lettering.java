package amalgam.internal.format.drawing;

import amalgam.internal.format.font.Font;
import amalgam.internal.format.font.SystemFonts;
import amalgam.internal.support.Evaluation;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds a font for each letter of one sheet, and measures text. */
final class Lettering {
    private static final int MISSING = '\u25A1';

    private final Map<Integer, Letter> letters = new HashMap<>();
    private final Set<Integer> missing = new TreeSet<>();

    /** Text that one font can show. */
    record Run(Font font, String text) {}

    private record Letter(Font font, int shown, double width) {}

    /** On one line, and with accents joined to their letters where Unicode has such a letter. */
    static String printable(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                .replaceAll("[\\p{Cf}\\uFE00-\\uFE0F]", "")
                .strip();
    }

    double width(String text, double size) {
        return size
                * text.codePoints()
                        .mapToDouble(codePoint -> letter(codePoint).width)
                        .sum();
    }

    /** A letter that no font has becomes a box. */
    List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        for (int codePoint : text.codePoints().toArray()) {
            Letter letter = letter(codePoint);
            boolean same =
                    !runs.isEmpty() && runs.get(runs.size() - 1).font.identity().equals(letter.font.identity());
            String before = same ? runs.remove(runs.size() - 1).text : "";
            runs.add(new Run(letter.font, before + Character.toString(letter.shown)));
        }
        return runs;
    }

    void warnOfMissing(String partName) {
        if (!missing.isEmpty()) {
            String listed = missing.stream()
                    .limit(8)
                    .map(c -> String.format(Locale.ROOT, "'%s' (U+%04X)", Character.toString(c), c))
                    .collect(Collectors.joining(", "));
            Evaluation.current()
                    .warn("the drawing of '" + partName + "' shows a box for " + listed
                            + (missing.size() > 8 ? " and more" : "")
                            + ", which no installed font has; install a TrueType font that does");
        }
    }

    private Letter letter(int codePoint) {
        return letters.computeIfAbsent(codePoint, key -> {
            Optional<Font> found = SystemFonts.having(codePoint);
            if (found.isEmpty()) {
                missing.add(codePoint);
            }
            Font font = found.orElseGet(SystemFonts::bundled);
            int shown = found.isEmpty() ? MISSING : codePoint;
            // The SVG keeps a missing letter, since its reader may have a font; that may be a whole em wide.
            return new Letter(font, shown, found.isEmpty() ? 1 : font.width(shown));
        });
    }
}
