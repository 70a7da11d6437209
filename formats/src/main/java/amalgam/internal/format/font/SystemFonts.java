package amalgam.internal.format.font;

import amalgam.error.AmalgamException;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Suggestions;
import amalgam.shape.FontStyle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The bundled fonts and the installed ones. The current evaluation depends on each file that is handed out. */
public final class SystemFonts {
    /** The family of the bundled font. */
    public static final String BUNDLED = "Liberation Sans";

    private static final Map<FontStyle, String> RESOURCES = Map.of(
            FontStyle.REGULAR, "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf",
            FontStyle.BOLD, "LiberationSans-Bold.ttf");

    private static final Map<FontStyle, Font> LOADED = new EnumMap<>(FontStyle.class);

    private SystemFonts() {}

    /** Liberation Sans Regular, which is the same on every machine. */
    public static Font bundled() {
        return bundled(FontStyle.REGULAR);
    }

    private static synchronized Font bundled(FontStyle style) {
        return LOADED.computeIfAbsent(style, wanted -> {
            try (InputStream in = SystemFonts.class.getResourceAsStream(RESOURCES.get(wanted))) {
                return Font.parse(in.readAllBytes(), BUNDLED, BUNDLED + " " + wanted)
                        .get(0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** By the name of its family or its full name. There is no substitute for one that is missing. */
    public static synchronized Font named(String name, FontStyle style) {
        String plain = InstalledFont.plain(name);
        if (RESOURCES.containsKey(style) && plain.equals(InstalledFont.plain(BUNDLED))) {
            return bundled(style);
        }
        if (RESOURCES.containsKey(style) && plain.equals(InstalledFont.plain(BUNDLED + " Bold"))) {
            return bundled(FontStyle.BOLD);
        }
        List<InstalledFont> installed = FontFolders.installed();
        if (find(installed, name, style)
                .filter(font -> Files.exists(font.file()))
                .isEmpty()) {
            installed = FontFolders.searchAgain();
        }
        return choose(installed, name, style).load();
    }

    /** The font of a file; from a collection, the one with the name, which may be null, and the style. */
    public static Font inFile(Path file, String name, FontStyle style) {
        List<Font> fonts = FontFiles.read(file);
        if (style == FontStyle.REGULAR && (name == null || fonts.size() == 1)) {
            return fonts.get(0);
        }
        List<InstalledFont> members = InstalledFont.in(file);
        String family = name == null || fonts.size() == 1 ? fonts.get(0).name() : name;
        return find(members, family, style)
                .orElseThrow(() ->
                        new AmalgamException(FileErrors.shown(file) + " has no font '" + family + "' in the style "
                                + style + "; it holds "
                                + members.stream()
                                        .map(font -> font.family() + " " + font.member())
                                        .collect(Collectors.joining(", "))))
                .load();
    }

    /** A font with TrueType outlines that has a character: the bundled one, else a plain installed one. */
    public static synchronized Optional<Font> having(int codePoint) {
        if (bundled().has(codePoint)) {
            return Optional.of(bundled());
        }
        // Large files cover most characters, and every file that is tried has to be read.
        return FontFolders.installed().stream()
                .filter(font -> font.style() == FontStyle.REGULAR)
                .sorted(Comparator.comparing((InstalledFont font) -> !"DejaVu Sans".equals(font.family()))
                        .thenComparing(font -> -font.file().toFile().length()))
                .filter(font -> has(font, codePoint))
                .findFirst()
                .map(InstalledFont::load);
    }

    private static boolean has(InstalledFont candidate, int codePoint) {
        try {
            Font font = FontFiles.peek(candidate.file()).get(candidate.index());
            return font.isTrueType() && font.has(codePoint);
        } catch (AmalgamException e) {
            return false;
        }
    }

    private static Optional<InstalledFont> find(List<InstalledFont> fonts, String name, FontStyle style) {
        return fonts.stream()
                .filter(font -> font.isOfFamily(name) && font.style() == style)
                .min(Comparator.comparing(
                        font -> !font.member().matches("(?i)regular|book|roman|(bold)? ?(italic|oblique)?")))
                .or(() -> fonts.stream()
                        .filter(font -> font.isCalled(name) && (style == FontStyle.REGULAR || style == font.style()))
                        .findFirst());
    }

    private static InstalledFont choose(List<InstalledFont> fonts, String name, FontStyle style) {
        return find(fonts, name, style).orElseThrow(() -> {
            Set<String> families =
                    fonts.stream().map(InstalledFont::family).collect(Collectors.toCollection(TreeSet::new));
            families.add(BUNDLED);
            if (families.stream().map(InstalledFont::plain).anyMatch(InstalledFont.plain(name)::equals)) {
                return new AmalgamException("the font '" + name + "' is not installed in the style " + style
                        + "; install that style, or give its file as fontPath:");
            }
            return new AmalgamException("no font called '" + name + "' is installed"
                    + Suggestions.nearest(name, families)
                            .map(near -> "; did you mean '" + near + "'?")
                            .orElse("; install it, give its file as fontPath:, or leave font: out for " + BUNDLED));
        });
    }
}
