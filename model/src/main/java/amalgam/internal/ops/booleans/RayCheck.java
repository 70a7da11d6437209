package amalgam.internal.ops.booleans;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws lines through the places where the operands of a boolean meet, and finds the stretches on which the result is
 * not what the operands say. The kernel sometimes misses a curve in which two curved faces cross, and then gives a
 * valid solid of a likely volume that is wrong there.
 */
final class RayCheck {
    private static final int MAX_TOOLS = 6;
    private static final int LINES = 60;
    private static final int LINES_THROUGH_SPLINES = 6;
    private static final double SHORTEST = 0.02;

    /** The operand, 0 for objects, 1 for tools and 2 for the result, that a line enters (1) or leaves (-1). */
    private record Crossing(double distance, int operand, int step) {}

    /** Only the part within {@code reach} of its middle counts. */
    private record Line(Vector middle, Vector direction, double reach, BoundingBox box, List<Crossing> crossings) {}

    private RayCheck() {}

    /** A point on each such stretch. It is only a suspect, since a line may graze a face or pass through an edge. */
    static List<Vector> suspects(Operation operation, List<Topo> objects, List<Topo> tools, List<Topo> result) {
        List<Line> lines = lines(operation, objects, tools);
        List<List<Topo>> operands = List.of(objects, tools, result);
        for (int operand = 0; operand < operands.size(); operand++) {
            for (Topo solid : operands.get(operand)) {
                cross(lines, solid, operand);
            }
        }
        return lines.stream().flatMap(line -> suspects(operation, line)).toList();
    }

    private static List<Line> lines(Operation operation, List<Topo> objects, List<Topo> tools) {
        List<Topo> sampled = ShapeQueries.sample(tools, MAX_TOOLS);
        Geometry.Type hardest = Stream.concat(objects.stream(), sampled.stream())
                .map(RayCheck::hardestSurface)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        int count = hardest == Geometry.Type.PLANE ? 0 : hardest.isFreeFormSurface() ? LINES_THROUGH_SPLINES : LINES;
        Random random = new Random(0);
        List<Line> lines = new ArrayList<>();
        for (Topo tool : sampled) {
            BoundingBox others = Stream.concat(
                            objects.stream(), operation == Operation.FUSE ? tools.stream() : Stream.of())
                    .filter(other -> !other.equals(tool))
                    .map(ShapeQueries::roughBox)
                    .reduce(BoundingBox::plus)
                    .orElse(ShapeQueries.roughBox(tool));
            for (int i = 0; i < count / sampled.size(); i++) {
                lines.add(through(ShapeQueries.roughBox(tool), others, random));
            }
        }
        return lines;
    }

    private static Geometry.Type hardestSurface(Topo solid) {
        return solid.subShapes(TopoType.FACE).stream()
                .map(Geometry::type)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Line through(BoundingBox one, BoundingBox other, Random random) {
        double[] point = new double[3];
        double reach = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Math.max(one.min().toArray()[axis], other.min().toArray()[axis]);
            double high = Math.min(one.max().toArray()[axis], other.max().toArray()[axis]);
            point[axis] = low + (high - low) * random.nextDouble();
            reach = Math.max(reach, high - low);
        }
        Vector middle = Vector.of(point);
        Vector half = new Vector(reach, reach, reach);
        return new Line(
                middle,
                new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalized(),
                reach,
                new BoundingBox(middle.minus(half), middle.plus(half)),
                new ArrayList<>());
    }

    private static void cross(List<Line> lines, Topo solid, int operand) {
        BoundingBox box = ShapeQueries.roughBox(solid);
        List<Line> near =
                lines.stream().filter(line -> line.box.intersects(box)).toList();
        if (near.isEmpty()) {
            return;
        }
        double[] found = Measures.crossings(
                solid,
                ShapeQueries.numbers(near.stream()
                        .flatMap(line -> Stream.of(line.middle, line.direction))
                        .toList()));
        for (int i = 0; i < found.length; i += 3) {
            near.get((int) found[i]).crossings.add(new Crossing(found[i + 1], operand, (int) found[i + 2]));
        }
    }

    private static Stream<Vector> suspects(Operation operation, Line line) {
        line.crossings.sort(Comparator.comparingDouble(Crossing::distance));
        Stream.Builder<Vector> suspects = Stream.builder();
        int[] depths = new int[3];
        double from = -line.reach;
        for (Crossing crossing : line.crossings) {
            double to = Math.min(crossing.distance, line.reach);
            if (to - from > SHORTEST && depths[2] != (operation.keeps(depths[0] > 0, depths[1] > 0) ? 1 : 0)) {
                suspects.add(line.middle.plus(line.direction.multiply((from + to) / 2)));
            }
            from = Math.max(from, to);
            depths[crossing.operand] += crossing.step;
        }
        return suspects.build();
    }
}
