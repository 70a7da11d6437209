package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.blends.EdgeBlends;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.Drafts;
import amalgam.internal.ops.offsets.SolidOffset;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.shape.Splitting;
import amalgam.internal.shape.Transforms;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.shape.Keep;
import amalgam.shape.Kind;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** Operations that change a shape. The selections that they take come from that shape, or from an earlier state of it. */
public final class Editing {
    private Editing() {}

    /**
     * Rounds edges of a solid, or vertices of a face or a curve.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the selection is empty, or the radius is too large; the error then gives the largest
     *     that works
     */
    public static Shape fillet(Shape shape, List<? extends Shape> selection, double radius) {
        Checks.size("fillet", "radius", radius);
        return blend(
                "fillet",
                shape,
                selection,
                null,
                in -> EdgeBlends.fillet(in.get(0), Chains.edgesOf(in.get(1)), radius),
                in -> CornerBlends.apply("fillet", "radius", in.get(0), points(in.get(1)), radius, Corner::fillet),
                radius);
    }

    /**
     * Bevels edges of a solid, or vertices of a face or a curve.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the selection is empty, or the length is too large
     */
    public static Shape chamfer(Shape shape, List<? extends Shape> selection, double length) {
        return chamfer(shape, selection, length, length, null);
    }

    /**
     * Bevels with a different length on each side.
     *
     * <p>Lengths are in mm. {@code length} lies on the reference: a face of a solid, or an edge of a flat shape. Where
     * that is null, it lies on the face that is nearest to level, or on the edge that leads counter-clockwise into the
     * vertex.
     *
     * @throws AmalgamException if the selection is empty, or a length is too large
     */
    public static Shape chamfer(
            Shape shape, List<? extends Shape> selection, double length, double otherLength, Shape reference) {
        Checks.size("chamfer", "length", length);
        double ratio = Checks.size("chamfer", "length2", otherLength) / length;
        if (reference != null) {
            Kinds.require("chamfer", "reference", reference, Objects.equals(shape.getDimension(), 3) ? 2 : 1);
        }
        return blend(
                "chamfer",
                shape,
                selection,
                reference,
                in -> EdgeBlends.chamfer(
                        in.get(0),
                        Chains.edgesOf(in.get(1)),
                        length,
                        ratio,
                        reference == null
                                ? null
                                : in.get(2).subShapes(TopoType.FACE).get(0)),
                in -> CornerBlends.apply(
                        "chamfer",
                        "length",
                        in.get(0),
                        points(in.get(1)),
                        length,
                        (corner, size) -> reference != null
                                        && Relations.contains(in.get(2), ShapeQueries.position(corner.after(), 0.5))
                                ? corner.chamfer(size * ratio, size)
                                : corner.chamfer(size, size * ratio)),
                length,
                ratio);
    }

    /**
     * Tilts faces about their lines in a plane. A positive angle narrows the solid on the side that the plane faces.
     *
     * <p>Angles are in degrees.
     *
     * @throws AmalgamException if the selection is empty, or the faces cannot be tilted that far
     */
    public static Shape draft(Shape solid, List<? extends Shape> faces, Plane neutralPlane, double angle) {
        Checks.nonZero("draft", "angle", Checks.between("draft", "angle", angle, -90, 90));
        Kinds.require("draft", "the shape", solid, 3);
        return Shapes.from(
                "draft",
                3,
                List.of(solid, selected("draft", "faces", faces, 2)),
                in -> Drafts.drafted(in.get(0), in.get(1).subShapes(TopoType.FACE), neutralPlane, angle),
                neutralPlane,
                angle);
    }

    /**
     * Grows solids, flat faces or closed curves, or shrinks them by a negative amount; an open curve gives the outline
     * round it.
     *
     * <p>Lengths are in mm. {@code kind} is how it goes round a corner.
     *
     * @throws AmalgamException if the amount is 0, or leaves nothing of the shape
     */
    public static Shape offset(Shape shape, double amount, Kind kind) {
        Checks.nonZero("offset", "amount", amount);
        int dimension = Kinds.require("offset", "the shapes", shape, 3, 2, 1);
        Shape result = Shapes.from(
                "offset",
                dimension,
                List.of(shape),
                in -> CheckedBoolean.union(
                        switch (dimension) {
                            case 3 ->
                                in.get(0).pieces().stream()
                                        .map(solid -> SolidOffset.offset(solid, amount, kind))
                                        .toList();
                            case 2 ->
                                in.get(0).subShapes(TopoType.FACE).stream()
                                        .map(face -> PlanarOffset.offset(face, amount, kind))
                                        .toList();
                            default ->
                                Chains.of(in.get(0)).stream()
                                        .flatMap(
                                                chain -> outline(chain, amount, kind).subShapes(TopoType.WIRE).stream())
                                        .toList();
                        }),
                amount,
                kind);
        if (result.isEmpty()) {
            throw Checks.refuse("offset", "amount", amount, "that leaves nothing of the shape; use a smaller one");
        }
        return result;
    }

    /**
     * The curve at a distance to the left of an open flat one, or to the right for a negative distance.
     *
     * <p>Lengths are in mm. With {@code closed}, it is joined to the original at both ends.
     *
     * @throws AmalgamException unless the shape is one connected curve in a plane
     */
    public static Shape parallel(Shape curve, double left, Kind kind, boolean closed) {
        Checks.nonZero("offset", "amount", left);
        Kinds.require("offset", "shapes offset to one side", curve, 1);
        return Shapes.from(
                "offset",
                1,
                List.of(curve),
                in -> {
                    Chain chain = Chains.single("offset", in.get(0));
                    Chain beside = PlanarOffset.beside(
                            "offset",
                            chain,
                            PlanarFaces.planeOf("offset", in.get(0)).normal(),
                            left,
                            kind);
                    return (closed && !chain.isClosed() ? PlanarOffset.strip(chain, beside) : beside).wire();
                },
                left,
                kind,
                closed);
    }

    /**
     * Leaves walls, inside the solid for a negative amount and else outside, on all faces but the openings.
     *
     * <p>Lengths are in mm. {@code kind} is how the wall goes round a corner.
     *
     * @throws AmalgamException if no opening is selected, or the walls do not fit
     */
    public static Shape hollow(Shape solid, List<? extends Shape> openings, double amount, Kind kind) {
        Checks.nonZero("offset", "amount", amount);
        Kinds.require("offset", "shapes with openings", solid, 3);
        return Shapes.from(
                "offset",
                3,
                List.of(solid, selected("offset", "openings", openings, 2)),
                in -> SolidOffset.hollow(in.get(0), in.get(1).subShapes(TopoType.FACE), amount, kind),
                amount,
                kind);
    }

    /**
     * Cuts along a plane, and keeps one side, or both apart.
     *
     * @throws AmalgamException if the shape is empty or is a vertex
     */
    public static Shape split(Shape shape, Plane plane, Keep keep) {
        Kinds.require("split", "the shapes", shape, 3, 2, 1);
        List<Plane> sides = switch (keep) {
            case TOP -> List.of(plane);
            case BOTTOM -> List.of(plane.negative());
            case BOTH -> List.of(plane, plane.negative());
        };
        return Splitting.above(shape, sides);
    }

    /**
     * Scales by a factor along each of the world's axes. Unequal factors turn all geometry into splines.
     *
     * <p>The point {@code about}, in mm, stays where it is.
     *
     * @throws AmalgamException if a factor is not positive
     */
    public static Shape scale(Shape shape, Vector factors, Vector about) {
        return Transforms.scaled(ShapeValue.of(shape), factors, about);
    }

    private static Shape blend(
            String operation,
            Shape shape,
            List<? extends Shape> selection,
            Shape reference,
            Function<List<Topo>, Topo> onEdges,
            Function<List<Topo>, Topo> onVertices,
            Object... arguments) {
        int dimension = Kinds.require(operation, "the shape", shape, 3, 2, 1);
        Shape parts = dimension == 3
                ? selected(operation, "edges", selection, 1)
                : selected(operation, "vertices", selection, 0);
        List<Shape> inputs = reference == null ? List.of(shape, parts) : List.of(shape, parts, reference);
        return Shapes.from(operation, dimension, inputs, dimension == 3 ? onEdges : onVertices, arguments);
    }

    private static Shape selected(String operation, String nouns, List<? extends Shape> selection, int dimension) {
        Kinds.requireSelection(operation, nouns, selection);
        Shape all = Shapes.compound(selection);
        if (!Objects.equals(all.getDimension(), dimension)) {
            throw new AmalgamException(operation + ": this shape needs a selection of " + nouns + ", but got "
                    + Kinds.describe(all) + "; select with ."
                    + Numbers.plural(ShapeQueries.element(dimension).name().toLowerCase(Locale.ROOT)) + "()");
        }
        return all;
    }

    private static List<Vector> points(Topo vertices) {
        return vertices.pieces().stream().map(ShapeQueries::center).toList();
    }

    private static Topo outline(Chain chain, double amount, Kind kind) {
        if (chain.isClosed()) {
            return PlanarOffset.offset(
                    PlanarFaces.enclosedBy("offset", chain.edges()).pieces().get(0), amount, kind);
        }
        return PlanarOffset.around(chain, PlanarFaces.planeOf("offset", chain.wire()), Math.abs(amount), kind);
    }
}
