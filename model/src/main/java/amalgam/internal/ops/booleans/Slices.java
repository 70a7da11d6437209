package amalgam.internal.ops.booleans;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.List;
import java.util.stream.Stream;

/** Shapes cut by planes. */
public final class Slices {
    private Slices() {}

    /** The faces in which a plane cuts solids, facing as the plane does. */
    public static Topo section(Topo solids, Plane plane) {
        return Topology.group(CheckedBoolean.common(sheet(solids, plane), solids).pieces().stream()
                .flatMap(piece -> piece.subShapes(TopoType.FACE).stream())
                .map(face -> ShapeQueries.facing(face, plane.normal()))
                .toList());
    }

    /** What lies on the side that the plane faces. */
    public static Topo above(Topo shape, Plane plane) {
        Vector up = plane.normal().multiply(ShapeQueries.reach(plane.origin(), ShapeQueries.roughBox(shape)));
        return CheckedBoolean.common(shape, ShapeQueries.extruded(sheet(shape, plane), up));
    }

    /** A square of the plane that is wider than the shape. */
    public static Topo sheet(Topo shape, Plane plane) {
        BoundingBox box = ShapeQueries.roughBox(shape);
        Vector middle = plane.toLocal(box.getCenter());
        double half = box.getDiagonal() + 1;
        List<Vector> corners = Stream.of(Vector.of(-1, -1), Vector.of(1, -1), Vector.of(1, 1), Vector.of(-1, 1))
                .map(corner -> plane.multiply(Vector.of(middle.x(), middle.y()).plus(corner.multiply(half))))
                .toList();
        return PlanarFaces.face(Chain.through(corners, true), plane);
    }
}
