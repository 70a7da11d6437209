package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.mesh.DisplayMesh;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.MeshTolerance;
import amalgam.shape.Shape;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A face or an edge that was clicked.
 *
 * @param body the key of the geometry that the page had for the member
 * @param index its place among the faces or the edges in the {@link DisplayModel}
 * @param at where it was clicked, in the body's own coordinates; may be empty
 */
record Pick(String member, String body, boolean face, int index, List<Double> at) implements Serializable {
    /** The point of the picked face that is nearest to the click, which hit only its triangles. */
    Vector pointOn(Topo picked, ShapeValue shape) {
        if (at.size() != 3) {
            return ShapeQueries.pointOn(picked);
        }
        Vector clicked = new Vector(at.get(0), at.get(1), at.get(2)).moved(shape.getLocation());
        return ShapeQueries.vector(Measures.nearest(ShapeQueries.vertex(clicked), picked), 4);
    }

    /** The same face or edge as the selectors of a member's shape give it. */
    Shape in(ShapeValue shape, MeshTolerance tolerances) {
        if (shape.isMesh()) {
            throw new AmalgamException("this is a mesh, which has no faces or edges to pick; measure it in the script");
        }
        int place = shape.baseKey().equals(body) ? placeIn(DisplayMesh.of(shape.base(), tolerances)) : -1;
        if (place < 0) {
            throw new AmalgamException("the model has changed meanwhile; click again");
        }
        // The mesh is of the shape before it was moved, and a move changes the order of the sub-shapes.
        Topo unmoved =
                SubShapes.of(shape.base(), face ? TopoType.FACE : TopoType.EDGE).get(place);
        Fingerprint wanted =
                Fingerprint.of(Topology.transformed(unmoved, shape.getLocation().toMatrix()));
        return (face ? shape.faces() : shape.edges())
                .stream()
                        .min(Comparator.comparingLong(subShape -> difference(
                                wanted, Fingerprint.of(ShapeValue.of(subShape).topo()))))
                        .orElseThrow();
    }

    private int placeIn(DisplayMesh mesh) {
        List<DisplayMesh.Range> drawn = face ? mesh.patches() : mesh.polylines();
        return index < 0 || index >= drawn.size() ? -1 : (face ? mesh.faces() : mesh.edges()).indexOf(drawn.get(index));
    }

    private static long difference(Fingerprint one, Fingerprint other) {
        return IntStream.range(0, one.measures().size())
                .mapToLong(
                        i -> Math.abs(one.measures().get(i) - other.measures().get(i)))
                .sum();
    }
}
