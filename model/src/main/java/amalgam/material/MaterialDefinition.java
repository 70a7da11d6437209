package amalgam.material;

import amalgam.error.AmalgamException;
import amalgam.internal.material.Formula;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Suggestions;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Derives a material from a base, which may be a bare label, and the fields that override it. */
final class MaterialDefinition {
    private static final String FORMULA = "formula";
    private static final String SOURCE = "source";
    private static final String TEXTURE_SIZE = "textureSize";

    private static final List<String> KEYS = Stream.of(
                    Stream.of("name", "base", FORMULA, SOURCE, TEXTURE_SIZE, PbrSources.KEY),
                    Stream.of(PhysicalProperty.values()).map(PhysicalProperty::key),
                    Appearance.PLAIN.stream())
            .flatMap(keys -> keys)
            .toList();

    private MaterialDefinition() {}

    static Material of(String name, Material base, Fields fields) {
        for (String key : fields.values().keySet()) {
            if (!KEYS.contains(key)) {
                throw new AmalgamException(
                        fields.subject() + ": there is no property '" + key + "'" + Suggestions.hint(key, KEYS));
            }
        }
        Map<PhysicalProperty, Double> figures = new EnumMap<>(PhysicalProperty.class);
        figures.putAll(base.physics().figures());
        Map<String, String> sources = new LinkedHashMap<>(base.physics().sources());
        for (PhysicalProperty figure : PhysicalProperty.values()) {
            if (fields.has(figure.key())) {
                figures.put(figure, figure.checked(fields));
                sources.compute(figure.key(), (key, former) -> sourceOf(key, fields));
            }
        }
        String formula = fields.has(FORMULA) ? fields.text(FORMULA) : base.getFormula();
        Double molarMass = formula == null ? null : Formula.molarMass(fields.subject(), formula);
        return new Material(
                name,
                new Material.Physics(figures, sources, formula, molarMass),
                appearance(base.appearance(), fields),
                fields.has(TEXTURE_SIZE)
                        ? fields.number(TEXTURE_SIZE, Checks.SMALLEST, Checks.LARGEST)
                        : base.getTextureSize());
    }

    /** One text for all figures, or a table by figure whose entry "all" stands for the rest. */
    private static String sourceOf(String key, Fields fields) {
        if (fields.values().get(SOURCE) instanceof Map<?, ?> table) {
            Fields sources = Fields.of(fields.subject() + ": " + SOURCE, table, fields.files());
            return sources.has(key) ? sources.text(key) : sources.has("all") ? sources.text("all") : null;
        }
        return fields.has(SOURCE) ? fields.text(SOURCE) : null;
    }

    private static Appearance appearance(Appearance inherited, Fields fields) {
        Appearance own = Appearance.NONE.with(fields, Appearance.PLAIN);
        if (fields.has(PbrSources.KEY)) {
            own = own.with(PbrSources.read(fields));
        }
        Appearance all = (own.textures().containsKey("map") ? inherited.withoutColor() : inherited).with(own);
        if (own.number("opacity") < 1 && !all.values().containsKey("transparent")) {
            Evaluation.current()
                    .warn(fields.subject() + ": opacity shows only with transparent set to true, as in Three.js");
        }
        return all;
    }
}
