package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.format.Format;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.format.writing.PictureSettings;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.project.Project;
import amalgam.internal.project.Settings;
import amalgam.internal.project.Variant;
import amalgam.internal.support.Json;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Printer;
import amalgam.internal.support.Suggestions;
import amalgam.internal.support.Toml;
import amalgam.internal.support.UserFiles;
import amalgam.material.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads amalgam.toml. Every key is known and of its type, or else an error names its line. */
public final class SettingsFile {
    /** A table with no keys here takes names of the user's own. */
    private static final Map<String, List<String>> KEYS = Map.of(
            "project", List.of("name", "description", "version"),
            "export",
                    List.of(
                            "format",
                            "drawings",
                            "linear_tolerance",
                            "angular_tolerance",
                            "projection",
                            "sheet",
                            "thumbnail",
                            "index"),
            "picture", PictureSettings.KEYS,
            "brand", List.of("application", "label", "body_color", "accent_color"),
            "printer", List.of("bed", "nozzle", "clearance", "overhang", "bridge"),
            "params", List.of(),
            "variants", List.of());

    private final Path file;
    private final String text;
    private final Map<String, Object> tables;

    private SettingsFile(Path file) {
        this.file = file;
        this.text = UserFiles.input(file);
        this.tables = Toml.parse(text, file.toString());
    }

    /** The defaults if the project has no such file. */
    public static Settings read(Project project) {
        return Files.exists(project.settingsFile())
                ? new SettingsFile(project.settingsFile()).settings()
                : Settings.DEFAULTS;
    }

    private Settings settings() {
        tables.forEach(this::checkKeys);
        return new Settings(
                value(
                        "export",
                        "format",
                        null,
                        given -> Format.names(
                                (given instanceof List<?> list ? list.stream() : Stream.of(given))
                                        .map(SettingsFile::text)
                                        .toList(),
                                "format")),
                value("export", "drawings", Settings.DEFAULTS.drawings(), SettingsFile::flag),
                writeOptions(),
                printer(),
                parameterValues("params", tables.get("params")),
                variants(),
                new Settings.About(
                        value("project", "name", "", SettingsFile::text),
                        value("project", "description", "", String::valueOf),
                        value("project", "version", "", String::valueOf)),
                value("export", "index", Settings.DEFAULTS.index(), SettingsFile::flag));
    }

    private Map<String, Map<String, Object>> variants() {
        Map<String, Map<String, Object>> variants = new LinkedHashMap<>();
        Json.asObject(tables.get("variants")).forEach((name, values) -> {
            try {
                if (!(values instanceof Map)) {
                    throw new AmalgamException("the key '" + name
                            + "' belongs to no variant; put it under a table such as [variants.large]");
                }
                if (variants.keySet().stream().anyMatch(new Variant(name).name()::equalsIgnoreCase)) {
                    throw new AmalgamException(
                            "the variant '" + name
                                    + "' differs from another only in case, so some systems would give them one folder; rename it");
                }
            } catch (AmalgamException e) {
                throw e.at(lineOf("variants", name));
            }
            variants.put(name, parameterValues("variants." + name, values));
        });
        return variants;
    }

    private Map<String, Object> parameterValues(String table, Object content) {
        Json.asObject(content).forEach((key, value) -> {
            if (value instanceof Map || value instanceof List) {
                throw new AmalgamException("[" + table + "] " + key + " must be a number, true, false or text"
                                + (value instanceof Map ? "; a name with a dot in it needs quotes" : ""))
                        .at(lineOf(table, key));
            }
        });
        return Json.asObject(content);
    }

    private WriteOptions writeOptions() {
        WriteOptions usual = WriteOptions.DEFAULTS;
        return new WriteOptions(
                value("project", "name", usual.projectName(), SettingsFile::text),
                new MeshTolerance(
                        value(
                                "export",
                                "linear_tolerance",
                                usual.mesh().linear(),
                                given -> number(given, "millimetres", 0.0001, 10)),
                        value(
                                "export",
                                "angular_tolerance",
                                usual.mesh().angular(),
                                given -> number(given, "radians", 0.01, 1.5))),
                new WriteOptions.Sheet(
                        value("export", "sheet", usual.sheet().size(), given -> choice(given, "auto", "A4", "A3")),
                        value(
                                "export",
                                "projection",
                                usual.sheet().firstAngle(),
                                given -> "first".equals(choice(given, "first", "third")))),
                new WriteOptions.Brand(
                        value("brand", "application", usual.brand().application(), SettingsFile::text),
                        value("brand", "label", usual.brand().label(), SettingsFile::text),
                        value("brand", "body_color", usual.brand().bodyColor(), given -> Color.of(text(given))),
                        value("brand", "accent_color", usual.brand().accentColor(), given -> Color.of(text(given)))),
                picture(),
                value("export", "thumbnail", usual.thumbnail(), SettingsFile::flag));
    }

    private static boolean flag(Object given) {
        return as(Boolean.class, "true or false, without quotes", given);
    }

    private PictureOptions picture() {
        PictureOptions picture = PictureOptions.DEFAULTS;
        for (String key : PictureSettings.KEYS) {
            PictureOptions before = picture;
            picture = value("picture", key, before, given -> PictureSettings.applied(before, Map.of(key, given), ""));
        }
        return picture;
    }

    private Printer printer() {
        Printer usual = Printer.DEFAULT;
        return new Printer(
                value("printer", "bed", usual.bed(), SettingsFile::bed),
                value("printer", "nozzle", usual.nozzle(), given -> number(given, "millimetres", 0.01, 20)),
                value("printer", "clearance", usual.clearance(), given -> number(given, "millimetres", 0, 5)),
                value(
                        "printer",
                        "overhang",
                        usual.overhang(),
                        given -> number(given, "degrees from the vertical", 0, 90)),
                value("printer", "bridge", usual.bridge(), given -> number(given, "millimetres", 0, 10_000)));
    }

    private static List<Double> bed(Object given) {
        if (!(given instanceof List<?> sizes) || sizes.size() != 3) {
            throw new AmalgamException("it must be a width, a depth and a height, such as [220, 220, 250]");
        }
        return sizes.stream()
                .map(size -> number(size, "millimetres", 1, 100_000))
                .toList();
    }

    private void checkKeys(String table, Object content) {
        if (!KEYS.containsKey(table) || !(content instanceof Map)) {
            throw new AmalgamException(
                            content instanceof Map
                                    ? "there is no table [" + table + "]" + Suggestions.hint(table, KEYS.keySet())
                                    : "the key '" + table + "' stands outside any table; put it under "
                                            + tableOf(table)
                                                    .orElse("[project], [export], [brand], [printer] or [params]"))
                    .at(lineOf(null, table));
        }
        Json.asObject(content).forEach((key, value) -> {
            if (!KEYS.get(table).isEmpty() && !KEYS.get(table).contains(key)) {
                throw new AmalgamException("[" + table + "] has no key '" + key + "'"
                                + tableOf(key)
                                        .map(right -> "; put it under " + right)
                                        .orElse(Suggestions.hint(key, KEYS.get(table))))
                        .at(lineOf(table, key));
            }
        });
    }

    private static Optional<String> tableOf(String key) {
        return KEYS.keySet().stream()
                .filter(table -> KEYS.get(table).contains(key))
                .findFirst()
                .map(table -> "[" + table + "]");
    }

    private <T> T value(String table, String key, T usual, Function<Object, T> convert) {
        Object given = Json.asObject(tables.get(table)).get(key);
        try {
            return given == null ? usual : convert.apply(given);
        } catch (AmalgamException e) {
            throw new AmalgamException(
                            "[" + table + "] " + (e.getMessage().startsWith(key) ? "" : key + ": ") + e.getMessage(), e)
                    .at(lineOf(table, key));
        }
    }

    /** The parser keeps no positions, so the key is looked for in the text. */
    private SourceLine lineOf(String table, String key) {
        int start = table == null ? 0 : Math.max(0, text.indexOf("[" + table + "]"));
        Matcher match = Pattern.compile("(?m)^[ \\t\\[\"']*(\\w+\\.[\"']?)?" + Pattern.quote(key) + "[\"' \\t]*[=\\].]")
                .matcher(text);
        return new SourceLine(
                file.toString(),
                match.find(start) ? (int) text.substring(0, match.end()).lines().count() : 0);
    }

    private static String text(Object given) {
        return as(String.class, "text in quotes", given);
    }

    private static double number(Object given, String unit, double least, double most) {
        double number = as(Number.class, "a number, without quotes", given).doubleValue();
        if (Double.isNaN(number) || number < least || number > most) {
            throw new AmalgamException("it is " + given + ", but it must be from " + Numbers.text(least) + " to "
                    + Numbers.text(most) + " " + unit);
        }
        return number;
    }

    private static String choice(Object given, String... choices) {
        return Stream.of(choices)
                .filter(text(given)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new AmalgamException(
                        "it is '" + given + "', but it must be one of: " + String.join(", ", choices)));
    }

    private static <T> T as(Class<T> type, String wanted, Object given) {
        if (!type.isInstance(given)) {
            throw new AmalgamException(
                    "it is " + (given instanceof String ? "'" + given + "'" : given) + ", but it must be " + wanted);
        }
        return type.cast(given);
    }
}
