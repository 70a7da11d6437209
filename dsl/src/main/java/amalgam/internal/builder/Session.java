package amalgam.internal.builder;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.internal.binding.CallContext;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The scopes that are open in one run of a script. The innermost takes what the words make. */
public final class Session implements CallContext {
    /** Past so many, each step replaces the last. */
    private static final int MAX_STEPS = 2000;

    private final List<BuilderStep> steps = new ArrayList<>();
    private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope()));
    /** By the key of what a sketch or a curve gave: its copies, each of which has its workplane as its location. */
    private final Map<String, List<Shape>> drawn = new HashMap<>();

    private String word = "";
    private Shape lastBuilt;

    /** Runs a call with this as the current word, whose name starts error messages. */
    @SuppressWarnings("PMD.UnusedAssignment") // The call reads it.
    public <T> T running(String name, Supplier<T> call) {
        String outer = word;
        try {
            word = name;
            return call.get();
        } finally {
            word = outer;
        }
    }

    public String word() {
        return word;
    }

    public Scope scope() {
        return scopes.getFirst();
    }

    public <T> T within(Scope scope, Supplier<T> block) {
        scopes.push(scope);
        try {
            return block.get();
        } finally {
            scopes.pop();
        }
    }

    /** The innermost scope, if that is a part, a sketch or a curve. */
    public Optional<Builder> builder() {
        return scope() instanceof Builder builder ? Optional.of(builder) : Optional.empty();
    }

    /** The innermost builder, even from inside {@code detached}. Bare selectors such as {@code edges()} read it. */
    public Optional<Builder> nearestBuilder() {
        return scopes.stream()
                .filter(Builder.class::isInstance)
                .map(Builder.class::cast)
                .findFirst();
    }

    /** The builders after each line that changed one. Empty unless the evaluation keeps its history. */
    public List<BuilderStep> steps() {
        return List.copyOf(steps);
    }

    /** Hears that a word has changed the innermost builder. */
    void stepped(String name) {
        SourceLine line =
                Evaluation.current().keepsHistory() ? Evaluation.current().line() : null;
        if (line != null && builder().isPresent()) {
            BuilderStep step = BuilderStep.of(name, line, scopes);
            if (steps.size() == MAX_STEPS || !steps.isEmpty() && step.repeats(steps.get(steps.size() - 1))) {
                steps.remove(steps.size() - 1);
            }
            steps.add(step);
        }
    }

    /** Notes the result of a builder that has just ended. */
    public Shape built(Shape result) {
        if (scopes.size() == 1) {
            lastBuilt = result;
        }
        return result;
    }

    /** Notes the copies of a sketch or a curve, which a script knows as {@code whole}. */
    public Shape drew(Shape whole, List<Shape> copies) {
        copies.forEach(copy -> drawn.put(ShapeValue.of(copy).node().key(), List.of(copy)));
        drawn.put(ShapeValue.of(whole).node().key(), copies);
        return whole;
    }

    /** The parts of a shape, each with the workplane that it was drawn on, or XY if no builder drew it. */
    public Map<Shape, Plane> sketchesIn(Shape shape) {
        ShapeValue value = ShapeValue.of(shape);
        Map<Shape, Plane> found = new LinkedHashMap<>();
        if (drawn.containsKey(value.node().key())) {
            drawn.get(value.node().key())
                    .forEach(copy -> found.put(copy, copy.getLocation().getPlane()));
        } else if (value.isGroup()) {
            value.children().forEach(member -> found.putAll(sketchesIn(member.moved(shape.getLocation()))));
        } else {
            found.put(shape, Plane.XY);
        }
        return found;
    }

    /** The result of the last builder at the top level. */
    public Optional<Shape> lastBuilt() {
        return Optional.ofNullable(lastBuilt);
    }

    /** Gives an object to the innermost scope, once at each active location. */
    public Shape place(Shape object, Mode mode) {
        return scope().take(word, object, scope().locations(), mode);
    }

    public Shape place(Shape object, Placement placement) {
        return place(placement.apply(word, object), placement.mode());
    }

    /** Gives an operation's result to the innermost scope, once. Its inputs are then no longer pending. */
    public Shape deliver(Shape result, Mode mode, Shape... inputs) {
        builder()
                .ifPresent(builder -> Stream.of(inputs).filter(Objects::nonNull).forEach(builder.pending()::use));
        return scope().take(word, result, List.of(Location.ORIGIN), mode);
    }

    /** What the script gave, or else the pending faces (2) or curves (1). */
    public Shape orPending(Shape given, int dimension) {
        if (given != null) {
            return given;
        }
        List<Shape> pending =
                builder().map(builder -> builder.pending().of(dimension)).orElse(List.of());
        if (pending.isEmpty()) {
            String nouns = Numbers.plural(Kinds.noun(dimension));
            throw new AmalgamException(word + ": no " + nouns + " are pending; "
                    + (builder().isEmpty()
                            ? "outside a builder, give the " + nouns + " as an argument"
                            : "draw a " + (dimension == 2 ? "sketch" : "curve") + " { } first, or give the " + nouns
                                    + " as an argument"));
        }
        return Shapes.group(pending);
    }

    /** What the script gave, or else what is pending, or else the shape so far. */
    public Shape orAny(Shape given) {
        List<Shape> pending = builder().map(builder -> builder.pending().any()).orElse(List.of());
        return given != null || pending.isEmpty() ? orCurrent(given) : Shapes.group(pending);
    }

    /** What the script gave, or else the shape so far. */
    public Shape orCurrent(Shape given) {
        return Optional.ofNullable(given)
                .or(() -> nearestBuilder().flatMap(Builder::current))
                .orElseThrow(() -> new AmalgamException(word + ": there is no shape to work on; "
                        + nearestBuilder()
                                .map(builder -> "the " + builder.name() + " is still empty, so make an object first")
                                .orElse("outside a builder, give one as an argument")));
    }

    /** The shape that an operation on a selection changes: the builder's own, or else the one it was selected from. */
    public Shape ownerOf(ShapeList selection, String nouns) {
        Kinds.requireSelection(word, nouns, selection);
        Optional<Shape> owner = ShapeValue.of(selection.get(0)).owner().map(Shape.class::cast);
        return builder()
                .filter(builder -> owner.isEmpty() || !builder.pending().holds(owner.get()))
                .flatMap(Builder::current)
                .or(() -> owner)
                .orElseThrow(() -> new AmalgamException(word + ": it needs " + nouns
                        + " that were selected from a shape, but got " + Kinds.describe(selection.get(0))
                        + "; write shape.edges(), shape.faces() or shape.vertices()"));
    }
}
