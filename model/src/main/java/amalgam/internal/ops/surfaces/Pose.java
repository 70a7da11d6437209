package amalgam.internal.ops.surfaces;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.List;

/** Where a moving section is: scaled along its own axes, and then placed. */
record Pose(Location place, Vector scale) {
    Pose(Location place, double scale) {
        this(place, new Vector(scale, scale, scale));
    }

    Vector apply(Vector point) {
        return new Vector(point.x() * scale.x(), point.y() * scale.y(), point.z() * scale.z()).moved(place);
    }

    /** 3 x 4, row by row. */
    double[] matrix() {
        double[] matrix = place.toMatrix();
        double[] factors = {scale.x(), scale.y(), scale.z(), 1};
        Arrays.setAll(matrix, i -> matrix[i] * factors[i % 4]);
        return matrix;
    }

    /** Whether the section has shrunk to a point. */
    boolean isPoint() {
        return scale.x() < Tolerance.ZERO;
    }

    /** A wire in this pose, whose lines stay lines; or the vertex that it has shrunk to. */
    Topo apply(Topo wire) {
        if (isPoint()) {
            return ShapeQueries.vertex(place.getPosition());
        }
        if (scale.x() == scale.y() && scale.y() == scale.z()) {
            return Topology.transformed(wire, matrix());
        }
        return new Chain(Chains.edgesOf(wire).stream()
                        .map(edge -> Geometry.type(edge) == Geometry.Type.LINE
                                ? ShapeQueries.line(
                                        apply(ShapeQueries.position(edge, 0)), apply(ShapeQueries.position(edge, 1)))
                                : Chains.edgesOf(Topology.stretched(new Chain(List.of(edge)).wire(), matrix()))
                                        .get(0))
                        .toList())
                .wire();
    }
}
