package amalgam.internal.format.writing;

import amalgam.geometry.Location;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshTolerance;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.mesh.Rounding;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The solids of shapes, as the closed meshes that go to a slicer. */
public final class Printable {
    private Printable() {}

    public static boolean hasSolid(ShapeValue shape) {
        if (!shape.isGroup()) {
            return hasSolid(shape.base());
        }
        return shape.children().stream().anyMatch(Printable::hasSolid);
    }

    public static boolean hasSolid(Topo shape) {
        return shape.pieces().stream().anyMatch(piece -> piece.type() == TopoType.SOLID);
    }

    /** Warns if the part has more than solids. */
    public static void noteOmissions(Document document, String format) {
        if (!Objects.equals(document.shape().getDimension(), 3)) {
            Evaluation.current()
                    .warn(format + " holds only solids, so the faces and curves of '" + document.name()
                            + "' are left out; step, brep and gltf keep them");
        }
    }

    /** One mesh for each solid. */
    public static List<Mesh> solids(Topo shape, Location location, MeshTolerance tolerances) {
        List<Mesh> meshes = new ArrayList<>();
        for (Topo piece : shape.pieces()) {
            if (piece.type() == TopoType.SOLID) {
                meshes.add(Mesher.of(piece, tolerances).welded().moved(location));
            }
        }
        return meshes;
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
