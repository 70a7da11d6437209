package amalgam.internal.ops.offsets;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is asked of one solid: to grow or shrink, or with openings, to leave only the wall between its two surfaces.
 *
 * @param openings the sorted indices of the faces that get no wall
 * @param amount outwards, or inwards if negative
 */
record Offset(Topo solid, int[] openings, double amount, Kind kind) {
    static final int[] CLOSED = new int[0];

    boolean isHollow() {
        return openings.length > 0;
    }

    double thickness() {
        return Math.abs(amount);
    }

    boolean isOpening(int face) {
        return Arrays.binarySearch(openings, face) >= 0;
    }

    List<Topo> openFaces() {
        return Arrays.stream(openings)
                .mapToObj(solid.subShapes(TopoType.FACE)::get)
                .toList();
    }

    List<Topo> keptFaces() {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        return IntStream.range(0, faces.size())
                .filter(face -> !isOpening(face))
                .mapToObj(faces::get)
                .toList();
    }

    /** The edges at which a wall ends on an opening. */
    List<Crease> rims() {
        return Crease.all(solid).stream()
                .filter(crease -> crease.bordersOn(openings))
                .toList();
    }

    /** Whether a face is a fillet, a pin or a bore so tight that it leaves no trace at this distance. */
    boolean collapses(Topo face) {
        if (!List.of(Geometry.Type.CYLINDER, Geometry.Type.TORUS, Geometry.Type.SPHERE)
                .contains(Geometry.type(face))) {
            return false;
        }
        double radius = Geometry.round(face)[0];
        Vector point = ShapeQueries.pointOn(face);
        Vector beyond = point.plus(ShapeQueries.normal(face, point).multiply(Math.copySign(radius, amount)));
        // From the centre of a fillet, its whole rim is as near as its middle.
        return radius <= thickness() + Tolerance.GAP
                && ShapeQueries.distance(beyond, Topology.outerWire(face)) < radius + Tolerance.GAP;
    }
}
