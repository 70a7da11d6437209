package amalgam.internal.format.obj;

import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.TextScanner;
import amalgam.internal.support.UserFiles;
import amalgam.material.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the MTL files of an OBJ, and reads the diffuse colour and the opacity of their materials. */
public final class MaterialFiles {
    private static final int MAX_FILES = 64;
    private static final int FULL = 255;

    private MaterialFiles() {}

    /** Loads an OBJ file, and as its companions the MTL files that it names. */
    public static SourceFile load(Path file) {
        SourceFile source = SourceFile.read(file, MeshImport.MAX_MEGABYTES);
        TextScanner words = new TextScanner(source.bytes());
        for (int files = 0; files < MAX_FILES && words.next(); words.skipLine()) {
            if (words.is("mtllib")) {
                loadFirstMeaning(source, words.restOfLine());
                files++;
            }
        }
        return source;
    }

    static boolean areFound(SourceFile source) {
        return !source.companions().isEmpty();
    }

    /** By the material's name. */
    static Map<String, Color> colors(SourceFile source) {
        Map<String, Color> colors = new HashMap<>();
        source.companions().forEach(bytes -> read(new TextScanner(bytes), colors));
        return colors;
    }

    /** The line may be a name with spaces, several names, a path on its author's machine, or the name before a renaming. */
    private static void loadFirstMeaning(SourceFile source, String line) {
        String own = String.valueOf(source.file().getFileName()).replaceFirst("\\.[^.]*$", ".mtl");
        String whole = line.replace("\"", "");
        List<List<String>> meanings = List.of(
                List.of(whole),
                Stream.of(whole.split("\\s+"))
                        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".mtl"))
                        .limit(MAX_FILES)
                        .toList(),
                List.of(whole.replaceFirst(".*[/\\\\]", "")),
                List.of(own));
        for (List<String> names : meanings) {
            names.forEach(name -> source.loadCompanion(name, UserFiles.TEXT_MEGABYTES));
            if (names.stream().anyMatch(name -> source.companion(name).isPresent())) {
                return;
            }
        }
    }

    private static void read(TextScanner words, Map<String, Color> colors) {
        String name = "";
        List<Integer> diffuse = List.of();
        int opacity = FULL;
        for (; words.next(); words.skipLine()) {
            if (words.is("newmtl")) {
                name = words.restOfLine();
                diffuse = List.of();
                opacity = FULL;
            } else if (words.is("kd")) {
                diffuse = channels(words);
            } else if (words.is("d")) {
                opacity = channels(words).stream().findFirst().orElse(FULL);
            }
            if (!diffuse.isEmpty()) {
                // One number is a grey.
                int step = diffuse.size() < 3 ? 0 : 1;
                colors.put(name, new Color(diffuse.get(0), diffuse.get(step), diffuse.get(2 * step), opacity));
            }
        }
    }

    /** The numbers that follow, from 0 to 255. */
    private static List<Integer> channels(TextScanner words) {
        List<Integer> channels = new ArrayList<>();
        while (words.nextOnLine() && !Double.isNaN(words.number())) {
            channels.add((int) Math.round(FULL * Math.max(0, Math.min(1, words.number()))));
        }
        return channels;
    }
}
