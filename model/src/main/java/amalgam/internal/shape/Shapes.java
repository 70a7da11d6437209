package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.internal.graph.BooleanRun;
import amalgam.internal.graph.MeshBooleanRun;
import amalgam.internal.graph.MeshStep;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes shapes from steps: new ones, changed ones, booleans and groups. */
public final class Shapes {
    private Shapes() {}

    /** A shape that is made from numbers alone, when it is needed. {@code arguments} must be all that it uses. */
    public static Shape lazy(String operation, int dimension, Supplier<Topo> make, Object... arguments) {
        return ShapeValue.of(Node.lazy(operation, dimension, List.of(), inputs -> make.get(), arguments), Label.NONE);
    }

    /** Like {@link #lazy}, but made at once, so that a script can catch its failure. */
    public static Shape now(String operation, int dimension, Supplier<Topo> make, Object... arguments) {
        return from(operation, dimension, List.of(), inputs -> make.get(), arguments);
    }

    /** A shape made at once from others. It keeps the label of the first. */
    public static Shape from(
            String operation,
            int dimension,
            List<? extends Shape> inputs,
            Function<List<Topo>, Topo> make,
            Object... arguments) {
        Node node = Node.lazy(operation, dimension, nodes(inputs), make, arguments);
        node.topo();
        if (inputs.isEmpty()) {
            return ShapeValue.of(node, Label.NONE);
        }
        ShapeValue first = ShapeValue.of(inputs.get(0));
        return ShapeValue.of(
                node,
                first.node().dimension() == dimension ? new LastStep(List.of(first.node()), List.of()) : LastStep.NONE,
                first.label().reshaped());
    }

    /**
     * A shape changed at once; a group is changed member by member, and loses its joints. {@code dimension} is null
     * where each keeps its own.
     */
    public static Shape each(
            String operation, Shape shape, UnaryOperator<Topo> change, Integer dimension, Object... arguments) {
        return mapMembers(
                ShapeValue.of(shape),
                leaf -> leaf.isEmpty()
                        ? leaf
                        : from(
                                operation,
                                Objects.requireNonNullElse(
                                        dimension, leaf.node().dimension()),
                                List.of(leaf),
                                inputs -> change.apply(inputs.get(0)),
                                arguments),
                Label::reshaped);
    }

    public static Shape compound(List<? extends Shape> members) {
        return ShapeValue.of(Group.of(members.stream().map(ShapeValue::of).toList(), List.of()), Label.NONE);
    }

    /** The one shape itself, or else a compound. */
    public static Shape group(List<? extends Shape> shapes) {
        return shapes.size() == 1 ? shapes.get(0) : compound(shapes);
    }

    /** Shapes of one dimension fused, with the label of the first. */
    public static Shape union(List<? extends Shape> shapes) {
        return shapes.size() == 1
                ? shapes.get(0)
                : combine(Operation.FUSE, shapes.get(0), shapes.subList(1, shapes.size()));
    }

    /** A union for a builder's first step: it fuses even a single group, and {@code Select.LAST} gives all of it. */
    public static Shape fused(List<? extends Shape> shapes) {
        ShapeValue union = ShapeValue.of(combine(Operation.FUSE, shapes.get(0), shapes.subList(1, shapes.size())));
        return ShapeValue.of(union.node(), new LastStep(List.of(), nodes(shapes)), union.label());
    }

    /** A lazy boolean. Cutting or intersecting a group keeps its members apart. */
    public static Shape combine(Operation operation, Shape shape, List<? extends Shape> tools) {
        ShapeValue left = ShapeValue.of(shape);
        if (left.isGroup() && operation != Operation.FUSE) {
            return mapMembers(left, leaf -> combine(operation, leaf, tools));
        }
        List<ShapeValue> operands = Stream.concat(
                        Stream.of(left), tools.stream().map(ShapeValue::of))
                .toList();
        int dimension = left.node().dimension();
        if (dimension == Node.NO_DIMENSION
                || operands.stream()
                        .anyMatch(operand ->
                                operand.node().dimension() != left.node().dimension())) {
            dimension = commonDimension(operation, operands);
        }
        LastStep step = new LastStep(List.of(left.node()), nodes(tools));
        if (dimension == 3 && operands.stream().anyMatch(ShapeValue::hasMesh)) {
            List<Node> opened = operands.stream()
                    .flatMap(operand -> operand.hasMesh() ? operand.leaves().stream() : Stream.of(operand))
                    .map(ShapeValue::node)
                    .toList();
            return ShapeValue.of(
                    MeshBooleanRun.of(operation, opened.get(0), opened.subList(1, opened.size())),
                    step,
                    Blanks.label(operation, operands));
        }
        return ShapeValue.of(
                BooleanRun.of(operation, left.node(), step.tools(), dimension),
                step,
                Blanks.label(operation, operands));
    }

    /**
     * Like {@link #each}, for a change that a mesh can undergo as a mesh. Each shape keeps its dimension, and
     * {@code relabel} gives its new label.
     */
    public static Shape eachOrMesh(
            String operation,
            Shape shape,
            UnaryOperator<Topo> change,
            UnaryOperator<MeshGeometry> ofMesh,
            UnaryOperator<Label> relabel,
            Object... arguments) {
        Function<ShapeValue, Shape> changeLeaf = leaf -> {
            Label label = relabel.apply(leaf.label());
            if (!leaf.isMesh() || leaf.isEmpty()) {
                return ShapeValue.of(each(operation, leaf, change, null, arguments))
                        .with(label);
            }
            Node input = leaf.node();
            Node node = MeshStep.beside(
                    Node.lazy(
                            operation,
                            input.dimension(),
                            List.of(input),
                            inputs -> change.apply(inputs.get(0)),
                            arguments),
                    input.mesh().isLarge(),
                    tolerance -> ofMesh.apply(input.mesh().geometry(tolerance)));
            return ShapeValue.of(node, new LastStep(List.of(input), List.of()), label);
        };
        return mapMembers(ShapeValue.of(shape), changeLeaf, relabel);
    }

    /** The dimension of the result. It evaluates the operands, since an empty one may differ in dimension. */
    private static int commonDimension(Operation operation, List<ShapeValue> operands) {
        String sign = operation == Operation.FUSE ? "+" : operation == Operation.CUT ? "-" : "&";
        List<ShapeValue> present =
                operands.stream().filter(operand -> !operand.isEmpty()).toList();
        if (present.stream().anyMatch(operand -> operand.getDimension() == null)) {
            throw new AmalgamException("'" + sign + "' cannot take a compound that mixes dimensions "
                    + present.stream()
                            .flatMap(operand -> operand.leaves().stream())
                            .flatMap(leaf -> Leaves.dimensions(leaf).boxed())
                            .distinct()
                            .toList()
                    + "; select its solids() or faces() first, or group with compound(...)");
        }
        int first = present.isEmpty() ? Node.NO_DIMENSION : present.get(0).getDimension();
        int lowest = first;
        for (ShapeValue operand : present) {
            int dimension = operand.getDimension();
            if (operation == Operation.FUSE && dimension != first
                    || operation == Operation.CUT
                            && dimension < first
                            && !operands.get(0).isEmpty()) {
                throw new AmalgamException(
                        "'" + sign + "' cannot combine dimension " + first + " (" + Kinds.describe(present.get(0))
                                + ") with dimension " + dimension + " (" + Kinds.describe(operand)
                                + "); extrude or fill the lower one first, or group them with compound(...)");
            }
            lowest = Math.min(lowest, dimension);
        }
        return lowest;
    }

    static Shape mapMembers(ShapeValue shape, Function<ShapeValue, Shape> change) {
        return mapMembers(shape, change, UnaryOperator.identity());
    }

    private static Shape mapMembers(
            ShapeValue shape, Function<ShapeValue, Shape> change, UnaryOperator<Label> relabelGroup) {
        if (!shape.isGroup()) {
            return change.apply(shape);
        }
        List<ShapeValue> members = shape.children().stream()
                .map(member -> ShapeValue.of(mapMembers(member.moved(shape.getLocation()), change, relabelGroup)))
                .toList();
        return ShapeValue.of(
                Group.of(members, List.of()).with(shape.instructions().withoutExits()),
                relabelGroup.apply(shape.label()));
    }

    static List<Node> nodes(List<? extends Shape> shapes) {
        return shapes.stream().map(shape -> ShapeValue.of(shape).node()).toList();
    }
}
