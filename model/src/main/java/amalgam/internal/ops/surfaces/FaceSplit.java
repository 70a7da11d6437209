package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A shape parted by faces, which must reach right through it wherever they meet it. */
public final class FaceSplit {
    /** How far to either side of the faces a piece is looked for. */
    private static final double STEP = 0.003;

    private final Topo shape;
    private final Topo knife;

    public FaceSplit(Topo shape, Topo knife) {
        this.shape = shape;
        this.knife = ShapeQueries.skin(knife);
    }

    /** The pieces in front of the faces, or those behind them, or both in that order. */
    public Topo keeping(boolean front, boolean back) {
        List<Topo> pieces = Strategies.of("split", definition())
                .then("general splitter", this::divided)
                .orElseThrow(cause -> new AmalgamException(
                        "split: " + cause + "; make the face larger, so that it juts out on all sides"))
                .pieces();
        Map<Boolean, List<Topo>> sides = pieces.stream().collect(Collectors.partitioningBy(this::isInFront));
        return Topology.group(Stream.of(true, false)
                .filter(side -> side ? front : back)
                .flatMap(side -> sides.get(side).stream())
                .toList());
    }

    /** Valid pieces that add up to the shape, none of which lies on both sides of the faces. */
    Definition definition() {
        int dimension = ShapeQueries.dimension(shape);
        double size = ShapeQueries.size(shape.pieces(), dimension);
        return Definition.of(
                        result -> Math.abs(ShapeQueries.size(result.pieces(), dimension) - size)
                                <= 10 * Tolerance.MEASURE * size,
                        "the pieces do not add up to the shape")
                .and(result -> probes().stream()
                        .filter(probe -> isInside(probe) && !parts(result, probe))
                        .map(Axis::origin)
                        .map(place -> "the face ends within the shape, which stays in one piece round " + place)
                        .findFirst())
                .and(Definition.of(Measures::isValid, "the pieces are not valid"));
    }

    private Topo divided() {
        int dimension = ShapeQueries.dimension(shape);
        Topo cut = Booleans.divided(shape.pieces(), knife.pieces());
        return Topology.compound(cut.subShapes(ShapeQueries.element(dimension)));
    }

    private boolean isInside(Axis probe) {
        return shape.pieces().stream()
                .anyMatch(piece -> piece.type() == TopoType.SOLID && holds(piece, probe, 1) && holds(piece, probe, -1));
    }

    /** Whether different pieces lie on the two sides. */
    private static boolean parts(Topo result, Axis probe) {
        List<Topo> front =
                result.pieces().stream().filter(piece -> holds(piece, probe, 1)).toList();
        List<Topo> back = result.pieces().stream()
                .filter(piece -> holds(piece, probe, -1))
                .toList();
        return !front.isEmpty() && !back.isEmpty() && Collections.disjoint(front, back);
    }

    private boolean isInFront(Topo piece) {
        if (piece.type() == TopoType.SOLID) {
            for (Axis probe : probes()) {
                if (holds(piece, probe, 1) || holds(piece, probe, -1)) {
                    return holds(piece, probe, 1);
                }
            }
        }
        Vector point = switch (piece.type()) {
            case EDGE -> ShapeQueries.position(piece, 0.5);
            case FACE -> ShapeQueries.pointOn(piece);
            default ->
                piece.subShapes(TopoType.FACE).stream()
                        .map(ShapeQueries::pointOn)
                        .max(Comparator.comparingDouble(each -> ShapeQueries.distance(each, knife)))
                        .orElseThrow();
        };
        Vector foot = ShapeQueries.vector(Measures.nearest(ShapeQueries.vertex(point), knife), 4);
        // At a crease, the faces that meet there decide together.
        Vector normal = knife.pieces().stream()
                .filter(face -> ShapeQueries.distance(foot, face) < Tolerance.GAP)
                .map(face -> ShapeQueries.normal(face, foot))
                .reduce(Vector.ZERO, Vector::plus);
        return point.minus(foot).dot(normal) >= 0;
    }

    /** A point and the normal in each of the regions into which the shape divides the faces. */
    private List<Axis> probes() {
        return knife.remember(
                FaceSplit.class,
                () -> Booleans.divided(knife.pieces(), shape.pieces()).subShapes(TopoType.FACE).stream()
                        .map(face -> new Axis(
                                ShapeQueries.pointOn(face), ShapeQueries.normal(face, ShapeQueries.pointOn(face))))
                        .toList());
    }

    private static boolean holds(Topo solid, Axis probe, int side) {
        return Relations.contains(solid, probe.origin().plus(probe.direction().multiply(side * STEP)));
    }
}
