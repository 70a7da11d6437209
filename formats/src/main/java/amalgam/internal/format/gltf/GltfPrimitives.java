package amalgam.internal.format.gltf;

import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.MeshImport.Patch;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.material.Srgb;
import amalgam.internal.math.Affine;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.Points;
import amalgam.material.Color;
import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.GltfConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the triangles and the colours of a glTF file's meshes. */
final class GltfPrimitives {
    private final SourceFile source;
    private final GltfFile file;
    private long triangles;

    GltfPrimitives(SourceFile source, GltfFile file) {
        this.source = source;
        this.file = file;
    }

    /** A patch for each primitive that has triangles, mapped. */
    List<Patch> patches(JsonNode mesh, String name, Affine map) {
        List<Patch> patches = new ArrayList<>();
        // Primitives often share one long list of positions.
        Map<JsonNode, double[]> positions = new HashMap<>();
        for (JsonNode primitive : mesh.path("primitives")) {
            int mode = primitive.path("mode").asInt(GltfConstants.GL_TRIANGLES);
            JsonNode position = primitive.path("attributes").path("POSITION");
            if (mode < GltfConstants.GL_TRIANGLES || position.isMissingNode()) {
                source.warn("left out its points and lines; only triangles are read");
                continue;
            }
            if (primitive.has("targets")) {
                source.warn("left out its morph targets");
            }
            int[] corners = corners(primitive, mode, Accessors.count(file.get("accessors", position)));
            Mesh own = new Mesh(positions.computeIfAbsent(position, key -> points(key, map)), corners);
            patches.add(new Patch(name, name, color(primitive), map.determinant() < 0 ? own.reversed() : own));
        }
        return patches;
    }

    private double[] points(JsonNode accessor, Affine map) {
        double[] points =
                Points.transformed(Accessors.numbers(file, file.get("accessors", accessor), 3), map.toMatrix());
        if (!Double.isFinite(Points.radius(points))) {
            throw SourceFile.damaged("a mesh has a coordinate that is not a finite number");
        }
        return points;
    }

    private int[] corners(JsonNode primitive, int mode, int pointCount) {
        JsonNode indexed = primitive.has("indices") ? file.get("accessors", primitive.path("indices")) : null;
        int count = indexed == null ? pointCount : Accessors.count(indexed);
        int own = mode == GltfConstants.GL_TRIANGLES ? count / 3 : Math.max(0, count - 2);
        triangles += own;
        MeshImport.requireWithinLimit(triangles);
        double[] indices = indexed == null ? null : Accessors.numbers(file, indexed, 1);
        int[] corners = new int[3 * own];
        Arrays.setAll(corners, corner -> {
            int place = place(mode, corner / 3, corner % 3);
            return indices == null ? place : Accessors.index(indices[place], pointCount);
        });
        return corners;
    }

    /** Where a corner of a triangle is among the indices. Every other triangle of a strip runs backwards. */
    private static int place(int mode, int triangle, int corner) {
        return switch (mode) {
            case GltfConstants.GL_TRIANGLE_STRIP -> triangle + (triangle % 2 == 0 ? corner : 2 - corner);
            case GltfConstants.GL_TRIANGLE_FAN -> corner == 0 ? 0 : triangle + corner;
            default -> 3 * triangle + corner;
        };
    }

    /** The base colour, or null. Under a texture it is only a factor, and so no colour. */
    private Color color(JsonNode primitive) {
        if (!primitive.has("material")) {
            return null;
        }
        JsonNode material = file.get("materials", primitive.path("material"));
        JsonNode surface = material.path("pbrMetallicRoughness");
        JsonNode factor = surface.path("baseColorFactor");
        if (surface.has("baseColorTexture")
                || surface.isMissingNode()
                || primitive.path("attributes").has("COLOR_0") && factor.isMissingNode()) {
            return null;
        }
        boolean blended = "BLEND".equals(material.path("alphaMode").asText());
        return new Color(
                Srgb.fromLinear(share(factor, 0)),
                Srgb.fromLinear(share(factor, 1)),
                Srgb.fromLinear(share(factor, 2)),
                (int) Math.round(255 * (blended ? share(factor, 3) : 1)));
    }

    private static double share(JsonNode factor, int channel) {
        return Math.max(0, Math.min(1, factor.path(channel).asDouble(1)));
    }
}
