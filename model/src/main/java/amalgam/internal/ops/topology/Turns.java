package amalgam.internal.ops.topology;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The degrees by which solids turn at their edges, and flat faces at their corners: positive where they are convex. */
public final class Turns {
    private Turns() {}

    /** Empty unless the part is an edge of one of the shape's solids, or a corner of one of its flat faces. */
    public static Optional<Double> at(Topo part, Topo shape) {
        return shape.pieces().stream()
                .map(piece -> piece.remember(Turns.class, () -> of(piece)).get(Fingerprint.of(part)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Map<Fingerprint, Double> of(Topo piece) {
        Map<Fingerprint, Double> turns = new HashMap<>();
        if (piece.type() == TopoType.FACE && ShapeQueries.isFlat(piece)) {
            addCorners(piece, turns);
        } else if (piece.type() == TopoType.SOLID) {
            Chains.edgesOf(piece).forEach(seam -> turns.put(Fingerprint.of(seam), 0.0));
            Crease.all(piece).stream()
                    .filter(crease -> !Topology.isDegenerate(crease.edge()))
                    .forEach(crease -> turns.put(Fingerprint.of(crease.edge()), sharpest(crease)));
        }
        return turns;
    }

    /** An edge may be tangent at one place only, as where two pipes of one size cross. */
    private static double sharpest(Crease crease) {
        return DoubleStream.of(0.5, 0.15, 0.85)
                .mapToObj(at -> turn(
                        crease.normal(crease.one(), at),
                        crease.normal(crease.other(), at),
                        ShapeQueries.tangent(crease.edge(), at)))
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    /** A face lists its edges with itself on their left. */
    private static void addCorners(Topo face, Map<Fingerprint, Double> turns) {
        Vector normal = ShapeQueries.plane(face).normal();
        for (Topo wire : face.subShapes(TopoType.WIRE)) {
            for (Chain outline : Chains.of(wire.subShapes(TopoType.EDGE))) {
                for (int i = 0; i < outline.edges().size(); i++) {
                    Topo edge = outline.edges().get(i);
                    Vector corner = ShapeQueries.position(edge, 0);
                    Topo vertex = Collections.min(
                            edge.subShapes(TopoType.VERTEX),
                            Comparator.comparingDouble(
                                    end -> ShapeQueries.center(end).distanceTo(corner)));
                    turns.put(
                            Fingerprint.of(vertex),
                            turn(ShapeQueries.tangent(outline.before(i), 1), ShapeQueries.tangent(edge, 0), normal));
                }
            }
        }
    }

    private static double turn(Vector from, Vector to, Vector about) {
        return Math.copySign(from.angleTo(to), from.cross(to).dot(about));
    }
}
