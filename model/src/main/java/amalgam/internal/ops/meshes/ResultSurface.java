package amalgam.internal.ops.meshes;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.ops.meshes.Operand.Crossing;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Collects the triangles of a boolean's result. Each piece of an operand counts as many times as its winding number in
 * the other says, as in Smith and Dodgson's "topologically robust algorithm for Boolean operations" (2007). The result
 * is therefore closed whatever the coordinates are, even where an operand passes through itself.
 */
final class ResultSurface {
    /** A piece whose winding number is w counts {@code outside + w * perTurn} times; turned over, if that is negative. */
    private record Rule(Operand operand, int outside, int perTurn, boolean turnedOver) {
        int times(int winding) {
            return outside + winding * perTurn;
        }
    }

    /** The result's triangles. Those from {@code firstNew} on are pieces of the triangles that were cut. */
    record Triangles(Mesh mesh, int firstNew) {}

    private final MeshIntersection intersection;
    private final double tolerance;
    private final IntStream.Builder corners = IntStream.builder();

    private ResultSurface(MeshIntersection intersection, double tolerance) {
        this.intersection = intersection;
        this.tolerance = tolerance;
    }

    /** New triangles are made no thinner than the tolerance where there is a choice. */
    static Triangles of(Operation operation, MeshIntersection intersection, double tolerance) {
        List<Rule> rules = List.of(
                operation == Operation.COMMON
                        ? new Rule(intersection.object, 0, 1, false)
                        : new Rule(intersection.object, 1, -1, false),
                switch (operation) {
                    case FUSE -> new Rule(intersection.tool, 1, -1, false);
                    case CUT -> new Rule(intersection.tool, 0, -1, true);
                    case COMMON -> new Rule(intersection.tool, 0, 1, false);
                });
        ResultSurface surface = new ResultSurface(intersection, tolerance);
        int whole = rules.stream().mapToInt(surface::addWhole).sum();
        rules.forEach(rule -> rule.operand.cut.stream().forEach(triangle -> surface.addPieces(rule, triangle)));
        return new Triangles(
                new Mesh(intersection.points(), surface.corners.build().toArray()), whole);
    }

    private int addWhole(Rule rule) {
        Operand operand = rule.operand;
        int count = 0;
        for (int first = 0; first < operand.geometry.mesh().corners().length; first += 3) {
            int times = operand.cut.get(first / 3) ? 0 : rule.times(operand.winding(first));
            for (int i = 0; i < Math.abs(times); i++) {
                corners.add(operand.point(first))
                        .add(operand.point(times > 0 ? first + 1 : first + 2))
                        .add(operand.point(times > 0 ? first + 2 : first + 1));
                count++;
            }
        }
        return count;
    }

    private void addPieces(Rule rule, int triangle) {
        Operand operand = rule.operand;
        Map<Integer, Deque<Integer>> border = new LinkedHashMap<>();
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int from = operand.point(side);
            int winding = operand.winding(side);
            for (Crossing crossing : operand.along(side)) {
                link(border, from, crossing.point(), rule.times(winding));
                from = crossing.point();
                winding += crossing.step();
            }
            link(border, from, operand.point(Mesh.next(side)), rule.times(winding));
        }
        operand.seams(triangle).forEach(seam -> link(border, seam[0], seam[1], rule.perTurn));
        double[] points = intersection.perturbed();
        Vector origin = ShapeQueries.vector(points, 3 * operand.point(3 * triangle));
        Vector first =
                ShapeQueries.vector(points, 3 * operand.point(3 * triangle + 1)).minus(origin);
        Vector second =
                ShapeQueries.vector(points, 3 * operand.point(3 * triangle + 2)).minus(origin);
        Vector right = unit(first);
        Vector up = unit(first.cross(second).cross(first)).multiply(rule.turnedOver ? -1 : 1);
        EarClipping.fill(
                loops(border).stream()
                        .map(loop -> Ring.of(loop, point -> {
                            Vector offset =
                                    ShapeQueries.vector(points, 3 * point).minus(origin);
                            return new Ring.Vertex(point, offset.dot(right), offset.dot(up));
                        }))
                        .toList(),
                tolerance,
                corners);
    }

    private static Vector unit(Vector vector) {
        return vector.div(Math.max(vector.getLength(), Double.MIN_NORMAL));
    }

    private static void link(Map<Integer, Deque<Integer>> border, int from, int to, int times) {
        for (int i = 0; i < Math.abs(times); i++) {
            border.computeIfAbsent(times > 0 ? from : to, key -> new ArrayDeque<>(1))
                    .add(times > 0 ? to : from);
        }
    }

    /** As many links arrive at each point as leave it, so every walk comes back to its start. */
    private static List<List<Integer>> loops(Map<Integer, Deque<Integer>> border) {
        List<List<Integer>> loops = new ArrayList<>();
        border.forEach((start, onward) -> {
            while (!onward.isEmpty()) {
                List<Integer> loop = new ArrayList<>(List.of(start));
                for (int point = onward.remove();
                        point != start;
                        point = border.get(point).remove()) {
                    loop.add(point);
                }
                loops.add(loop);
            }
        });
        return loops;
    }
}
