package amalgam.internal.format.gltf;

import amalgam.internal.format.tree.Product;
import amalgam.internal.material.Texture;
import amalgam.material.Color;
import amalgam.material.Material;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Image;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The materials and textures of a file, each stored once. */
final class GltfMaterials {
    /** For a body with no appearance: a satin finish, which shows curvature better than a matt one. */
    private static final Map<String, Object> SATIN = Map.of("roughness", 0.6);

    /** A material by its index, and what it asks of a mesh. */
    record Look(int index, boolean needsCoordinates, boolean needsTangents) {}

    private final GlTF gltf;
    private final Storage storage;
    private final Map<List<Object>, Look> looks = new HashMap<>();
    private final Map<Texture, Integer> textures = new HashMap<>();

    GltfMaterials(GlTF gltf, Storage storage) {
        this.gltf = gltf;
        this.storage = storage;
    }

    /** A body's own colour takes the place of its material's, and tints its colour map. */
    Look surface(Product body, boolean open) {
        Material material = body.label().material();
        boolean materialColors = body.label().color() == null && material != null && material.getColor() != null;
        return look(material, materialColors ? null : body.color(), open);
    }

    Look plain(Color color) {
        return look(null, color, false);
    }

    private Look look(Material material, Color color, boolean open) {
        return looks.computeIfAbsent(Arrays.asList(material, color, open), key -> {
            Map<String, Object> values = material == null ? SATIN : material.toThreeJs();
            MaterialMapping translation = new MaterialMapping(values, material, this::indexOf);
            de.javagl.jgltf.impl.v2.Material made = translation.material(color, open);
            made.setName(material == null ? color.toString() : material.getName());
            for (String extension : made.getExtensions() == null
                    ? Set.<String>of()
                    : made.getExtensions().keySet()) {
                if (gltf.getExtensionsUsed() == null
                        || !gltf.getExtensionsUsed().contains(extension)) {
                    gltf.addExtensionsUsed(extension);
                }
            }
            return new Look(
                    Storage.append(gltf.getMaterials(), gltf::setMaterials, made),
                    translation.needsCoordinates(),
                    translation.needsTangents());
        });
    }

    /** With no sampler, a texture repeats. */
    private int indexOf(Texture texture) {
        return textures.computeIfAbsent(texture, key -> {
            Image image = new Image();
            image.setMimeType(texture.mediaType());
            image.setBufferView(storage.view(texture.bytes(), null));
            de.javagl.jgltf.impl.v2.Texture entry = new de.javagl.jgltf.impl.v2.Texture();
            entry.setSource(Storage.append(gltf.getImages(), gltf::setImages, image));
            return Storage.append(gltf.getTextures(), gltf::setTextures, entry);
        });
    }
}
