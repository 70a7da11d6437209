package amalgam.material;

import amalgam.error.AmalgamException;
import amalgam.internal.material.Srgb;
import amalgam.internal.material.Texture;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.UserFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a material looks, by the names of Three.js's MeshPhysicalMaterial.
 *
 * @param values a colour is CSS text or a list of three linear channels, and a map is the path or the URI as written
 */
record Appearance(Map<String, Object> values, Map<String, Texture> textures) {
    static final Appearance NONE = new Appearance(Map.of(), Map.of());

    /** What may be given directly. All else comes through a {@link PbrSource}. */
    static final List<String> PLAIN = List.of(
            "color",
            "metalness",
            "roughness",
            "transmission",
            "opacity",
            "transparent",
            "emissive",
            "emissiveIntensity",
            "ior",
            "clearcoat",
            "clearcoatRoughness",
            "map",
            "normalMap",
            "roughnessMap",
            "metalnessMap",
            "aoMap");

    private record NumberRange(double byDefault, double min, double max) {}

    private static final NumberRange OFF = new NumberRange(0, 0, 1);
    private static final NumberRange FULL = new NumberRange(1, 0, 1);
    private static final NumberRange LENGTH = new NumberRange(0, 0, Double.MAX_VALUE);
    private static final Map<String, NumberRange> NUMBERS = Map.ofEntries(
            Map.entry("metalness", OFF),
            Map.entry("roughness", FULL),
            Map.entry("transmission", OFF),
            Map.entry("opacity", FULL),
            Map.entry("alphaTest", OFF),
            Map.entry("emissiveIntensity", new NumberRange(1, 0, Double.MAX_VALUE)),
            Map.entry("ior", new NumberRange(1.5, 1, 5)),
            Map.entry("clearcoat", OFF),
            Map.entry("clearcoatRoughness", OFF),
            Map.entry("aoMapIntensity", new NumberRange(1, 0, Double.MAX_VALUE)),
            Map.entry("sheen", OFF),
            Map.entry("sheenRoughness", FULL),
            Map.entry("specularIntensity", new NumberRange(1, 0, Double.MAX_VALUE)),
            Map.entry("iridescence", OFF),
            Map.entry("iridescenceIOR", new NumberRange(1.3, 1, 5)),
            Map.entry("anisotropy", OFF),
            Map.entry("anisotropyRotation", new NumberRange(0, -1000, 1000)),
            Map.entry("thickness", LENGTH),
            Map.entry("dispersion", LENGTH),
            Map.entry("attenuationDistance", new NumberRange(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY)));

    /** The default of each colour, as a grey level. */
    private static final Map<String, Integer> COLORS =
            Map.of("color", 255, "emissive", 0, "sheenColor", 0, "specularColor", 255, "attenuationColor", 255);

    /** With the fields in place of its own values. */
    Appearance with(Fields fields, Collection<String> keys) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        Map<String, Texture> pictures = new HashMap<>(textures);
        for (String key : keys) {
            if (!fields.has(key)) {
                continue;
            }
            if ("map".equals(key) || key.endsWith("Map")) {
                pictures.put(key, texture(fields, key));
                changed.put(key, fields.values().get(key).toString());
            } else {
                changed.put(key, value(fields, key));
            }
        }
        // Three.js has no alpha in a colour.
        if (changed.get("color") instanceof String text && Color.of(text).alpha() < 255) {
            Color color = Color.of(text);
            changed.put("color", new Color(color.red(), color.green(), color.blue(), 255).toString());
            changed.put("opacity", color.alpha() / 255.0);
            changed.put("transparent", true);
        }
        return new Appearance(changed, pictures);
    }

    Appearance with(Appearance other) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        Map<String, Texture> pictures = new HashMap<>(textures);
        changed.putAll(other.values);
        pictures.putAll(other.textures);
        return new Appearance(changed, pictures);
    }

    /** For a material that brings a colour map, which its base's colour would tint. */
    Appearance withoutColor() {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.remove("color");
        return new Appearance(changed, textures);
    }

    /** A map of metalness would be multiplied by Three.js's default of 0, and so do nothing. */
    double number(String key) {
        double byDefault =
                "metalness".equals(key) && textures.containsKey("metalnessMap") ? 1 : NUMBERS.get(key).byDefault;
        return (Double) values.getOrDefault(key, byDefault);
    }

    boolean isTransparent() {
        return Boolean.TRUE.equals(values.get("transparent"));
    }

    Map<String, Object> withoutDefaults() {
        Map<String, Object> set = new LinkedHashMap<>(values);
        if (textures.containsKey("metalnessMap")) {
            set.put("metalness", number("metalness"));
        }
        set.entrySet().removeIf(entry -> isDefault(entry.getKey(), entry.getValue()));
        return set;
    }

    /** The colour times the mean of the colour map; null with neither. */
    Color color() {
        Texture map = textures.get("map");
        if (map == null && !values.containsKey("color")) {
            return null;
        }
        double[] linear = linear(values.getOrDefault("color", "#FFF"));
        double[] mean = map == null ? new double[] {1, 1, 1} : map.average();
        Arrays.setAll(linear, i -> linear[i] * mean[i]);
        return colorOf(linear, isTransparent() ? (int) Math.round(255 * number("opacity")) : 255);
    }

    Color emissive() {
        return colorOf(linear(values.getOrDefault("emissive", "#000")), 255);
    }

    private static Color colorOf(double[] linear, int alpha) {
        return new Color(Srgb.fromLinear(linear[0]), Srgb.fromLinear(linear[1]), Srgb.fromLinear(linear[2]), alpha);
    }

    private static double[] linear(Object color) {
        return color instanceof List<?> channels
                ? channels.stream().mapToDouble(Double.class::cast).toArray()
                : Color.of((String) color).toLinear();
    }

    private static boolean isDefault(String key, Object value) {
        if (COLORS.containsKey(key)) {
            return Arrays.stream(linear(value)).allMatch(linear -> linear == Srgb.toLinear(COLORS.get(key)));
        }
        return NUMBERS.containsKey(key)
                ? (Double) value == NUMBERS.get(key).byDefault
                : "transparent".equals(key) && Boolean.FALSE.equals(value);
    }

    private static Object value(Fields fields, String key) {
        Object value = fields.values().get(key);
        if (NUMBERS.containsKey(key)) {
            return fields.number(key, NUMBERS.get(key).min, NUMBERS.get(key).max);
        }
        if ("transparent".equals(key) && !(value instanceof Boolean)) {
            throw fields.refuse(key, "true or false");
        }
        return COLORS.containsKey(key) ? color(fields, key) : value;
    }

    private static Object color(Fields fields, String key) {
        Object value = fields.values().get(key);
        if (value instanceof String || value instanceof Color) {
            try {
                Color.of(value.toString());
            } catch (AmalgamException e) {
                throw new AmalgamException(fields.subject() + ": " + key + ": " + e.getMessage(), e);
            }
            return value.toString();
        }
        if (value instanceof Integer hex && hex >= 0 && hex <= 0xFFFFFF) {
            return new Color(hex >> 16, hex >> 8 & 0xFF, hex & 0xFF, 255).toString();
        }
        if (value instanceof List<?> channels
                && (channels.size() == 3 || channels.size() == 4)
                && channels.stream()
                        .allMatch(each -> each instanceof Number linear && isChannel(key, linear.doubleValue()))) {
            return channels.stream()
                    .limit(3)
                    .map(each -> ((Number) each).doubleValue())
                    .toList();
        }
        throw fields.refuse(key, "a colour: '#4A4A4A', a CSS name, or linear [red, green, blue], each from 0 to 1");
    }

    /** Measured metals reflect a little more than 1 in some channels, and emission has no upper limit. */
    private static boolean isChannel(String key, double linear) {
        return linear >= 0 && linear <= ("emissive".equals(key) ? Float.MAX_VALUE : 2);
    }

    private static Texture texture(Fields fields, String key) {
        if (fields.values().get(key) instanceof String uri && uri.startsWith("data:")) {
            try {
                return Texture.of("in " + key, Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
            } catch (IllegalArgumentException e) {
                throw new AmalgamException(fields.subject() + ": the data in " + key + " is not Base64", e);
            }
        }
        Path file = fields.file(key);
        return Texture.of(FileErrors.shown(file), UserFiles.bytes(file, Texture.MAX_MEGABYTES));
    }
}
