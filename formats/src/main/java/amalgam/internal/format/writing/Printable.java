package amalgam.internal.format.writing;

import amalgam.geometry.Location;
import amalgam.internal.mesh.DisplayMesh;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.mesh.Rounding;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.Objects;

/** The solids of shapes, as the closed meshes that go to a slicer. */
public final class Printable {
    private Printable() {}

    public static boolean hasSolid(ShapeValue shape) {
        return shape.isGroup() ? shape.children().stream().anyMatch(Printable::hasSolid) : Prints.isSolid(shape);
    }

    /** A shape that is no group, before its location, as a renderer wants it. */
    public static DisplayMesh displayed(ShapeValue leaf, MeshTolerance tolerance) {
        return leaf.isMesh() ? DisplayMesh.of(leaf.baseMesh(tolerance)) : DisplayMesh.of(leaf.base(), tolerance);
    }

    /** Warns if the part has more than solids. */
    public static void noteOmissions(Document document, String format) {
        if (!Objects.equals(document.shape().getDimension(), 3)) {
            Evaluation.current()
                    .warn(format + " holds only solids, so the faces and curves of '" + document.name()
                            + "' are left out; step, brep and gltf keep them");
        }
    }

    /** The closed meshes of a shape that is no group, at a location in place of its own. */
    public static List<Mesh> solids(ShapeValue leaf, Location location, MeshTolerance tolerance) {
        return meshes(leaf, 3, tolerance).stream()
                .map(mesh -> mesh.moved(location))
                .toList();
    }

    /** The meshes of its solids, or of its surfaces, before its location. */
    public static List<Mesh> meshes(ShapeValue leaf, int dimension, MeshTolerance tolerance) {
        if (leaf.isMesh()) {
            MeshGeometry geometry = leaf.baseMesh(tolerance);
            return geometry.isEmpty() || geometry.dimension() != dimension ? List.of() : List.of(geometry.watertight());
        }
        return leaf.base().pieces().stream()
                .filter(piece -> piece.type().dimension() == dimension)
                .map(piece -> Mesher.of(piece, tolerance).welded())
                .toList();
    }

    /** All in one, in numbers that 32 bits hold exactly, and still closed when triangles are joined by position. */
    public static Mesh rounded(List<Mesh> solids, Document document) {
        Mesh all = Mesh.joined(solids);
        double step = Rounding.step(all);
        if (step > document.options().mesh().linear()) {
            Evaluation.current()
                    .warn("'" + document.name() + "' reaches so far from the origin that mesh files round it to "
                            + Numbers.text(step) + " mm; move it closer, or use step");
        }
        return Rounding.of(all);
    }
}
