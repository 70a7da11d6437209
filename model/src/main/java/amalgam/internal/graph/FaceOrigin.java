package amalgam.internal.graph;

import amalgam.error.SourceLine;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the step that made a face. It follows a point of the face back through the graph, for as long as an input has
 * that point on its surface. So no operation needs to record anything but its inputs.
 */
public final class FaceOrigin {
    /** A point in the coordinates of a step's result. */
    private record Place(Node node, Vector point) {
        Place in(Node input) {
            return new Place(input, point);
        }
    }

    private FaceOrigin() {}

    /**
     * The line that made the surface at a point of a step's result, then the lines whose booleans brought it there.
     * Empty unless the step's evaluation kept its history.
     */
    public static List<SourceLine> lines(Node node, Vector point) {
        Deque<SourceLine> lines = new ArrayDeque<>();
        Place place = node.history() == null ? null : new Place(node, point);
        while (place != null) {
            Node step = place.node;
            Optional<Place> source = source(place);
            boolean asTool = step.history() instanceof BooleanRun run
                    && source.filter(from -> from.node != run.left()).isPresent();
            if ((source.isEmpty() || asTool) && step.line() != null) {
                lines.push(step.line());
            }
            place = source.orElse(null);
        }
        return lines.stream().distinct().toList();
    }

    private static Optional<Place> source(Place place) {
        List<Place> inputs = inputs(place);
        if (isCarrier(place.node) && inputs.size() == 1) {
            return Optional.of(inputs.get(0));
        }
        if (place.node.history() instanceof BooleanRun && !inputs.isEmpty()) {
            // The tools are asked first, since the shape before them may have to be worked out.
            Place left = inputs.get(0);
            return inputs.stream()
                    .skip(1)
                    .filter(FaceOrigin::isOnSurface)
                    .findFirst()
                    .filter(tool -> !isOnSurface(left))
                    .or(() -> Optional.of(left));
        }
        return inputs.stream().filter(FaceOrigin::isOnSurface).findFirst();
    }

    /** Those that may have handed a face on. A sketch does not: its solid's faces are the extrusion's. */
    private static List<Place> inputs(Place place) {
        Node node = place.node;
        if (node.mesh() != null || node.history() == null) {
            return List.of();
        }
        if (node.history() instanceof BooleanRun run) {
            List<Place> operands = new ArrayList<>(List.of(place.in(run.left())));
            run.tools().forEach(tool -> operands.add(place.in(tool)));
            return operands;
        }
        if (node.history() instanceof Node.Recipe recipe && Node.MOVE.equals(node.operation()) && !node.isPiece()) {
            return List.of(new Place(recipe.needs().get(0), unmoved(place.point, (double[]) recipe.arguments()[0])));
        }
        return node.history().needs().stream()
                .filter(input -> isCarrier(node) || input.dimension() == node.dimension())
                .map(place::in)
                .toList();
    }

    /** Whether it makes no surface of its own. */
    private static boolean isCarrier(Node node) {
        return node.mesh() == null
                && node.history() != null
                && (node.history() instanceof BooleanRun
                        || node.isPiece()
                        || Node.MOVE.equals(node.operation())
                        || Node.COMPOUND.equals(node.operation()));
    }

    private static boolean isOnSurface(Place place) {
        return isOnAnyMaker(place) && touches(place);
    }

    /** Rules most places out without working out a boolean. */
    private static boolean isOnAnyMaker(Place start) {
        Deque<Place> waiting = new ArrayDeque<>(List.of(start));
        Set<Place> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            Place place = waiting.pop();
            if (isCarrier(place.node)) {
                inputs(place).stream().filter(seen::add).forEach(waiting::push);
            } else if (touches(place)) {
                return true;
            }
        }
        return false;
    }

    private static boolean touches(Place place) {
        if (place.node.mesh() != null && place.node.mesh().isLarge()) {
            return false;
        }
        Topo shape = place.node.topo();
        return !shape.isEmpty()
                && ShapeQueries.roughBox(shape).intersects(ShapeQueries.roughBox(ShapeQueries.vertex(place.point)))
                && !Sampling.nearerThan(Tolerance.GAP, List.of(shape), List.of(place.point))
                        .isEmpty();
    }

    /** Undoes a rigid 3 × 4 matrix. */
    private static Vector unmoved(Vector point, double... matrix) {
        Vector shifted = point.minus(new Vector(matrix[3], matrix[7], matrix[11]));
        return new Vector(
                shifted.dot(new Vector(matrix[0], matrix[4], matrix[8])),
                shifted.dot(new Vector(matrix[1], matrix[5], matrix[9])),
                shifted.dot(new Vector(matrix[2], matrix[6], matrix[10])));
    }
}
