package amalgam.internal.format.gltf;

import amalgam.internal.material.Texture;
import amalgam.internal.support.Json;
import amalgam.material.Color;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialNormalTextureInfo;
import de.javagl.jgltf.impl.v2.MaterialOcclusionTextureInfo;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.TextureInfo;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Turns one appearance, by Three.js's names, into a glTF material. */
final class MaterialMapping {
    private static final int DOUBLE_SIDE = 2;

    private final Map<String, Object> values;
    private final amalgam.material.Material source;
    private final ToIntFunction<Texture> store;
    private final Material made = new Material();
    private boolean needsCoordinates;
    private boolean needsTangents;

    /** The source, which has the pictures, is null if the values name none. */
    MaterialMapping(Map<String, Object> values, amalgam.material.Material source, ToIntFunction<Texture> store) {
        this.values = values;
        this.source = source;
        this.store = store;
    }

    /** With a colour, unless that is null, in place of its own. A face that bounds no solid is open. */
    Material material(Color color, boolean open) {
        surface(color);
        relief();
        glow();
        Object side = values.get("side");
        if (open || side instanceof Number number && number.intValue() == DOUBLE_SIDE || "DoubleSide".equals(side)) {
            made.setDoubleSided(true);
        }
        depth();
        layers();
        return made;
    }

    boolean needsCoordinates() {
        return needsCoordinates;
    }

    boolean needsTangents() {
        return needsTangents;
    }

    private void surface(Color color) {
        float[] light = light(color == null ? values.getOrDefault("color", "#FFF") : color.toString(), 1);
        boolean ownAlpha = color != null && color.alpha() < 255;
        MaterialPbrMetallicRoughness pbr = new MaterialPbrMetallicRoughness();
        pbr.setBaseColorFactor(
                new float[] {light[0], light[1], light[2], ownAlpha ? color.alpha() / 255f : number("opacity", 1)});
        pbr.setBaseColorTexture(refer(new TextureInfo(), texture("map")));
        pbr.setMetallicFactor(number("metalness", 0));
        pbr.setRoughnessFactor(number("roughness", 1));
        Texture roughness = texture("roughnessMap");
        Texture metalness = texture("metalnessMap");
        // Where metalness is 0, it does not matter what the blue of a roughness map is.
        boolean fits = Objects.equals(roughness, metalness) || metalness == null && !values.containsKey("metalness");
        pbr.setMetallicRoughnessTexture(
                refer(new TextureInfo(), fits ? roughness : Texture.merged(roughness, metalness)));
        made.setPbrMetallicRoughness(pbr);
        if (ownAlpha || values.containsKey("transparent")) {
            made.setAlphaMode("BLEND");
        } else if (values.containsKey("alphaTest")) {
            made.setAlphaMode("MASK");
            made.setAlphaCutoff(number("alphaTest", 0));
        }
    }

    private void relief() {
        if (values.containsKey("normalMap")) {
            needsTangents = true;
            made.setNormalTexture(refer(new MaterialNormalTextureInfo(), texture("normalMap")));
            made.getNormalTexture().setScale(number("normalScale", 1));
        }
        if (values.containsKey("aoMap")) {
            made.setOcclusionTexture(refer(new MaterialOcclusionTextureInfo(), texture("aoMap")));
            made.getOcclusionTexture().setStrength(Math.min(1, number("aoMapIntensity", 1)));
        }
    }

    private void glow() {
        if (values.containsKey("emissive") || values.containsKey("emissiveMap")) {
            float[] light = light(values.getOrDefault("emissive", "#FFF"), Float.MAX_VALUE);
            float peak = Math.max(1, Math.max(light[0], Math.max(light[1], light[2])));
            made.setEmissiveFactor(new float[] {light[0] / peak, light[1] / peak, light[2] / peak});
            made.setEmissiveTexture(refer(new TextureInfo(), texture("emissiveMap")));
            float strength = peak * number("emissiveIntensity", 1);
            extend(strength != 1, "emissive_strength", () -> Json.object("emissiveStrength", strength));
        }
    }

    /** What happens to light inside the body. */
    private void depth() {
        boolean clear = values.containsKey("transmission");
        boolean thick = clear && values.containsKey("thickness") && made.isDoubleSided() == null;
        float distance = number("attenuationDistance", 0) * (float) AxisConversion.METRES;
        extend(values.containsKey("ior"), "ior", () -> Json.object("ior", number("ior", 0)));
        extend(
                clear,
                "transmission",
                () -> Json.object(
                        "transmissionFactor", number("transmission", 0),
                        "transmissionTexture", reference("transmissionMap")));
        extend(
                thick,
                "volume",
                () -> Json.object(
                        "thicknessFactor",
                        number("thickness", 0) * (float) AxisConversion.METRES,
                        "thicknessTexture",
                        reference("thicknessMap"),
                        "attenuationColor",
                        light(values.getOrDefault("attenuationColor", "#FFF"), 1),
                        "attenuationDistance",
                        distance > 0 ? distance : null));
        extend(
                thick && values.containsKey("dispersion"),
                "dispersion",
                () -> Json.object("dispersion", number("dispersion", 0)));
    }

    /** What lies on the surface. */
    private void layers() {
        boolean coated = values.containsKey("clearcoat");
        boolean brushed = values.containsKey("anisotropy");
        needsTangents |= brushed || coated && values.containsKey("clearcoatNormalMap");
        extend(
                coated,
                "clearcoat",
                () -> Json.object(
                        "clearcoatFactor", number("clearcoat", 0),
                        "clearcoatTexture", reference("clearcoatMap"),
                        "clearcoatRoughnessFactor", number("clearcoatRoughness", 0),
                        "clearcoatRoughnessTexture", reference("clearcoatRoughnessMap"),
                        "clearcoatNormalTexture", reference("clearcoatNormalMap")));
        extend(
                brushed,
                "anisotropy",
                () -> Json.object(
                        "anisotropyStrength", number("anisotropy", 0),
                        "anisotropyRotation", number("anisotropyRotation", 0),
                        "anisotropyTexture", reference("anisotropyMap")));
        extend(
                values.containsKey("sheen"),
                "sheen",
                () -> Json.object(
                        "sheenColorFactor", sheen(),
                        "sheenColorTexture", reference("sheenColorMap"),
                        "sheenRoughnessFactor", number("sheenRoughness", 1),
                        "sheenRoughnessTexture", reference("sheenRoughnessMap")));
        extend(
                values.containsKey("iridescence"),
                "iridescence",
                () -> Json.object(
                        "iridescenceFactor", number("iridescence", 0),
                        "iridescenceTexture", reference("iridescenceMap"),
                        "iridescenceIor", number("iridescenceIOR", 1.3f),
                        "iridescenceThicknessMaximum", filmThickness()));
        extend(
                values.keySet().stream().anyMatch(key -> key.startsWith("specular")),
                "specular",
                () -> Json.object(
                        "specularFactor", Math.min(1, number("specularIntensity", 1)),
                        "specularTexture", reference("specularIntensityMap"),
                        "specularColorFactor", light(values.getOrDefault("specularColor", "#FFF"), Float.MAX_VALUE),
                        "specularColorTexture", reference("specularColorMap")));
    }

    /** glTF has no strength for it, only a colour. */
    private float[] sheen() {
        float[] light = light(values.getOrDefault("sheenColor", "#FFF"), 1);
        float strength = number("sheen", 0);
        return new float[] {light[0] * strength, light[1] * strength, light[2] * strength};
    }

    private Float filmThickness() {
        List<?> range = Json.asArray(values.get("iridescenceThicknessRange"));
        return range.size() == 2 && range.get(1) instanceof Number most ? Math.max(0, most.floatValue()) : null;
    }

    private void extend(boolean wanted, String name, Supplier<Map<String, Object>> properties) {
        if (wanted) {
            Map<String, Object> set = properties.get();
            set.values().removeIf(Objects::isNull);
            made.addExtensions("KHR_materials_" + name, set);
        }
    }

    /** Of a pair, such as normalScale, the first. */
    private float number(String key, float usual) {
        Object value = values.get(key) instanceof List<?> pair && !pair.isEmpty() ? pair.get(0) : values.get(key);
        return value instanceof Number number ? number.floatValue() : usual;
    }

    private static float[] light(Object color, float most) {
        double[] linear = color instanceof List<?> channels
                ? channels.stream().mapToDouble(Double.class::cast).toArray()
                : Color.of(color.toString()).toLinear();
        return new float[] {
            (float) Math.min(most, linear[0]), (float) Math.min(most, linear[1]), (float) Math.min(most, linear[2])
        };
    }

    private Texture texture(String key) {
        return values.containsKey(key)
                ? Texture.of("in " + key + " of '" + source.getName() + "'", source.texture(key))
                : null;
    }

    private TextureInfo reference(String key) {
        return refer(new TextureInfo(), texture(key));
    }

    private <T extends TextureInfo> T refer(T info, Texture texture) {
        if (texture == null) {
            return null;
        }
        needsCoordinates = true;
        info.setIndex(store.applyAsInt(texture));
        return info;
    }
}
