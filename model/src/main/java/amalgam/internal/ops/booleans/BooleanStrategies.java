package amalgam.internal.ops.booleans;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The ways to do one boolean: shortcuts for patterns, the kernel's own, and ways round its failures. */
final class BooleanStrategies {
    private static final int MAX_ONE_BY_ONE = 200;

    /** From so many tools or faces on, the shortcuts gain time. */
    private static final int PATTERN = 48;

    private static final int ROUND_PATTERN = 12;

    /** A bore has so many times the volume of any hole. */
    private static final int BORE_RATIO = 8;

    private final Operation operation;
    private final List<Topo> objects;
    private final List<Topo> tools;
    private final BooleanDefinition definition;

    BooleanStrategies(Operation operation, List<Topo> objects, List<Topo> tools) {
        this.operation = operation;
        this.objects = objects;
        this.tools = tools;
        this.definition = new BooleanDefinition(operation, objects, tools);
    }

    Topo result() {
        return strategies().orElseThrow(this::refusal);
    }

    Strategies strategies() {
        return Strategies.of(CheckedBoolean.name(operation), definition)
                .then("planar features", this::planarFeatures)
                .then(
                        "neighbours first",
                        () -> operation == Operation.FUSE ? GroupedUnion.of(definition.operands()) : null)
                .then("round features", this::roundFeatures)
                .then("batched tools", this::batched)
                .then("kernel", () -> byKernel(objects, tools, 0))
                .then("other seams", () -> withOtherSeams(37))
                .then("fuzzy 0.00001 mm", () -> byKernel(objects, tools, Tolerance.ON))
                .then("one tool at a time", this::oneByOne)
                .then("other seams again", () -> withOtherSeams(113))
                .then("fuzzy 0.0001 mm", () -> byKernel(objects, tools, Tolerance.GAP))
                .then("halves", this::byHalves)
                .then("fuzzy 0.001 mm", () -> byKernel(objects, tools, 10 * Tolerance.GAP))
                .then("moved by 0.0001 mm", this::withToolMoved);
    }

    private Topo byKernel(List<Topo> left, List<Topo> right, double fuzziness) {
        return cleaned(Booleans.combined(operation, left, right, fuzziness));
    }

    private Topo cleaned(Topo raw) {
        return CheckedBoolean.cleaned(Topology.group(raw.pieces()), definition.dimension());
    }

    private boolean changesOneBody() {
        return objects.size() == 1 && operation != Operation.COMMON;
    }

    private Topo batched() {
        return changesOneBody() && tools.size() >= PATTERN && definition.dimension() > 1
                ? cleaned(Booleans.perforated(operation, objects.get(0), tools))
                : null;
    }

    private Topo planarFeatures() {
        int faces = definition.operands().stream()
                .mapToInt(operand -> operand.count(TopoType.FACE))
                .sum();
        if (!changesOneBody() || definition.dimension() < 3 || faces < PATTERN) {
            return null;
        }
        return seated(
                Booleans.seatable(objects.get(0), tools), () -> Booleans.seated(operation, objects.get(0), tools));
    }

    private Topo roundFeatures() {
        if (!changesOneBody() || definition.dimension() < 3 || tools.size() < ROUND_PATTERN) {
            return null;
        }
        Topo bored = operation == Operation.CUT ? boredFirst() : null;
        return bored != null
                ? bored
                : seated(
                        Booleans.seatableOnRound(operation, objects.get(0), tools),
                        () -> Booleans.seatedOnRound(operation, objects.get(0), tools));
    }

    /** A tube's bore often comes in the same run of cuts as its holes, and there is no wall until it is cut. */
    private Topo boredFirst() {
        Topo bore = Collections.max(tools, Comparator.comparingDouble(ShapeQueries::volume));
        List<Topo> rest = tools.stream().filter(tool -> !tool.equals(bore)).toList();
        if (bore.subShapes(TopoType.FACE).stream().noneMatch(face -> Geometry.type(face) == Geometry.Type.CYLINDER)
                || rest.stream().anyMatch(tool -> BORE_RATIO * ShapeQueries.volume(tool) > ShapeQueries.volume(bore))) {
            return null;
        }
        List<Topo> tube =
                CheckedBoolean.combine(operation, objects, List.of(bore)).pieces();
        return tube.size() == 1 && 2 * Booleans.seatableOnRound(operation, tube.get(0), rest).length > rest.size()
                ? CheckedBoolean.combine(operation, tube, rest)
                : null;
    }

    /** Applies if most tools meet only the middle of a face. The others go first, while the solid is simple. */
    private Topo seated(int[] indices, Supplier<Topo> allSeated) {
        List<Topo> seatable = Arrays.stream(indices).mapToObj(tools::get).toList();
        if (seatable.size() == tools.size()) {
            return cleaned(allSeated.get());
        }
        List<Topo> others = tools.stream()
                .filter(Predicate.not(Set.copyOf(seatable)::contains))
                .toList();
        if (seatable.size() < others.size()) {
            return null;
        }
        List<Topo> pieces = CheckedBoolean.combine(operation, objects, others).pieces();
        // Pieces that a union left loose would be tools again in the second step, and so on for ever.
        return operation == Operation.FUSE && pieces.size() > 1
                ? null
                : CheckedBoolean.combine(operation, pieces, seatable);
    }

    private Topo withOtherSeams(double angle) {
        List<Topo> left =
                objects.stream().map(each -> Seams.turned(each, angle)).toList();
        List<Topo> right =
                tools.stream().map(each -> Seams.turned(each, 2 * angle)).toList();
        return left.equals(objects) && right.equals(tools) ? null : byKernel(left, right, 0);
    }

    private Topo oneByOne() {
        if (tools.size() == 1 || tools.size() > MAX_ONE_BY_ONE) {
            return null;
        }
        if (operation == Operation.COMMON) {
            return Topology.group(CheckedBoolean.piecesOf(tools.stream()
                    .map(tool -> new BooleanStrategies(operation, objects, List.of(tool)).result())
                    .toList()));
        }
        List<Topo> result = objects;
        for (int i = 0; i < tools.size() && !result.isEmpty(); i++) {
            result = new BooleanStrategies(operation, result, tools.subList(i, i + 1))
                    .result()
                    .pieces();
        }
        return Topology.group(result);
    }

    /**
     * Two solids of one size that mirror each other, as the branches of a Y do, cross in the plane between them. Each
     * then gives its own side of the union, and no grazing surfaces need to be intersected.
     */
    private Topo byHalves() {
        if (!unitesTwoSolids()) {
            return null;
        }
        Topo one = objects.get(0);
        Topo other = tools.get(0);
        Vector across = ShapeQueries.center(one).minus(ShapeQueries.center(other));
        if (across.getLength() < Tolerance.GAP
                || Math.abs(ShapeQueries.volume(one) / ShapeQueries.volume(other) - 1) > Tolerance.MEASURE) {
            return null;
        }
        Plane between = new Plane(ShapeQueries.center(other).plus(across.div(2)), across);
        List<Topo> halves = List.of(Slices.above(one, between), Slices.above(other, between.negative()));
        return cleaned(Gluing.glued(CheckedBoolean.piecesOf(halves)));
    }

    private boolean unitesTwoSolids() {
        return operation == Operation.FUSE && definition.operands().size() == 2 && definition.dimension() == 3;
    }

    /**
     * Surfaces that graze each other, as where a pipe forks, cross cleanly once one has moved a hair. It moves along
     * the flat faces that the two share, so that no crack opens. A cut would leave a film, and is never done so.
     */
    private Topo withToolMoved() {
        if (!unitesTwoSolids()) {
            return null;
        }
        List<Plane> shared = tools.get(0).subShapes(TopoType.FACE).stream()
                .filter(ShapeQueries::isFlat)
                .map(ShapeQueries::plane)
                .filter(plane -> objects.get(0).subShapes(TopoType.FACE).stream()
                        .anyMatch(face -> ShapeQueries.isFlat(face) && PlanarFaces.liesIn(face, plane)))
                .toList();
        Plane along = shared.isEmpty() ? Plane.XZ : shared.get(0);
        if (shared.stream().anyMatch(plane -> !plane.normal().isParallelTo(along.normal()))) {
            return null;
        }
        Vector hair =
                along.xDir().multiply(0.6).plus(along.getYDir().multiply(0.8)).multiply(Tolerance.GAP);
        Topo united = byKernel(objects, List.of(ShapeQueries.moved(tools.get(0), Location.at(hair))), 0);
        return united.pieces().size() == 1 ? united : null;
    }

    private AmalgamException refusal(String cause) {
        Optional<Topo> damaged = definition.operands().stream()
                .filter(operand -> !Measures.isValid(operand))
                .findFirst();
        return new AmalgamException(CheckedBoolean.name(operation) + ": "
                + damaged.map(operand -> SubShapes.describe(operand) + " is not valid, so the result would be wrong;"
                                + " mend it where it was made")
                        .orElse("the kernel found no sound result (" + cause + "). That happens where surfaces graze or"
                                + " almost coincide; let the shapes overlap by 0.01 mm or more, or turn one a little"));
    }
}
