package amalgam.internal.ops.planar;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.LargestSize;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.Roots;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fillets and chamfers at the vertices of flat faces and of curves. An edge that they use up wholly is dropped. */
public final class CornerBlends {
    /** How to blend a corner at a size. */
    public interface Blender {
        Optional<Corner.Blend> blend(Corner corner, double size);
    }

    private CornerBlends() {}

    public static Topo apply(
            String operation, String sizeName, Topo shape, List<Vector> vertices, double size, Blender blender) {
        List<Corner> corners = shape.pieces().stream()
                .flatMap(piece -> outlines(operation, piece).stream())
                .flatMap(chain -> IntStream.range(
                                chain.isClosed() ? 0 : 1, chain.edges().size())
                        .mapToObj(i -> Corner.at(chain, i)))
                .filter(corner -> !corner.isSmooth())
                .toList();
        for (Vector vertex : vertices) {
            if (shape.subShapes(TopoType.VERTEX).stream()
                    .noneMatch(own -> ShapeQueries.center(own).distanceTo(vertex) < Tolerance.GAP)) {
                throw new AmalgamException(operation + ": the vertex at " + vertex
                        + " is not part of the shape as it now is; select it again just before this step");
            }
        }
        if (corners.stream().noneMatch(corner -> isAmong(corner, vertices))) {
            throw new AmalgamException(operation + ": none of the selected vertices is a corner; select vertices where"
                    + " two edges meet at an angle");
        }
        // A curve may cross itself, but a face may not.
        Definition definition = Objects.equals(ShapeQueries.dimension(shape), 1)
                ? Definition.of(Measures::isValid, "it is not valid")
                : Validation.sound(2);
        DoubleFunction<Optional<Topo>> at = tried -> Strategies.of(operation, definition)
                .then(
                        "corner by corner",
                        () -> Topology.group(shape.pieces().stream()
                                .map(piece -> blended(
                                        operation,
                                        piece,
                                        corner -> isAmong(corner, vertices)
                                                ? blender.blend(corner, tried).orElseThrow(() -> tooLarge(corner))
                                                : null))
                                .toList()))
                .result();
        return at.apply(size).orElseThrow(() -> {
            OptionalDouble largest = LargestSize.below(
                    Math.min(size, 10 * ShapeQueries.roughBox(shape).getDiagonal()),
                    LargestSize.USEFUL_LENGTH,
                    shape,
                    tried -> at.apply(tried).isPresent());
            return Checks.refuse(
                    operation,
                    sizeName,
                    size,
                    largest.isPresent()
                            ? "that does not fit between the corners; the largest that works is "
                                    + Numbers.text(largest.getAsDouble())
                            : "no size fits these corners; select fewer vertices");
        });
    }

    /** Replaces an edge of a face by the largest arc that touches it and both its neighbours. */
    public static Topo fullRound(Topo shape, Topo edge) {
        Fingerprint wanted = Fingerprint.of(edge);
        for (Topo face : shape.pieces()) {
            for (Chain chain : outlines("fullRound", face)) {
                for (int i = 0; i < chain.edges().size(); i++) {
                    if (Fingerprint.of(chain.edges().get(i)).equals(wanted)) {
                        Corner first = Corner.at(chain, i);
                        Corner second = Corner.at(chain, (i + 1) % chain.edges().size());
                        return CheckedBoolean.cleaned(
                                apply(
                                        "fullRound",
                                        "the radius",
                                        shape,
                                        List.of(first.point(), second.point()),
                                        meetingRadius(first, second),
                                        Corner::fillet),
                                2);
                    }
                }
            }
        }
        throw new AmalgamException(
                "fullRound: " + SubShapes.describe(edge) + " is not an edge of the face; select it again");
    }

    /** A chain with each corner, for which the function gives a blend rather than null, replaced by that blend. */
    public static Chain blended(Chain chain, Function<Corner, Corner.Blend> blends) {
        int count = chain.edges().size();
        Corner.Blend[] atStart = new Corner.Blend[count];
        for (int i = chain.isClosed() ? 0 : 1; i < count; i++) {
            Corner corner = Corner.at(chain, i);
            atStart[i] = corner.isSmooth() ? null : blends.apply(corner);
        }
        List<Topo> edges = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Topo edge = chain.edges().get(i);
            Corner.Blend atEnd = atStart[(i + 1) % count];
            double length = ShapeQueries.length(edge);
            double from = atStart[i] == null ? 0 : atStart[i].on();
            double to = length - (atEnd == null ? 0 : atEnd.back());
            if (to < from - Tolerance.TOUCHING) {
                throw tooLarge(Corner.at(chain, i));
            }
            if (to > from + Tolerance.TOUCHING) {
                edges.add(from == 0 && atEnd == null ? edge : Edges.trimmed(edge, from / length, to / length));
            }
            if (atEnd != null) {
                edges.add(atEnd.edge());
            }
        }
        return new Chain(edges);
    }

    public static AmalgamException tooLarge(Corner corner) {
        return new AmalgamException(
                "the fillet at " + corner.point() + " does not fit its edges; use a smaller radius");
    }

    private static double meetingRadius(Corner first, Corner second) {
        double length = ShapeQueries.length(first.after());
        DoubleUnaryOperator left = radius -> first.fillet(radius)
                .flatMap(one -> second.fillet(radius).map(other -> length - one.on() - other.back()))
                .orElse(-length);
        double radius = first.isSmooth() || second.isSmooth()
                ? 0
                : Roots.boundary(tried -> left.applyAsDouble(tried) >= 0, 0, 100 * length);
        if (radius < Checks.SMALLEST || Math.abs(left.applyAsDouble(radius)) > Tolerance.TOUCHING) {
            throw new AmalgamException("fullRound: no arc touches " + SubShapes.describe(first.after())
                    + " and both its neighbours; choose an edge with a corner and a long edge at each end");
        }
        return radius;
    }

    private static Topo blended(String operation, Topo piece, Function<Corner, Corner.Blend> blends) {
        List<Chain> outlines = outlines(operation, piece).stream()
                .map(chain -> blended(chain, blends))
                .toList();
        if (piece.type().dimension() == 1) {
            return Topology.group(outlines.stream().map(Chain::wire).toList());
        }
        return Edges.planarFace(
                ShapeQueries.frame(ShapeQueries.plane(piece)),
                outlines.get(0).wire(),
                outlines.stream().skip(1).map(Chain::wire).toList());
    }

    /** A curve's chains, or a face's outline followed by its holes, each with the face on its left. */
    public static List<Chain> outlines(String operation, Topo piece) {
        if (piece.type().dimension() == 1) {
            return Chains.of(piece);
        }
        if (piece.type() != TopoType.FACE || !ShapeQueries.isFlat(piece)) {
            throw new AmalgamException(
                    operation + ": " + SubShapes.describe(piece) + " is curved; this needs flat faces");
        }
        return Stream.concat(Stream.of(Topology.outerWire(piece)), ShapeQueries.holes(piece).stream())
                .map(wire -> new Chain(Chains.edgesOf(wire)))
                .toList();
    }

    private static boolean isAmong(Corner corner, List<Vector> vertices) {
        Vector point = corner.point();
        return vertices.stream().anyMatch(vertex -> vertex.distanceTo(point) < Tolerance.GAP);
    }
}
