package amalgam.internal.ops.booleans;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Booleans whose results are checked, and which try safer routes when a check fails. */
public final class CheckedBoolean {
    private static final double[] FUZZINESS = {0, 1e-5, 1e-4, 1e-3};
    private static final int MAX_ONE_BY_ONE = 200;
    private static final int PATTERN = 48;

    private CheckedBoolean() {}

    public static String name(Operation operation) {
        return switch (operation) {
            case FUSE -> "union";
            case CUT -> "cut";
            case COMMON -> "intersection";
        };
    }

    public static Topo union(List<Topo> shapes) {
        return combine(Operation.FUSE, List.of(), piecesOf(shapes));
    }

    public static Topo cut(Topo shape, List<Topo> tools) {
        return combine(Operation.CUT, shape.pieces(), piecesOf(tools));
    }

    public static Topo common(Topo shape, Topo other) {
        return combine(Operation.COMMON, shape.pieces(), other.pieces());
    }

    /** No operand is a compound; the objects have one dimension, and so have the tools of a union or intersection. */
    public static Topo combine(Operation operation, List<Topo> objects, List<Topo> tools) {
        if (operation == Operation.FUSE) {
            return fuse(Stream.concat(objects.stream(), tools.stream()).toList());
        }
        if (objects.isEmpty() || tools.isEmpty()) {
            return Topology.group(operation == Operation.CUT ? objects : List.of());
        }
        List<Topo> active = operation == Operation.COMMON ? fuse(tools).pieces() : tools;
        if (objects.size() == 1) {
            return against(operation, objects, active);
        }
        return Topology.group(piecesOf(Measures.clusters(objects).stream()
                .map(cluster -> against(operation, cluster, active))
                .toList()));
    }

    /** Tools that are out of reach stay away from the kernel. */
    private static Topo against(Operation operation, List<Topo> objects, List<Topo> tools) {
        BoundingBox reach = objects.stream()
                .map(ShapeQueries::roughBox)
                .reduce(BoundingBox::plus)
                .orElseThrow();
        List<Topo> near = tools.stream()
                .filter(tool -> reach.intersects(ShapeQueries.roughBox(tool)))
                .toList();
        return near.isEmpty()
                ? Topology.group(operation == Operation.CUT ? objects : List.of())
                : checked(operation, objects, near);
    }

    private static Topo fuse(List<Topo> all) {
        int dimension = all.isEmpty() ? 0 : all.get(0).type().dimension();
        if (all.size() <= 1 || dimension == 0) {
            return Topology.group(all);
        }
        if (dimension == 1) {
            return Chains.union(all);
        }
        return Topology.group(piecesOf(Measures.clusters(dimension == 2 ? facingAlike(all) : all).stream()
                .map(cluster -> cluster.size() == 1
                        ? cluster.get(0)
                        : checked(Operation.FUSE, cluster.subList(0, 1), cluster.subList(1, cluster.size())))
                .toList()));
    }

    /** Faces in one plane merge only if they face the same way. */
    private static List<Topo> facingAlike(List<Topo> faces) {
        Predicate<Topo> flat = face -> face.type() == TopoType.FACE && ShapeQueries.isFlat(face);
        if (!flat.test(faces.get(0))) {
            return faces;
        }
        Plane plane = ShapeQueries.plane(faces.get(0));
        return faces.stream()
                .map(face -> flat.test(face) && PlanarFaces.liesIn(face, plane)
                        ? ShapeQueries.facing(face, plane.normal())
                        : face)
                .toList();
    }

    private static Topo checked(Operation operation, List<Topo> objects, List<Topo> tools) {
        int dimension =
                Math.min(objects.get(0).type().dimension(), tools.get(0).type().dimension());
        List<Topo> operands = Stream.concat(objects.stream(), tools.stream()).toList();
        UnaryOperator<Topo> finish = raw -> withinBounds(operation, objects, tools, raw, dimension)
                        && (dimension < 3 || PointCheck.agree(operation, objects, tools, raw))
                ? cleaned(Topology.group(raw.pieces()), dimension)
                : null;
        List<Supplier<Topo>> routes = new ArrayList<>();
        for (double fuzziness : FUZZINESS) {
            routes.add(() -> finish.apply(Booleans.combined(operation, objects, tools, fuzziness)));
        }
        routes.add(1, () -> withOtherSeams(operation, objects, tools, 37, finish));
        routes.add(3, () -> withOtherSeams(operation, objects, tools, 113, finish));
        if (tools.size() > 1 && tools.size() <= MAX_ONE_BY_ONE) {
            routes.add(3, () -> oneByOne(operation, objects, tools));
        }
        if (tools.size() >= PATTERN && objects.size() == 1 && dimension > 1 && operation != Operation.COMMON) {
            routes.add(0, () -> finish.apply(Booleans.perforated(operation, objects.get(0), tools)));
        }
        if (dimension == 3 && objects.size() == 1 && operation != Operation.COMMON && hasManyFaces(operands)) {
            routes.add(0, () -> seated(operation, objects.get(0), tools, finish));
        }
        return Validation.first(routes, result -> Measures.isValid(result, operands))
                .orElseThrow(() -> failure(operation, objects, tools));
    }

    private static boolean hasManyFaces(List<Topo> solids) {
        return solids.stream().mapToInt(solid -> solid.count(TopoType.FACE)).sum() >= PATTERN;
    }

    /** Null unless most tools can be seated. The others go first, while the solid is still simple. */
    private static Topo seated(Operation operation, Topo solid, List<Topo> tools, UnaryOperator<Topo> finish) {
        List<Topo> seatable = Arrays.stream(Booleans.seatable(solid, tools))
                .mapToObj(tools::get)
                .toList();
        if (seatable.size() == tools.size()) {
            return finish.apply(Booleans.seated(operation, solid, tools));
        }
        List<Topo> others = tools.stream()
                .filter(Predicate.not(Set.copyOf(seatable)::contains))
                .toList();
        return seatable.size() < others.size()
                ? null
                : combine(operation, combine(operation, List.of(solid), others).pieces(), seatable);
    }

    /** Null if no operand has seams that can be moved. */
    private static Topo withOtherSeams(
            Operation operation, List<Topo> objects, List<Topo> tools, double angle, UnaryOperator<Topo> finish) {
        List<Topo> left =
                objects.stream().map(each -> Seams.turned(each, angle)).toList();
        List<Topo> right =
                tools.stream().map(each -> Seams.turned(each, 2 * angle)).toList();
        return left.equals(objects) && right.equals(tools)
                ? null
                : finish.apply(Booleans.combined(operation, left, right, 0));
    }

    private static Topo oneByOne(Operation operation, List<Topo> objects, List<Topo> tools) {
        if (operation == Operation.COMMON) {
            return Topology.group(piecesOf(tools.stream()
                    .map(tool -> checked(operation, objects, List.of(tool)))
                    .toList()));
        }
        List<Topo> result = objects;
        for (int i = 0; i < tools.size() && !result.isEmpty(); i++) {
            result = checked(operation, result, tools.subList(i, i + 1)).pieces();
        }
        return Topology.group(result);
    }

    private static boolean withinBounds(
            Operation operation, List<Topo> objects, List<Topo> tools, Topo result, int dimension) {
        if (dimension == 0) {
            return true;
        }
        double left = sizeIfOf(objects, dimension);
        double right = sizeIfOf(tools, dimension);
        double size = ShapeQueries.size(result.pieces(), dimension);
        double slack = Tolerance.MEASURE * Math.min(left, right) + Tolerance.MEASURE * Math.abs(size) + Tolerance.ZERO;
        double least = switch (operation) {
            case FUSE ->
                Stream.concat(objects.stream(), tools.stream())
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
    private static double sizeIfOf(List<Topo> operands, int dimension) {
        return operands.stream().allMatch(operand -> operand.type().dimension() == dimension)
                ? ShapeQueries.size(operands, dimension)
                : Double.POSITIVE_INFINITY;
    }

    /** Merges neighbouring faces and edges, as far as that keeps the shape right. */
    public static Topo cleaned(Topo raw, int dimension) {
        if (dimension < 2 || raw.isEmpty() || !Booleans.canUnify(raw)) {
            return raw;
        }
        double size = ShapeQueries.size(raw.pieces(), dimension);
        Function<Boolean, Topo> merge = edgesToo -> {
            Topo merged = Booleans.unified(raw, edgesToo);
            boolean same = merged.count(TopoType.FACE) == raw.count(TopoType.FACE)
                    && merged.count(TopoType.EDGE) == raw.count(TopoType.EDGE);
            return same ? raw : Topology.group(merged.pieces());
        };
        return Validation.first(
                        List.of(() -> merge.apply(true), () -> merge.apply(false)),
                        merged -> Math.abs(ShapeQueries.size(merged.pieces(), dimension) - size)
                                        <= Tolerance.MEASURE * size
                                && Measures.isValid(merged))
                .orElse(raw);
    }

    private static AmalgamException failure(Operation operation, List<Topo> objects, List<Topo> tools) {
        Optional<Topo> damaged = Stream.concat(objects.stream(), tools.stream())
                .filter(operand -> !Measures.isValid(operand))
                .findFirst();
        return new AmalgamException(name(operation) + ": "
                + damaged.map(operand -> SubShapes.describe(operand) + " is not valid, so the result would be wrong;"
                                + " mend it where it was made")
                        .orElse("the kernel found no sound result by any route. That happens where surfaces graze or"
                                + " almost coincide; let the shapes overlap by 0.01 mm or more, or turn one a little"));
    }

    private static List<Topo> piecesOf(List<Topo> shapes) {
        return shapes.stream().flatMap(shape -> shape.pieces().stream()).toList();
    }
}
