package amalgam.internal.assembly;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.mesh.Rays;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.MeshTolerance;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Answers questions about the bodies of an assembly, once for all copies of each. */
final class BodyQueries {
    /** A shaft is one cylinder or two, with ends that may be chamfered or stepped. */
    private static final int MAX_SHAFT_FACES = 12;

    private final MeshTolerance tolerance;
    private final Map<String, BoundingBox> boxes = new HashMap<>();
    private final Map<String, Optional<Vector>> shafts = new HashMap<>();
    private final Map<String, MeshGeometry> meshes = new HashMap<>();

    BodyQueries(MeshTolerance tolerance) {
        this.tolerance = tolerance;
    }

    Extent extentOf(ShapeValue leaf) {
        return Extent.of(
                boxes.computeIfAbsent(leaf.baseKey(), key -> unmoved(leaf).getBoundingBox()), leaf.getLocation());
    }

    /** The direction of a round bar or tube that is longer than it is thick; null for any other shape. */
    Vector shaftOf(ShapeValue shape) {
        Bought bought = shape.label().bought();
        if (bought != null && bought.kind() != Bought.Kind.OTHER) {
            boolean rod = bought.kind() == Bought.Kind.ROD || bought.kind() == Bought.Kind.THREADED_ROD;
            return rod ? bought.axis().direction() : null;
        }
        return shape.isGroup() || shape.isMesh()
                ? null
                : shafts.computeIfAbsent(shape.baseKey(), key -> ownShaft(shape))
                        .map(shape.getLocation()::turn)
                        .orElse(null);
    }

    /** How far a ray goes before it enters a shape; infinite if it does not within a length. */
    double firstHit(ShapeValue shape, Vector start, Vector direction, double length) {
        double nearest = Double.POSITIVE_INFINITY;
        for (ShapeValue leaf : shape.leaves()) {
            Location back = leaf.getLocation().inverse();
            nearest = Math.min(
                    nearest,
                    Rays.entering(meshOf(leaf), start.moved(back), back.turn(direction), length)
                            .map(Rays.Hit::distance)
                            .orElse(nearest));
        }
        return nearest;
    }

    private MeshGeometry meshOf(ShapeValue leaf) {
        return meshes.computeIfAbsent(
                leaf.baseKey(),
                key -> leaf.isMesh()
                        ? leaf.baseMesh(tolerance)
                        : new MeshGeometry(
                                Mesh.joined(leaf.base().pieces().stream()
                                        .filter(piece -> piece.type() == TopoType.SOLID)
                                        .map(solid ->
                                                Mesher.of(solid, tolerance).welded())
                                        .toList()),
                                true));
    }

    private static Optional<Vector> ownShaft(ShapeValue leaf) {
        List<Shape> faces = leaf.base().count(TopoType.FACE) > MAX_SHAFT_FACES
                ? List.of()
                : unmoved(leaf).faces();
        return faces.stream()
                .max(Comparator.comparingDouble(Shape::getArea))
                .filter(face -> face.getGeomType() == GeomType.CYLINDER)
                .filter(face -> face.getArea() > 4 * Math.PI * face.getRadius() * face.getRadius())
                .map(face -> face.getAxis().direction());
    }

    private static ShapeValue unmoved(ShapeValue leaf) {
        return leaf.moved(leaf.getLocation().inverse());
    }
}
