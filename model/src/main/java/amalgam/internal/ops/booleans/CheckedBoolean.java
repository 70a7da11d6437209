package amalgam.internal.ops.booleans;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Booleans whose results are checked. Operands that lie apart never reach the kernel. */
public final class CheckedBoolean {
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
                : new BooleanStrategies(operation, objects, near).result();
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
                        : new BooleanStrategies(
                                        Operation.FUSE, cluster.subList(0, 1), cluster.subList(1, cluster.size()))
                                .result())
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

    /** Merges neighbouring faces and edges, as far as that keeps the shape right. */
    public static Topo cleaned(Topo raw, int dimension) {
        if (dimension < 2 || raw.isEmpty() || !Booleans.canUnify(raw)) {
            return raw;
        }
        double size = ShapeQueries.size(raw.pieces(), dimension);
        Definition sameShape = Definition.of(
                        merged -> Math.abs(ShapeQueries.size(merged.pieces(), dimension) - size)
                                <= Tolerance.MEASURE * size,
                        "its size has changed")
                .and(Definition.of(Measures::isValid, "it is not valid"));
        Strategies merging = Strategies.of("merge", sameShape)
                .then("faces and edges", () -> Strategies.unlessHung(() -> merged(raw, true)))
                .then("faces", () -> Strategies.unlessHung(() -> merged(raw, false)));
        return Strategies.untraced(() -> Strategies.rememberingHangs(merging::result))
                .orElse(raw);
    }

    private static Topo merged(Topo raw, boolean edgesToo) {
        Topo merged = Booleans.unified(raw, edgesToo);
        boolean same = merged.count(TopoType.FACE) == raw.count(TopoType.FACE)
                && merged.count(TopoType.EDGE) == raw.count(TopoType.EDGE);
        return same ? raw : Topology.group(merged.pieces());
    }

    static List<Topo> piecesOf(List<Topo> shapes) {
        return shapes.stream().flatMap(shape -> shape.pieces().stream()).toList();
    }
}
