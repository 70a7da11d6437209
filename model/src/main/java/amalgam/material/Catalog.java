package amalgam.material;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.Suggestions;
import amalgam.internal.support.Toml;
import amalgam.internal.support.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The named materials: those that ship, overridden by those in the project's materials.toml. */
final class Catalog {
    private static final String FILE = "materials.toml";
    private static final String ALIASES = "aliases";
    private static final int MAX_BASES = 100;

    private final Path file;
    private final Catalog below;
    private final Map<String, Object> tables;

    /** The name of each table, by the plain form of that name and of its aliases. */
    private final Map<String, String> tableNames = new HashMap<>();

    private final Set<String> names = new TreeSet<>();
    private final Map<String, Material> made = new HashMap<>();
    private final Set<String> making = new LinkedHashSet<>();

    private Catalog(Path file, String text, Catalog below) {
        this.file = file;
        this.below = below;
        tables = text.isBlank() ? Map.of() : Toml.parse(text, file.toString());
        if (below != null) {
            names.addAll(below.names);
        }
        tables.forEach((name, table) -> {
            if (!(table instanceof Map)) {
                throw blamed(new AmalgamException("'" + name + "' stands outside any material; put it under a"
                        + " heading with the material's name, such as [PLA]"));
            }
            // A change to a shipped material applies under its name and all its aliases.
            Optional<Material> shipped = below == null ? Optional.empty() : below.find(name);
            Set<String> called = new LinkedHashSet<>(List.of(name));
            shipped.ifPresent(material -> called.addAll(below.namesOf(material.getName())));
            Json.asArray(Json.asObject(table).get(ALIASES)).forEach(alias -> called.add(String.valueOf(alias)));
            called.forEach(each -> tableNames.putIfAbsent(plain(each), name));
            tableNames.put(plain(name), name);
            names.addAll(called);
        });
    }

    /** Read once in an evaluation. */
    static Catalog current() {
        Evaluation evaluation = Evaluation.current();
        return evaluation.state(Catalog.class, () -> {
            Path file = evaluation.projectRoot().resolve(FILE);
            evaluation.dependsOn(file);
            return new Catalog(file, Files.exists(file) ? UserFiles.input(file) : "", Shipped.CATALOG);
        });
    }

    Set<String> names() {
        return names;
    }

    synchronized Optional<Material> find(String name) {
        String table = tableNames.get(plain(name));
        if (table == null) {
            return below == null ? Optional.empty() : below.find(name);
        }
        if (!made.containsKey(table)) {
            try {
                made.put(table, make(table));
            } catch (AmalgamException e) {
                throw blamed(e);
            } finally {
                making.remove(table);
            }
        }
        return Optional.of(made.get(table));
    }

    Material require(String subject, String name) {
        return find(name)
                .orElseThrow(
                        () -> new AmalgamException(subject + ": there is no material '" + name + "'" + hint(name)));
    }

    String hint(String name) {
        return Suggestions.nearest(name, names)
                .map(nearest -> "; did you mean '" + nearest + "'?")
                .orElse("; define it with material(name:, density:), or in " + FILE);
    }

    private Material make(String name) {
        String subject = "material '" + name + "'";
        if (!making.add(name) || making.size() > MAX_BASES) {
            throw new AmalgamException(subject + ": its chain of bases is circular or too long ("
                    + String.join(", then ", making) + "); take base out of one of them");
        }
        Fields fields = Fields.of(
                subject, Json.asObject(tables.get(name)), path -> PortablePaths.find(file.resolveSibling(""), path));
        fields.values().remove(ALIASES);
        String baseName = fields.has("base") ? fields.text("base") : name;
        Material base = Material.PLAIN;
        if (below != null && name.equals(tableNames.get(plain(baseName)))) {
            base = below.find(baseName).orElse(base);
        } else if (fields.has("base")) {
            base = require(subject, baseName);
        }
        return MaterialDefinition.of(fields.has("name") ? fields.text("name") : name, base, fields);
    }

    private List<String> namesOf(String table) {
        return names.stream()
                .filter(name -> table.equals(tableNames.get(plain(name))))
                .toList();
    }

    private AmalgamException blamed(AmalgamException failure) {
        return failure.at(new SourceLine(file.toString(), 0));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "").replace("aluminum", "aluminium");
    }

    private static final class Shipped {
        static final Catalog CATALOG;

        static {
            try (InputStream in = Catalog.class.getResourceAsStream(FILE)) {
                CATALOG = new Catalog(Path.of(FILE), UserFiles.text(in.readAllBytes()), null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
