package amalgam.internal.format.gltf;

import amalgam.geometry.Location;
import amalgam.internal.format.tree.Product;
import amalgam.internal.format.tree.ProductTree;
import amalgam.internal.format.tree.Use;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.shape.ShapeValue;
import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import de.javagl.jgltf.model.io.v2.GltfAssetWriterV2;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** glTF as one file, binary or JSON: a node for each use of a product, and a mesh for each body. */
public final class GltfWriter implements Writer {
    private final boolean binary;

    public GltfWriter(boolean binary) {
        this.binary = binary;
    }

    @Override
    public boolean suits(ShapeValue shape) {
        return true;
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        return write(document, body -> null);
    }

    /** With {@code extras}, unless they are null, on the nodes of each body. */
    public Map<String, byte[]> write(Document document, Function<Product, Object> extras) {
        GlTF gltf = new GlTF();
        Asset asset = new Asset();
        asset.setVersion("2.0");
        asset.setGenerator(document.options().brand().application());
        asset.setExtras(Map.of("project", document.options().projectName()));
        gltf.setAsset(asset);

        ProductTree tree = ProductTree.of(document, shape -> !shape.isEmpty());
        Storage storage = new Storage(gltf);
        GltfMeshes bodies = new GltfMeshes(
                gltf, storage, tree.location(), document.options().mesh());
        Scene scene = new Scene();
        scene.setName(document.title());
        scene.setNodes(List.of(addNode(gltf, bodies, new Use(document.title(), Location.ORIGIN, tree.root()), extras)));
        gltf.setScenes(List.of(scene));
        gltf.setScene(0);

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            if (binary) {
                new GltfAssetWriterV2().writeBinary(new GltfAssetV2(gltf, storage.asChunk()), out);
            } else {
                storage.embed();
                new de.javagl.jgltf.model.io.GltfWriter().write(gltf, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (binary) {
            return Map.of("glb", out.toByteArray());
        }
        // The library ends lines as the system does.
        return Map.of(
                "gltf",
                out.toString(StandardCharsets.UTF_8).replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static int addNode(GlTF gltf, GltfMeshes bodies, Use use, Function<Product, Object> extras) {
        Node node = new Node();
        node.setName(use.name());
        if (!use.location().equals(Location.ORIGIN)) {
            node.setMatrix(AxisConversion.matrix(use.location()));
        }
        int index = Storage.append(gltf.getNodes(), gltf::setNodes, node);
        if (use.product().isAssembly()) {
            List<Integer> children = new ArrayList<>();
            for (Use member : use.product().uses()) {
                children.add(addNode(gltf, bodies, member, extras));
            }
            node.setChildren(children);
        } else {
            node.setMesh(bodies.meshOf(use.product()));
            node.setExtras(extras.apply(use.product()));
        }
        return index;
    }
}
