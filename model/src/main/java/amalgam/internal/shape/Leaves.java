package amalgam.internal.shape;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.ops.meshes.Piece;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a shape that is no group: a mesh by its triangles, and any other by its faces. */
public final class Leaves {
    private Leaves() {}

    /** The dimension of each of its solids, surfaces, curves and vertices. */
    public static IntStream dimensions(ShapeValue leaf) {
        return leaf.isMesh()
                ? IntStream.range(0, mesh(leaf).pieceCount())
                        .map(piece -> mesh(leaf).dimension())
                : leaf.base().pieces().stream().mapToInt(piece -> piece.type().dimension());
    }

    static boolean isEmpty(ShapeValue leaf) {
        return leaf.isMesh() ? mesh(leaf).pieceCount() == 0 : leaf.base().isEmpty();
    }

    static boolean isValid(ShapeValue leaf) {
        return leaf.isMesh()
                ? !mesh(leaf).isClosed() || mesh(leaf).edges().openSides().length == 0
                : Measures.isValid(leaf.base());
    }

    /** Its length, area or volume. Only faces have edges to measure. */
    static double size(ShapeValue leaf, int dimension) {
        if (!leaf.isMesh() || dimension < 2) {
            return ShapeQueries.size(leaf.base().pieces(), dimension);
        }
        MeshGeometry mesh = mesh(leaf);
        return dimension == 2
                ? mesh.properties().area()
                : mesh.isClosed() ? mesh.properties().volume() : 0;
    }

    static Vector center(ShapeValue leaf) {
        if (!leaf.isMesh()) {
            return ShapeQueries.center(leaf.base()).moved(leaf.getLocation());
        }
        MeshGeometry mesh = mesh(leaf);
        return (mesh.isClosed()
                        ? mesh.properties().volumeCenter()
                        : mesh.properties().areaCenter())
                .moved(leaf.getLocation());
    }

    static BoundingBox box(ShapeValue leaf) {
        Vector shift = leaf.getLocation().getPosition();
        if (!leaf.getLocation().equals(Location.at(shift))) {
            return leaf.isMesh() ? mesh(leaf).box(leaf.getLocation()) : ShapeQueries.box(leaf.topo());
        }
        BoundingBox box = leaf.isMesh() ? mesh(leaf).box(Location.ORIGIN) : ShapeQueries.box(leaf.base());
        return new BoundingBox(box.min().plus(shift), box.max().plus(shift));
    }

    /** How many solids, faces or edges it has. Those of a mesh are its triangles and their sides. */
    static int count(ShapeValue leaf, TopoType type) {
        if (leaf.isMesh()) {
            MeshGeometry mesh = mesh(leaf);
            return switch (type) {
                case SOLID -> mesh.isClosed() ? mesh.pieceCount() : 0;
                case FACE -> mesh.mesh().triangleCount();
                default -> (mesh.mesh().corners().length + mesh.edges().openSides().length) / 2;
            };
        }
        return leaf.base()
                .remember(
                        List.of(Leaves.class, type),
                        () -> type == TopoType.EDGE
                                ? (int) leaf.base().subShapes(type).stream()
                                        .filter(edge -> !Topology.isDegenerate(edge))
                                        .count()
                                : leaf.base().count(type));
    }

    /** All of a shape where it is, to compare with a mesh. */
    static List<Piece> pieces(ShapeValue shape) {
        MeshTolerance tolerance = Evaluation.current().meshTolerance();
        return shape.leaves().stream()
                .filter(leaf -> !isEmpty(leaf))
                .flatMap(leaf -> leaf.isMesh()
                        ? Stream.of(Piece.of(leaf.node().mesh().geometry(tolerance)))
                        : leaf.topo().pieces().stream().map(piece -> Piece.of(piece, tolerance)))
                .toList();
    }

    static MeshGeometry mesh(ShapeValue leaf) {
        return leaf.baseMesh(Evaluation.current().meshTolerance());
    }
}
