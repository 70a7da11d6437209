package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Word;
import amalgam.internal.support.Doc;
import amalgam.material.Material;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;

@Doc("Materials")
final class MaterialWords {
    private MaterialWords() {}

    record MaterialOptions(
            @Option(doc = "What it is called.") String name,

            @Option(doc = "A material, or its name, that gives all that is not set here.")
            Object base,

            @Option(doc = "Its density in g/cm³.") Double density,
            @Option(doc = "Young's modulus in GPa.") Double youngsModulus,
            @Option(doc = "Poisson's ratio.") Double poissonRatio,
            @Option(doc = "Its yield strength in MPa.") Double yieldStrength,
            @Option(doc = "Its tensile strength in MPa.") Double tensileStrength,

            @Option(doc = "Its thermal conductivity in W/(m·K).")
            Double thermalConductivity,

            @Option(doc = "Its linear thermal expansion in µm/(m·K).")
            Double thermalExpansion,

            @Option(doc = "Its specific heat in J/(kg·K).") Double specificHeat,
            @Option(doc = "Where it starts to melt, in °C.") Double meltingPoint,

            @Option(doc = "A chemical formula, such as 'Al2O3' or '(C3H4O2)n'.")
            String formula,

            @Option(doc = "Where the figures come from: a text, or a map of texts by figure.")
            Object source,

            @Option(doc = "'#4A4A4A', a CSS name, or linear [red, green, blue].")
            Object color,

            @Option(doc = "How metallic it looks, from 0 to 1.")
            Double metalness,

            @Option(doc = "From 0, polished, to 1, matt.") Double roughness,

            @Option(doc = "How much light passes through it, as through glass, from 0 to 1.")
            Double transmission,

            @Option(doc = "From 0, invisible, to 1; it counts only if the material is transparent.")
            Double opacity,

            @Option(doc = "Its index of refraction.") Double ior,

            @Option(doc = "How much clear lacquer covers it, from 0 to 1.")
            Double clearcoat,

            @Option(doc = "The roughness of that lacquer.") Double clearcoatRoughness,

            @Option(doc = "Whether its opacity lets things show through.")
            Boolean transparent,

            @Option(doc = "The colour of the light that it gives off.")
            Object emissive,

            @Option(doc = "Multiplies that light.") Double emissiveIntensity,

            @Option(doc = "The picture file of its colour map.")
            Object map,

            @Option(doc = "The picture file of its normal map.")
            Object normalMap,

            @Option(doc = "The picture file of its roughness map.")
            Object roughnessMap,

            @Option(doc = "The picture file of its metalness map.")
            Object metalnessMap,

            @Option(doc = "The picture file of its ambient occlusion map.")
            Object aoMap,

            @Option(doc = "The length after which its textures repeat; 100 mm unless set.")
            Double textureSize,

            @Option(
                    doc =
                            "A richer appearance, which wins over the options: a map, a JSON file, or an object with one method that gives a map.")
            Object pbrSource)
            implements Options {}

    @Word(
            doc = "Looks a material up by name, defines one from options, or, given both, derives one from another.",
            example = "box(20, 20, 5).withMaterial(material('PLA', color: 'orange'))")
    static Material material(@Omittable Object material, MaterialOptions options) {
        Map<String, Object> properties = new LinkedHashMap<>();
        try {
            for (RecordComponent option : MaterialOptions.class.getRecordComponents()) {
                properties.put(option.getName(), option.getAccessor().invoke(options));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        if (material != null && properties.put("base", material) != null) {
            throw new AmalgamException("material: the first argument is the base already; leave out base:");
        }
        return Material.of(properties);
    }
}
