package amalgam.internal.viewer;

import amalgam.error.SourceLine;
import amalgam.internal.builder.BuilderStep;
import amalgam.internal.graph.FailedStep;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Json;
import amalgam.material.Color;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A moment of a run that the page can show: after a line of a builder, or at the operation that failed.
 *
 * @param exports what there is to see, each named for its role: current, pending, tools, selected or fault
 */
record Step(String word, SourceLine line, boolean failed, Supplier<List<Export>> exports) {
    private static final Color PENDING = Color.of("#6AA5FF");
    private static final Color TOOLS = Color.of("#F0A02066");

    /** In their order. One that failed is the last, though the script may have gone on before it was worked out. */
    static List<Step> of(ScriptRun run) {
        Optional<FailedStep> failed = run.failedStep();
        Stream<BuilderStep> before =
                run.session().steps().stream().takeWhile(step -> failed.isEmpty() || !waitsFor(step, failed.get()));
        return Stream.concat(before.map(Step::of), failed.map(Step::of).stream())
                .toList();
    }

    private static boolean waitsFor(BuilderStep step, FailedStep failed) {
        BuilderStep.Layer innermost = step.layers().get(0);
        return Stream.concat(Stream.ofNullable(innermost.current()), innermost.pending().stream())
                .anyMatch(shape -> failed.holdsUp(ShapeValue.of(shape).node()));
    }

    static List<Map<String, Object>> toJson(ScriptRun run) {
        Map<SourceLine, Map<String, Object>> quoted = new HashMap<>();
        List<Map<String, Object>> all = new ArrayList<>();
        for (Step step : of(run)) {
            Map<String, Object> json = Json.object("word", step.word, "failed", step.failed);
            json.putAll(quoted.computeIfAbsent(step.line, line -> QuotedLine.toJson(line, run)));
            all.add(json);
        }
        return all;
    }

    private static Step of(BuilderStep step) {
        return new Step(
                step.word(),
                step.line(),
                false,
                () -> Stream.concat(
                                export("current", drawable(step.current().stream()), step.line()),
                                export(
                                        "pending",
                                        drawable(step.pending().stream()).stream()
                                                .map(shape -> shape.colored(PENDING))
                                                .toList(),
                                        step.line()))
                        .toList());
    }

    private static Step of(FailedStep step) {
        SourceLine line = step.error().sourceLine().orElseThrow();
        Topo given = step.inputs().get(0);
        List<Topo> others = step.inputs().subList(1, step.inputs().size());
        List<Topo> selected = others.stream()
                .filter(other -> dimension(other) < dimension(given))
                .toList();
        List<Topo> tools =
                others.stream().filter(other -> !selected.contains(other)).toList();
        return new Step(
                step.operation(),
                line,
                true,
                () -> Stream.of(
                                export("current", shapes(List.of(given)), line),
                                export(
                                        "tools",
                                        shapes(tools).stream()
                                                .map(shape -> shape.colored(TOOLS))
                                                .toList(),
                                        line),
                                export("selected", shapes(outlines(selected)), line),
                                export("fault", shapes(outlines(step.atFault())), line))
                        .flatMap(export -> export)
                        .toList());
    }

    private static Stream<Export> export(String role, List<Shape> shapes, SourceLine line) {
        List<Shape> present = shapes.stream().filter(shape -> !shape.isEmpty()).toList();
        return present.isEmpty()
                ? Stream.empty()
                : Stream.of(new Export(role, ShapeValue.of(Shapes.group(present)), null, line));
    }

    private static List<Shape> drawable(Stream<? extends Shape> shapes) {
        return shapes.flatMap(shape -> shape.isValid()
                        ? Stream.of(shape)
                        : shapes(List.of(ShapeValue.of(shape).topo())).stream())
                .toList();
    }

    /** Only what is valid can be meshed. So a damaged solid is shown by its faces, and a damaged face by its edges. */
    private static List<Topo> validParts(Topo shape) {
        return shape.remember(List.of(Step.class, "valid parts"), () -> {
            if (Measures.isValid(shape)) {
                return List.of(shape);
            }
            List<Topo> parts = switch (shape.type()) {
                case COMPOUND, COMPSOLID -> shape.pieces();
                case SOLID, SHELL -> shape.subShapes(TopoType.FACE);
                case FACE, WIRE -> shape.subShapes(TopoType.EDGE);
                default -> List.of();
            };
            return parts.stream().flatMap(part -> validParts(part).stream()).toList();
        });
    }

    /** Each has the same key whenever it is asked for, since a pick names the geometry by its key. */
    private static List<Shape> shapes(List<Topo> all) {
        return all.stream()
                .flatMap(topo -> validParts(topo).stream())
                .map(topo -> Shapes.lazy(
                        "given",
                        dimension(topo),
                        () -> topo,
                        topo.remember(Step.class, () -> UUID.randomUUID().toString())))
                .toList();
    }

    /** The edges of each, or else its vertices. */
    private static List<Topo> outlines(List<Topo> parts) {
        return parts.stream()
                .map(part -> dimension(part) < 2
                        ? part
                        : part.remember(
                                List.of(Step.class, TopoType.EDGE),
                                () -> Topology.compound(part.subShapes(TopoType.FACE).stream()
                                        .flatMap(face -> ShapeQueries.rim(face).stream())
                                        .toList())))
                .toList();
    }

    private static int dimension(Topo shape) {
        return Objects.requireNonNullElse(ShapeQueries.dimension(shape), Node.NO_DIMENSION);
    }
}
