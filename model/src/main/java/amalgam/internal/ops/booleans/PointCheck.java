package amalgam.internal.ops.booleans;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Measures.Side;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests a boolean of solids at points: just inside and outside the curved faces of its operands, and wherever
 * {@link RayCheck} finds it suspect. That catches what volume bounds let through, such as a cut that removed nothing.
 */
final class PointCheck {
    private static final int MAX_OPERANDS = 4;
    private static final int FACES_EACH = 3;
    private static final double DEPTH = 0.02;
    private static final double MARGIN = 2 * Tolerance.ON;
    private static final int MAX_SUSPECTS = 8;
    private static final int UNCLEAR = -1;
    private static final List<Vector> NUDGES = List.of(new Vector(7e-4, 3e-4, 5e-4), new Vector(-4e-4, 6e-4, -7e-4));

    private PointCheck() {}

    /** A point at which the result is not what the operands say. */
    static Optional<Vector> wrongPoint(Operation operation, List<Topo> objects, List<Topo> tools, Topo result) {
        List<Vector> points = Stream.concat(
                        ShapeQueries.sample(RayCheck.suspects(operation, objects, tools, result.pieces()), MAX_SUSPECTS)
                                .stream(),
                        Stream.of(objects, tools)
                                .flatMap(operands -> ShapeQueries.sample(operands, MAX_OPERANDS).stream())
                                .flatMap(PointCheck::pointsNear))
                .toList();
        // The classifier errs now and then too, so neighbouring points must bear it out.
        return wrongAmong(points, operation, objects, tools, result).stream()
                .filter(point -> {
                    List<Vector> near = NUDGES.stream().map(point::plus).toList();
                    return wrongAmong(near, operation, objects, tools, result).equals(near);
                })
                .findFirst();
    }

    private static List<Vector> wrongAmong(
            List<Vector> points, Operation operation, List<Topo> objects, List<Topo> tools, Topo result) {
        int[] inObjects = depths(objects, points);
        int[] inTools = depths(tools, points);
        int[] inResult = depths(result.pieces(), points);
        return IntStream.range(0, points.size())
                .filter(i -> inObjects[i] != UNCLEAR && inTools[i] != UNCLEAR && inResult[i] != UNCLEAR)
                .filter(i -> inResult[i] != (operation.keeps(inObjects[i] > 0, inTools[i] > 0) ? 1 : 0))
                .mapToObj(points::get)
                .toList();
    }

    private static Stream<Vector> pointsNear(Topo solid) {
        List<Topo> curved = solid.subShapes(TopoType.FACE).stream()
                .filter(face -> !ShapeQueries.isFlat(face))
                .toList();
        return ShapeQueries.sample(curved, FACES_EACH).stream().flatMap(face -> {
            try {
                Vector point = ShapeQueries.pointOn(face);
                Vector step = ShapeQueries.normal(face, point).multiply(DEPTH);
                return Stream.of(point.plus(step), point.minus(step));
            } catch (KernelException e) {
                // A sliver has no point to offer; the other faces serve.
                return Stream.empty();
            }
        });
    }

    /** How many of the solids each point is in. */
    private static int[] depths(List<Topo> solids, List<Vector> points) {
        int[] depths = new int[points.size()];
        for (Topo solid : solids) {
            BoundingBox box = ShapeQueries.roughBox(solid);
            int[] near = IntStream.range(0, points.size())
                    .filter(i -> depths[i] != UNCLEAR && box.contains(points.get(i)))
                    .toArray();
            List<Side> found = near.length == 0
                    ? List.of()
                    : Measures.classify(
                            solid,
                            ShapeQueries.numbers(
                                    Arrays.stream(near).mapToObj(points::get).toList()),
                            MARGIN);
            for (int i = 0; i < near.length; i++) {
                depths[near[i]] = switch (found.get(i)) {
                    case INSIDE -> depths[near[i]] + 1;
                    case OUTSIDE -> depths[near[i]];
                    default -> UNCLEAR;
                };
            }
        }
        return depths;
    }
}
