package amalgam.internal.graph;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.geometry.BoundingBox;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Evaluation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** A boolean step. It takes in the unworked booleans to its left, so that a run of them reaches the kernel at once. */
public final class BooleanRun implements Node.Plan {
    record Step(Operation operation, List<Node> tools, SourceLine line, String key) {
        List<Topo> pieces() {
            return tools.stream().flatMap(tool -> tool.topo().pieces().stream()).toList();
        }
    }

    /** Steps of one operation that can be done together. */
    record Batch(Operation operation, List<Step> steps) {
        List<Topo> tools() {
            return steps.stream().flatMap(step -> step.pieces().stream()).toList();
        }
    }

    private final Node left;
    private final Step step;

    private BooleanRun(Node left, Step step) {
        this.left = left;
        this.step = step;
    }

    public static Node of(Operation operation, Node left, List<Node> tools, int dimension) {
        List<Node> inputs = new ArrayList<>(tools);
        inputs.add(left);
        String name = CheckedBoolean.name(operation);
        Step step = new Step(operation, tools, Evaluation.current().line(), Key.of(name, inputs));
        IdleSteps.used(inputs);
        IdleSteps.expect(step);
        return new Node(name, step.key, dimension, new BooleanRun(left, step));
    }

    @Override
    public List<Node> needs() {
        Deque<Step> steps = new ArrayDeque<>();
        List<Node> needs = new ArrayList<>(List.of(unwind(steps)));
        steps.forEach(each -> needs.addAll(each.tools));
        return needs;
    }

    @Override
    public Topo carryOut() {
        Deque<Step> steps = new ArrayDeque<>();
        Topo shape = unwind(steps).topo();
        for (Batch batch : batches(
                steps,
                each -> each.pieces().stream().map(ShapeQueries::roughBox).toList())) {
            shape = apply(shape, batch);
        }
        return shape;
    }

    Node left() {
        return left;
    }

    List<Node> tools() {
        return step.tools;
    }

    /** Collects the steps of the run, first to last, and returns the shape that it starts from. */
    private Node unwind(Deque<Step> steps) {
        BooleanRun first = this;
        steps.push(step);
        while (first.left.pendingPlan() instanceof BooleanRun earlier) {
            first = earlier;
            steps.push(earlier.step);
        }
        return first.left;
    }

    /** A union and a cut whose tools are apart may swap places, so a loop of bosses and holes is two batches. */
    static List<Batch> batches(Collection<Step> steps, Function<Step, List<BoundingBox>> boxesOfTools) {
        List<Batch> batches = new ArrayList<>();
        List<BoundingBox> inLastBatch = new ArrayList<>();
        for (Step next : steps) {
            List<BoundingBox> boxes = boxesOfTools.apply(next);
            int last = batches.size() - 1;
            if (last >= 0 && joins(next, batches.get(last))) {
                batches.get(last).steps.add(next);
                inLastBatch.addAll(boxes);
            } else if (last >= 1
                    && joins(next, batches.get(last - 1))
                    && batches.get(last).operation != Operation.COMMON
                    && areApart(boxes, inLastBatch)) {
                batches.get(last - 1).steps.add(next);
            } else {
                batches.add(new Batch(next.operation, new ArrayList<>(List.of(next))));
                inLastBatch = new ArrayList<>(boxes);
            }
        }
        return batches;
    }

    private static boolean joins(Step step, Batch batch) {
        return step.operation == batch.operation && step.operation != Operation.COMMON;
    }

    private static boolean areApart(List<BoundingBox> some, List<BoundingBox> others) {
        for (BoundingBox one : some) {
            for (BoundingBox other : others) {
                if (one.intersects(other)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A batch that fails is halved until it works or one step is left, whose line then takes the blame. */
    private static Topo apply(Topo shape, Batch batch) {
        List<Step> steps = batch.steps;
        try {
            return Node.attempt(CheckedBoolean.name(batch.operation), steps.get(steps.size() - 1).line, () -> {
                Topo result = CheckedBoolean.combine(batch.operation, shape.pieces(), batch.tools());
                IdleSteps.judge(steps, shape, result);
                return result;
            });
        } catch (AmalgamException e) {
            if (steps.size() == 1) {
                FailedStep.note(
                        CheckedBoolean.name(batch.operation),
                        steps.get(0).key,
                        e,
                        List.of(shape, Topology.group(batch.tools())));
                throw e;
            }
            int half = steps.size() / 2;
            Topo halfway = apply(shape, new Batch(batch.operation, steps.subList(0, half)));
            return apply(halfway, new Batch(batch.operation, steps.subList(half, steps.size())));
        }
    }
}
