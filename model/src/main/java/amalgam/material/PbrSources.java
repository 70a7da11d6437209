package amalgam.material;

import amalgam.error.AmalgamException;
import amalgam.internal.material.Texture;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import amalgam.internal.support.UserFiles;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads whatever was given as {@code pbrSource}. */
final class PbrSources {
    static final String KEY = "pbrSource";

    /** Three.js's keys for those textures of a nested source whose key is not their name plus "Map". */
    private static final Map<String, String> MAPS = Map.of(
            "color",
            "map",
            "baseColor",
            "map",
            "albedo",
            "map",
            "map",
            "map",
            "occlusion",
            "aoMap",
            "opacity",
            "alphaMap");

    private PbrSources() {}

    static Appearance read(Fields fields) {
        Object source = fields.values().get(KEY);
        if (source instanceof Material material) {
            return material.appearance();
        }
        if (source instanceof String || source instanceof Path || source instanceof File) {
            Path file = fields.file(KEY);
            String text = UserFiles.text(UserFiles.bytes(file, Texture.MAX_MEGABYTES));
            String shown = FileErrors.shown(file);
            if (Json.parse(text, file.toString()) instanceof Map<?, ?> map) {
                return of(Fields.of(
                        fields.subject() + ": " + shown,
                        map,
                        path -> PortablePaths.find(file.resolveSibling(""), path)));
            }
            throw new AmalgamException(
                    fields.subject() + ": " + shown + " must hold a JSON object, such as {\"roughness\": 0.5}");
        }
        if ((source instanceof Map ? source : supplied(source)) instanceof Map<?, ?> map) {
            return of(Fields.of(fields.subject() + ": " + KEY, map, fields.files()));
        }
        throw fields.refuse(
                KEY, "a map, the path of a JSON file, or an object of an interface whose one method gives a map");
    }

    private static Appearance of(Fields source) {
        Object values = source.values().get("values");
        Object textures = source.values().get("textures");
        Fields flat = source;
        if (values instanceof Map || textures instanceof Map) {
            Map<Object, Object> all = new LinkedHashMap<>(Json.asObject(values));
            Fields.of(source.subject(), Json.asObject(textures), source.files())
                    .values()
                    .forEach((name, picture) ->
                            all.put(MAPS.getOrDefault(name, name.endsWith("Map") ? name : name + "Map"), picture));
            flat = Fields.of(source.subject(), all, source.files());
        }
        return Appearance.NONE.with(flat, flat.values().keySet());
    }

    /** What the source's one method gives, or null if it has no such method. */
    private static Object supplied(Object source) {
        if (source instanceof PbrSource known) {
            return known.toThreeJs();
        }
        Method method = Stream.<Class<?>>iterate(source.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getInterfaces()))
                .map(type -> Stream.of(type.getMethods())
                        .filter(each -> Modifier.isAbstract(each.getModifiers()))
                        .toList())
                .filter(methods -> methods.size() == 1)
                .map(methods -> methods.get(0))
                .filter(only -> only.getParameterCount() == 0 && givesMap(only) && only.trySetAccessible())
                .findFirst()
                .orElse(null);
        try {
            return method == null ? null : method.invoke(source);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException failure
                    ? failure
                    : new AmalgamException("material: " + KEY + " failed: " + e.getCause(), e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean givesMap(Method method) {
        return method.getReturnType() == Object.class || Map.class.isAssignableFrom(method.getReturnType());
    }
}
