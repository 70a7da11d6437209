package amalgam.internal.graph;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** One step of a model: an operation, its arguments and inputs, the line that asked for it, and a content hash. */
public final class Node {
    /** The dimension of a step that holds several dimensions, or nothing. */
    public static final int NO_DIMENSION = -1;

    /** The operation of a step whose one argument is a rigid 3 × 4 matrix. */
    public static final String MOVE = "move";

    /** The operation of a step that only gathers its inputs. */
    public static final String COMPOUND = "compound";

    /** How a step is worked out. Unless history is kept, it is dropped afterwards, and with it the hold on the inputs. */
    interface Plan {
        /** The steps that must have results first. */
        List<Node> needs();

        Topo carryOut();
    }

    record Recipe(List<Node> needs, Function<List<Topo>, Topo> make, Object... arguments) implements Plan {
        @Override
        public Topo carryOut() {
            return make.apply(needs.stream().map(Node::topo).toList());
        }
    }

    private record Piece(List<Node> needs, Topo carryOut) implements Plan {}

    private final String operation;
    private final String key;
    private final int dimension;
    private final SourceLine line;
    private Plan history;
    private volatile Plan plan;
    private volatile Topo result;
    private volatile MeshStep mesh;

    Node(String operation, String key, int dimension, Plan plan) {
        this.operation = operation;
        this.key = key;
        this.dimension = dimension;
        this.line = plan == null ? null : Evaluation.current().line();
        this.plan = plan;
        this.history = plan != null && Evaluation.current().keepsHistory() ? plan : null;
    }

    /** A step that waits until it is needed. {@code arguments} must be all that {@code make} uses but its inputs. */
    public static Node lazy(
            String operation, int dimension, List<Node> inputs, Function<List<Topo>, Topo> make, Object... arguments) {
        IdleSteps.used(inputs);
        return new Node(
                operation, Key.of(operation, inputs, arguments), dimension, new Recipe(inputs, make, arguments));
    }

    /** A piece of this step's result. {@code identity} must tell it from all other pieces. */
    public Node piece(Topo piece, int pieceDimension, String identity) {
        Node node = new Node(operation, key + "/" + identity, pieceDimension, null);
        node.result = piece;
        node.history = history == null ? null : new Piece(List.of(this), piece);
        return node;
    }

    /**
     * Gives a step that has just been made a way to be worked out on triangles.
     *
     * @param large whether a mesh that went into it has too many triangles to get faces
     */
    public Node withMesh(boolean large, Function<MeshTolerance, MeshGeometry> recipe) {
        mesh = new MeshStep(key, large, recipe);
        return this;
    }

    /** Null unless the step derives from an imported mesh by moves, booleans and splits alone. */
    public MeshStep mesh() {
        return mesh;
    }

    public String key() {
        return key;
    }

    /** The dimension of the result unless that is empty; known without working it out. */
    public int dimension() {
        return dimension;
    }

    /** Works this step out, after all that it needs. A failure blames the line of the step that failed. */
    public Topo topo() {
        Topo known = result;
        if (known != null) {
            return known;
        }
        Deque<Node> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Node next = waiting.peek();
            Plan todo = next.pendingPlan();
            List<Node> missing = todo == null
                    ? List.of()
                    : todo.needs().stream().filter(need -> need.result == null).toList();
            for (int i = missing.size() - 1; i >= 0; i--) {
                waiting.push(missing.get(i));
            }
            if (missing.isEmpty()) {
                waiting.pop();
                if (todo != null) {
                    next.finish(next.carryOut(todo));
                    StepCache.store(next.key, next.result);
                }
            }
        }
        return result;
    }

    /** Does kernel work on behalf of a line, perhaps null, which is then named if it fails, hangs or crashes. */
    public static <T> T attempt(String operation, SourceLine line, Supplier<T> work) {
        Evaluation.current().started(operation, line);
        try {
            return work.get();
        } catch (AmalgamException e) {
            throw e.at(line);
        } catch (KernelException e) {
            throw new AmalgamException(
                            operation + ": the kernel could not build this (" + e.getMessage()
                                    + "); check the arguments, or simplify the shape",
                            e)
                    .at(line);
        } finally {
            Evaluation.current().finished();
        }
    }

    /** Null once there is a result, which may come from the cache. */
    Plan pendingPlan() {
        Topo cached = result == null ? StepCache.find(key) : null;
        if (cached != null) {
            finish(cached);
        }
        return plan;
    }

    /** Its plan, even once that is carried out; null unless its evaluation kept history. */
    Plan history() {
        return history;
    }

    boolean isPiece() {
        return history instanceof Piece;
    }

    String operation() {
        return operation;
    }

    public SourceLine line() {
        return line;
    }

    private Topo carryOut(Plan todo) {
        try {
            return attempt(operation, line, todo::carryOut);
        } catch (AmalgamException e) {
            if (todo instanceof Recipe) {
                FailedStep.note(
                        operation, key, e, todo.needs().stream().map(Node::topo).toList());
            }
            throw e;
        }
    }

    private void finish(Topo topo) {
        result = topo;
        plan = null;
    }
}
