package amalgam.internal.graph;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.internal.graph.BooleanRun.Batch;
import amalgam.internal.graph.BooleanRun.Step;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.meshes.MeshBoolean;
import amalgam.internal.ops.meshes.MeshSolids;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A boolean of solids with a mesh among them. Like a {@link BooleanRun}, it does a run of such steps in few batches. */
public final class MeshBooleanRun implements Function<MeshTolerance, MeshGeometry> {
    private final Node left;
    private final Step step;

    private MeshBooleanRun(Operation operation, Node left, List<Node> tools, String key) {
        this.left = left;
        step = new Step(operation, tools, Evaluation.current().line(), key);
    }

    /** The step of a boolean of solids. No operand is a group that holds a mesh. */
    public static Node of(Operation operation, Node left, List<Node> tools) {
        Node exact = BooleanRun.of(operation, left, tools, 3);
        return MeshStep.beside(
                exact,
                Stream.concat(Stream.of(left), tools.stream())
                        .anyMatch(node -> node.mesh() != null && node.mesh().isLarge()),
                new MeshBooleanRun(operation, left, tools, exact.key()));
    }

    @Override
    public MeshGeometry apply(MeshTolerance tolerance) {
        Deque<Step> steps = new ArrayDeque<>(List.of(step));
        MeshBooleanRun first = this;
        while (first.left.mesh() != null
                && first.left.mesh().known(tolerance) == null
                && first.left.mesh().recipe instanceof MeshBooleanRun earlier) {
            first = earlier;
            steps.push(earlier.step);
        }
        MeshGeometry shape = null;
        for (Batch batch : BooleanRun.batches(steps, each -> boxes(each, tolerance))) {
            shape = apply(shape, first.left, batch, tolerance);
        }
        return shape;
    }

    /** The shape so far is null for the first batch, which begins with {@code start}. */
    private static MeshGeometry apply(MeshGeometry soFar, Node start, Batch batch, MeshTolerance tolerance) {
        List<Node> tools =
                batch.steps().stream().flatMap(step -> step.tools().stream()).toList();
        return Node.attempt(
                CheckedBoolean.name(batch.operation()),
                batch.steps().get(batch.steps().size() - 1).line(),
                () -> MeshBoolean.combine(
                        batch.operation(),
                        soFar == null ? union(List.of(start), tolerance) : soFar,
                        union(tools, tolerance)));
    }

    /** The kernel fuses its own solids, since that is exact. */
    private static MeshGeometry union(List<Node> nodes, MeshTolerance tolerance) {
        List<MeshGeometry> meshes = new ArrayList<>();
        List<Topo> exact = new ArrayList<>();
        for (Node node : nodes) {
            if (node.mesh() == null) {
                exact.add(node.topo());
            } else {
                meshes.add(node.mesh().geometry(tolerance));
            }
        }
        if (!exact.isEmpty()) {
            meshes.add(MeshSolids.of(CheckedBoolean.union(exact).pieces(), tolerance));
        }
        return MeshBoolean.union(meshes);
    }

    private static List<BoundingBox> boxes(Step step, MeshTolerance tolerance) {
        return step.tools().stream()
                .flatMap(tool -> tool.mesh() == null
                        ? tool.topo().pieces().stream().map(ShapeQueries::roughBox)
                        : Stream.of(tool.mesh().geometry(tolerance))
                                .filter(mesh -> !mesh.isEmpty())
                                .map(mesh -> mesh.box(Location.ORIGIN)))
                .toList();
    }
}
