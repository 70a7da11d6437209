package amalgam.internal.ops.booleans;

import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A boolean's result holds just the points that its operands say, and so has a size between two bounds. */
record BooleanDefinition(Operation operation, List<Topo> objects, List<Topo> tools) implements Definition {
    private static final double WIDEST_GAP = 5 * Tolerance.MESH;

    int dimension() {
        return Math.min(objects.get(0).type().dimension(), tools.get(0).type().dimension());
    }

    List<Topo> operands() {
        return Stream.concat(objects.stream(), tools.stream()).toList();
    }

    @Override
    public Optional<String> flawIn(Topo result) {
        return Definition.of(this::hasPossibleSize, "its size is one that the operands cannot give")
                .and(Definition.of(this::isTight, "its faces do not meet at their edges"))
                .and(this::wrongPointIn)
                .and(Definition.of(shape -> Measures.isValid(shape, operands()), "it is not valid"))
                .flawIn(result);
    }

    /** Where the kernel loses a curve, it widens the tolerances there until the solid counts as valid. */
    private boolean isTight(Topo result) {
        double gap = result.isEmpty() ? 0 : Measures.tolerance(result);
        return gap < WIDEST_GAP || operands().stream().anyMatch(operand -> gap < 2 * Measures.tolerance(operand));
    }

    private Optional<String> wrongPointIn(Topo result) {
        return dimension() < 3
                ? Optional.empty()
                : PointCheck.wrongPoint(operation, objects, tools, result).map(point -> "it is wrong at " + point);
    }

    private boolean hasPossibleSize(Topo result) {
        int dimension = dimension();
        if (dimension == 0) {
            return true;
        }
        double left = boundOf(objects);
        double right = boundOf(tools);
        double size = ShapeQueries.size(result.pieces(), dimension);
        double slack = Tolerance.MEASURE * Math.min(left, right) + Tolerance.MEASURE * Math.abs(size) + Tolerance.ZERO;
        double least = switch (operation) {
            case FUSE ->
                operands().stream()
                        .mapToDouble(operand -> Measures.size(operand, dimension))
                        .max()
                        .orElseThrow();
            case CUT -> Math.max(0, left - right);
            case COMMON -> 0;
        };
        double most = switch (operation) {
            case FUSE -> left + right;
            case CUT -> left;
            case COMMON -> Math.min(left, right);
        };
        return size >= least - slack
                && size <= most + slack
                && result.pieces().stream()
                        .allMatch(piece -> piece.type().dimension() < 3 || Measures.size(piece, 3) > 0);
    }

    /** An operand of a higher dimension sets no bound. */
    private double boundOf(List<Topo> operands) {
        return operands.stream().allMatch(operand -> operand.type().dimension() == dimension())
                ? ShapeQueries.size(operands, dimension())
                : Double.POSITIVE_INFINITY;
    }
}
