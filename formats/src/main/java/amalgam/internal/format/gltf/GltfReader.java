package amalgam.internal.format.gltf;

import static amalgam.internal.ops.topology.ShapeQueries.vector;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.MeshImport.Patch;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.math.Affine;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the scene of a glTF 2 file, as it stands before any animation, and turns it from Y up to Z up. */
public final class GltfReader {
    /** Required extensions that only change how a surface looks, or that {@link Accessors} covers. */
    private static final String HARMLESS = "\\w+?_(materials|texture|lights)_\\w+|KHR_mesh_quantization";

    /** A mesh, under the part of its placement that is no rigid move and so goes into its points. */
    private record Variant(JsonNode mesh, Affine map) {}

    private final SourceFile source;
    private final GltfFile file;
    private final GltfPrimitives primitives;
    private final MeshImport meshes;
    private final Affine toOurs;
    private final Affine fromOurs;
    private final Map<Variant, Item> made = new HashMap<>();
    private int placed;

    private GltfReader(SourceFile source, double unit, boolean allowOpen) {
        this.source = source;
        file = new GltfFile(source);
        primitives = new GltfPrimitives(source, file);
        meshes = new MeshImport(source, allowOpen);
        toOurs = new Affine(new Vector(unit, 0, 0), new Vector(0, 0, unit), new Vector(0, -unit, 0), Vector.ZERO);
        fromOurs = new Affine(
                new Vector(1 / unit, 0, 0), new Vector(0, 0, -1 / unit), new Vector(0, 1 / unit, 0), Vector.ZERO);
    }

    /** {@code unit} is the size of the file's unit. The source must have come from {@link GltfFile#load}. */
    public static Item read(SourceFile source, double unit, boolean allowOpen) {
        GltfReader reader = new GltfReader(source, unit, allowOpen);
        for (JsonNode extension : reader.file.root.path("extensionsRequired")) {
            if (!extension.asText().matches(HARMLESS)) {
                throw unsupported(extension.asText());
            }
        }
        return Item.group(reader.nodes(reader.roots(), Affine.IDENTITY, 0));
    }

    private static AmalgamException unsupported(String extension) {
        return new AmalgamException("it requires the extension " + SourceFile.quoted(extension)
                + ", which is not supported; export it without compression or instancing");
    }

    /** Those of its scene; in a file without scenes, the nodes that are no children. */
    private Iterable<JsonNode> roots() {
        if (!file.root.path("scenes").isEmpty()) {
            return file.get("scenes", IntNode.valueOf(file.root.path("scene").asInt()))
                    .path("nodes");
        }
        Set<JsonNode> children = new HashSet<>();
        file.root.path("nodes").forEach(node -> node.path("children").forEach(children::add));
        return IntStream.range(0, file.root.path("nodes").size())
                .<JsonNode>mapToObj(IntNode::valueOf)
                .filter(index -> !children.contains(index))
                .toList();
    }

    private List<Item> nodes(Iterable<JsonNode> indices, Affine outer, int depth) {
        List<Item> items = new ArrayList<>();
        indices.forEach(index -> items.add(node(file.get("nodes", index), outer, depth)));
        items.removeIf(Item::isEmpty);
        return items;
    }

    /** A node with one member is that member, under the name of whichever has a mesh. */
    private Item node(JsonNode node, Affine outer, int depth) {
        if (depth > Item.MAX_DEPTH) {
            throw SourceFile.damaged("a node holds itself, or is nested more than " + Item.MAX_DEPTH + " deep");
        }
        placed++;
        if (placed > 2 * Item.MAX_PLACED) {
            throw SourceFile.tooMany("placed parts", Item.MAX_PLACED);
        }
        if (node.path("extensions").has("EXT_mesh_gpu_instancing")) {
            throw unsupported("EXT_mesh_gpu_instancing");
        }
        if (node.has("skin")) {
            source.warn("a mesh is posed by a skeleton, and is read as it was before that");
        }
        Affine map = outer.after(toOurs).after(transform(node)).after(fromOurs);
        Optional<Location> rigid = map.rigid(MeshImport.RIGID);
        Affine rest = rigid.isPresent() ? Affine.IDENTITY : new Affine(map.x(), map.y(), map.z(), Vector.ZERO);
        List<Item> members = nodes(node.path("children"), rest, depth + 1);
        Item own = node.has("mesh") ? mesh(new Variant(node.path("mesh"), rest)) : Item.of(List.of());
        if (!own.isEmpty()) {
            members.add(0, own);
        }
        boolean isWrapper =
                own.isEmpty() && members.size() == 1 && members.get(0).label().name() != null;
        return Item.group(members)
                .labelled(isWrapper ? null : node.path("name").asText(), null)
                .moved(rigid.orElse(Location.at(map.origin())));
    }

    private Item mesh(Variant variant) {
        if (!made.containsKey(variant)) {
            JsonNode mesh = file.get("meshes", variant.mesh);
            String name = mesh.path("name").textValue();
            List<Patch> patches = primitives.patches(mesh, name, variant.map.after(toOurs));
            made.put(variant, Item.group(meshes.items(patches)).labelled(name, null));
        }
        return made.get(variant);
    }

    private static Affine transform(JsonNode node) {
        if (node.has("matrix")) {
            double[] m = numbers(node, "matrix", new double[16]);
            return new Affine(vector(m, 0), vector(m, 4), vector(m, 8), vector(m, 12));
        }
        double[] scale = numbers(node, "scale", 1, 1, 1);
        double[] rotation = numbers(node, "rotation", 0, 0, 0, 1);
        return new Affine(
                turned(new Vector(scale[0], 0, 0), rotation),
                turned(new Vector(0, scale[1], 0), rotation),
                turned(new Vector(0, 0, scale[2]), rotation),
                Vector.of(numbers(node, "translation", 0, 0, 0)));
    }

    /** By a quaternion, as x, y, z and w, whose length need not be exactly 1. */
    private static Vector turned(Vector vector, double... quaternion) {
        Vector axis = vector(quaternion, 0);
        double norm = axis.dot(axis) + quaternion[3] * quaternion[3];
        return norm == 0
                ? vector
                : vector.plus(axis.cross(axis.cross(vector).plus(vector.multiply(quaternion[3])))
                        .multiply(2 / norm));
    }

    private static double[] numbers(JsonNode node, String key, double... usual) {
        JsonNode given = node.path(key);
        if (given.isMissingNode()) {
            return usual;
        }
        if (given.size() != usual.length
                || !IntStream.range(0, usual.length).allMatch(i -> given.path(i).isNumber())) {
            throw SourceFile.damaged("the " + key + " of a node is not " + usual.length + " numbers");
        }
        return IntStream.range(0, usual.length)
                .mapToDouble(i -> given.path(i).asDouble())
                .toArray();
    }
}
