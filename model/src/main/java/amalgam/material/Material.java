package amalgam.material;

import amalgam.error.AmalgamException;
import amalgam.internal.material.Texture;
import amalgam.internal.support.Evaluation;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What a shape is made of: its physics and its appearance. It never changes, and equals any that is defined alike. */
public final class Material implements PbrSource {
    /** The base of a material that has none. */
    static final Material PLAIN = new Material("", new Physics(Map.of(), Map.of(), null, null), Appearance.NONE, 100);

    record Physics(
            Map<PhysicalProperty, Double> figures, Map<String, String> sources, String formula, Double molarMass) {}

    private final String name;
    private final Physics physics;
    private final Appearance appearance;
    private final double textureSize;

    Material(String name, Physics physics, Appearance appearance, double textureSize) {
        this.name = name;
        this.physics = physics;
        this.appearance = appearance;
        this.textureSize = textureSize;
    }

    /**
     * A shipped material or one of the project's. Case, spaces and hyphens in the name do not count.
     *
     * @throws AmalgamException if there is none of that name
     */
    public static Material named(String name) {
        return Catalog.current().require("material", name);
    }

    /** The names and aliases of the shipped materials and the project's, in alphabetical order. */
    public static List<String> names() {
        return List.copyOf(Catalog.current().names());
    }

    /**
     * The material of this name; an unknown name is a plain label, and draws a warning.
     *
     * @throws AmalgamException if the name is blank
     */
    public static Material labelled(String name) {
        if (name == null || name.isBlank()) {
            throw new AmalgamException("withMaterial: the name is empty; give one such as 'PLA'");
        }
        Catalog catalog = Catalog.current();
        return catalog.find(name).orElseGet(() -> {
            Evaluation.current()
                    .warn("there is no material '" + name + "', so it is only a label, with no density"
                            + catalog.hint(name));
            return new Material(name, PLAIN.physics, PLAIN.appearance, PLAIN.textureSize);
        });
    }

    /**
     * A new material, from the properties that materials.toml takes. Its "base" may be a name or a material.
     *
     * @throws AmalgamException if a property is unknown or out of its range, or there is neither a name nor a base
     */
    public static Material of(Map<String, ?> properties) {
        Fields fields = Fields.of("material", properties, Evaluation.current()::resolve);
        Material base = PLAIN;
        if (fields.has("base")) {
            base = fields.values().get("base") instanceof Material given ? given : named(fields.text("base"));
        } else if (!fields.has("name")) {
            throw new AmalgamException("material: a name is needed; write material('PLA') to look one up,"
                    + " or material(name: 'Resin', density: 1.2) to define one");
        }
        return MaterialDefinition.of(fields.has("name") ? fields.text("name") : base.name, base, fields);
    }

    /** What it is called. */
    public String getName() {
        return name;
    }

    /** Its density in g/cm³, or null. */
    public Double getDensity() {
        return physics.figures.get(PhysicalProperty.DENSITY);
    }

    /** Young's modulus in GPa, or null. */
    public Double getYoungsModulus() {
        return physics.figures.get(PhysicalProperty.YOUNGS_MODULUS);
    }

    /** Poisson's ratio, or null. */
    public Double getPoissonRatio() {
        return physics.figures.get(PhysicalProperty.POISSON_RATIO);
    }

    /** Its yield strength in MPa, or null. */
    public Double getYieldStrength() {
        return physics.figures.get(PhysicalProperty.YIELD_STRENGTH);
    }

    /** Its tensile strength in MPa, or null. */
    public Double getTensileStrength() {
        return physics.figures.get(PhysicalProperty.TENSILE_STRENGTH);
    }

    /** Its thermal conductivity in W/(m·K), or null. */
    public Double getThermalConductivity() {
        return physics.figures.get(PhysicalProperty.THERMAL_CONDUCTIVITY);
    }

    /** Its linear thermal expansion in µm/(m·K), or null. */
    public Double getThermalExpansion() {
        return physics.figures.get(PhysicalProperty.THERMAL_EXPANSION);
    }

    /** Its specific heat in J/(kg·K), or null. */
    public Double getSpecificHeat() {
        return physics.figures.get(PhysicalProperty.SPECIFIC_HEAT);
    }

    /** Where it starts to melt, in °C, or null. */
    public Double getMeltingPoint() {
        return physics.figures.get(PhysicalProperty.MELTING_POINT);
    }

    /** Its chemical formula, or null. */
    public String getFormula() {
        return physics.formula;
    }

    /** The molar mass of its formula, or of a polymer's repeating unit, in g/mol; or null. */
    public Double getMolarMass() {
        return physics.molarMass;
    }

    /** Where each figure comes from, by the figure's name. */
    public Map<String, String> getSources() {
        return Collections.unmodifiableMap(physics.sources);
    }

    /** The one colour that stands for it: its colour times the mean of its colour map. Null with neither. */
    public Color getColor() {
        return appearance.color();
    }

    /** The colour of the light that it gives off. */
    public Color getEmissive() {
        return appearance.emissive();
    }

    /** How metallic it looks, from 0 to 1. */
    public double getMetalness() {
        return appearance.number("metalness");
    }

    /** From 0, polished, to 1, matt. */
    public double getRoughness() {
        return appearance.number("roughness");
    }

    /** How much light passes through it, as through glass, from 0 to 1. */
    public double getTransmission() {
        return appearance.number("transmission");
    }

    /** From 0, invisible, to 1; it counts only if the material is transparent. */
    public double getOpacity() {
        return appearance.number("opacity");
    }

    /** Its index of refraction. */
    public double getIor() {
        return appearance.number("ior");
    }

    /** How much clear lacquer covers it, from 0 to 1. */
    public double getClearcoat() {
        return appearance.number("clearcoat");
    }

    /** Whether its opacity lets things show through. */
    public boolean isTransparent() {
        return appearance.isTransparent();
    }

    /** The path of its colour map, or null. */
    public String getMap() {
        return (String) appearance.values().get("map");
    }

    /** The path of its normal map, or null. */
    public String getNormalMap() {
        return (String) appearance.values().get("normalMap");
    }

    /** The path of its roughness map, or null. */
    public String getRoughnessMap() {
        return (String) appearance.values().get("roughnessMap");
    }

    /** The path of its metalness map, or null. */
    public String getMetalnessMap() {
        return (String) appearance.values().get("metalnessMap");
    }

    /** The path of its ambient occlusion map, or null. */
    public String getAoMap() {
        return (String) appearance.values().get("aoMap");
    }

    /** The length in millimetres after which its textures repeat. */
    public double getTextureSize() {
        return textureSize;
    }

    /** The PNG or JPEG of one of its maps, such as 'normalMap'; or null. */
    public byte[] texture(String map) {
        Texture texture = appearance.textures().get(map);
        return texture == null ? null : texture.bytes();
    }

    /** Its appearance by the names of Three.js's MeshPhysicalMaterial, without the values that are its defaults. */
    @Override
    public Map<String, Object> toThreeJs() {
        return appearance.withoutDefaults();
    }

    Physics physics() {
        return physics;
    }

    Appearance appearance() {
        return appearance;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Material material
                && name.equals(material.name)
                && physics.equals(material.physics)
                && appearance.equals(material.appearance)
                && textureSize == material.textureSize;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
