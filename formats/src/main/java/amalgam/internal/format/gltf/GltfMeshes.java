package amalgam.internal.format.gltf;

import amalgam.geometry.Location;
import amalgam.internal.format.tree.Product;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.mesh.DisplayMesh;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Leaves;
import amalgam.internal.support.MeshTolerance;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.GltfConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The meshes of a file. Bodies that differ only in name or material share their vertex data. */
final class GltfMeshes {
    private final GlTF gltf;
    private final Storage storage;
    private final GltfMaterials looks;
    private final Location location;
    private final MeshTolerance tolerances;
    private final Map<Integer, Integer> meshes = new HashMap<>();
    private final Map<List<Object>, Integer> accessors = new HashMap<>();

    /** The location goes into the vertices. */
    GltfMeshes(GlTF gltf, Storage storage, Location location, MeshTolerance tolerances) {
        this.gltf = gltf;
        this.storage = storage;
        this.looks = new GltfMaterials(gltf, storage);
        this.location = location;
        this.tolerances = tolerances;
    }

    int meshOf(Product body) {
        return meshes.computeIfAbsent(body.index(), index -> {
            DisplayMesh display = Printable.displayed(body.shape(), tolerances);
            List<MeshPrimitive> primitives = new ArrayList<>();
            if (display.triangles().length > 0) {
                primitives.add(triangles(body, display));
            }
            addPlain(primitives, body, GltfConstants.GL_LINES, segments(display));
            addPlain(
                    primitives,
                    body,
                    GltfConstants.GL_POINTS,
                    body.shape().isMesh() ? new double[0] : vertices(body.geometry()));
            Mesh mesh = new Mesh();
            mesh.setName(body.name());
            mesh.setPrimitives(primitives);
            return Storage.append(gltf.getMeshes(), gltf::setMeshes, mesh);
        });
    }

    private MeshPrimitive triangles(Product body, DisplayMesh display) {
        boolean open = Leaves.dimensions(body.shape()).anyMatch(dimension -> dimension == 2);
        GltfMaterials.Look look = looks.surface(body, open);
        Map<String, Integer> attributes = new LinkedHashMap<>();
        attributes.put(
                "POSITION",
                once(body, "POSITION", () -> storage.positions(AxisConversion.points(display.points(), location))));
        attributes.put(
                "NORMAL",
                once(body, "NORMAL", () -> storage.vectors(AxisConversion.directions(display.normals(), location), 3)));
        if (look.needsCoordinates()) {
            double size = body.label().material().getTextureSize();
            attributes.put(
                    "TEXCOORD_0", once(body, size, () -> storage.vectors(TextureSpace.coordinates(display, size), 2)));
        }
        if (look.needsTangents()) {
            attributes.put(
                    "TANGENT",
                    once(body, "TANGENT", () -> storage.vectors(TextureSpace.tangents(display, location), 4)));
        }
        MeshPrimitive primitive = new MeshPrimitive();
        primitive.setAttributes(attributes);
        primitive.setIndices(once(
                body, "indices", () -> storage.indices(display.triangles(), display.points().length / 3)));
        primitive.setMaterial(look.index());
        return primitive;
    }

    private void addPlain(List<MeshPrimitive> primitives, Product body, int mode, double[] points) {
        if (points.length > 0) {
            MeshPrimitive primitive = new MeshPrimitive();
            primitive.setMode(mode);
            primitive.setAttributes(Map.of(
                    "POSITION", once(body, mode, () -> storage.positions(AxisConversion.points(points, location)))));
            primitive.setMaterial(looks.plain(body.color()).index());
            primitives.add(primitive);
        }
    }

    private int once(Product body, Object what, Supplier<Integer> accessor) {
        return accessors.computeIfAbsent(List.of(body.key(), what), key -> accessor.get());
    }

    /** Both ends of each step along the curves. */
    private static double[] segments(DisplayMesh display) {
        DoubleStream.Builder ends = DoubleStream.builder();
        for (DisplayMesh.Range curve : display.curves()) {
            for (int point = curve.first(); point < curve.first() + curve.count() - 1; point++) {
                Arrays.stream(display.lines(), 3 * point, 3 * point + 6).forEach(ends);
            }
        }
        return ends.build().toArray();
    }

    private static double[] vertices(Topo shape) {
        return ShapeQueries.numbers(shape.pieces().stream()
                .filter(piece -> piece.type() == TopoType.VERTEX)
                .map(ShapeQueries::center)
                .toList());
    }
}
