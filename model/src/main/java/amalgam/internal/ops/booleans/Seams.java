package amalgam.internal.ops.booleans;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;

/** Many booleans fail only because a seam or a pole of a round face lies just where the operands meet. */
final class Seams {
    private Seams() {}

    /** The same solid with its seams elsewhere, if it is round all about an axis; otherwise the shape itself. */
    static Topo turned(Topo shape, double angle) {
        if (shape.type() != TopoType.SOLID) {
            return shape;
        }
        List<Topo> faces = shape.subShapes(TopoType.FACE);
        if (faces.size() == 1 && Geometry.type(faces.get(0)) == Geometry.Type.SPHERE) {
            return ShapeQueries.moved(
                    shape, Location.rotation(new Axis(axis(faces.get(0)).origin(), new Vector(3, 5, 7)), angle));
        }
        List<Topo> curved =
                faces.stream().filter(face -> !ShapeQueries.isFlat(face)).toList();
        List<Topo> rims = Crease.all(shape).stream().map(Crease::edge).toList();
        if (curved.isEmpty()
                || curved.stream().anyMatch(face -> Geometry.type(face).isFreeFormSurface())
                || rims.stream().anyMatch(rim -> Geometry.type(rim) != Geometry.Type.CIRCLE)) {
            return shape;
        }
        Axis axis = axis(curved.get(0));
        return curved.stream().allMatch(face -> isAbout(face, axis))
                        && rims.stream().allMatch(rim -> isAbout(rim, axis))
                ? ShapeQueries.moved(shape, Location.rotation(axis, angle))
                : shape;
    }

    private static boolean isAbout(Topo round, Axis axis) {
        Axis own = axis(round);
        return own.direction().cross(axis.direction()).getLength() < Tolerance.ROUNDING
                && own.origin().minus(axis.origin()).cross(axis.direction()).getLength() < Tolerance.ROUNDING;
    }

    private static Axis axis(Topo round) {
        double[] numbers = Geometry.round(round);
        return new Axis(ShapeQueries.vector(numbers, 1), ShapeQueries.vector(numbers, 4));
    }
}
