package amalgam.internal.ops.topology;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lists the parts of a shape, and finds selected parts again in a shape. */
public final class SubShapes {

    private SubShapes() {}

    /** Curves keep their own order. All else is sorted by position, because the kernel's order can vary. */
    public static List<Topo> of(Topo shape, TopoType type) {
        return shape.remember(List.of(SubShapes.class, type), () -> {
            if (Objects.equals(ShapeQueries.dimension(shape), 1)) {
                return type == TopoType.EDGE
                        ? Chains.edgesOf(shape)
                        : type == TopoType.WIRE
                                ? Chains.of(shape).stream().map(Chain::wire).toList()
                                : shape.subShapes(type);
            }
            return shape.subShapes(type).stream()
                    .filter(part -> type != TopoType.EDGE || !Topology.isDegenerate(part))
                    .sorted(Comparator.comparing(Fingerprint::of))
                    .toList();
        });
    }

    /**
     * For each solid of a shape that has any of the wanted edges or faces, their indices in it. An edge that an
     * operation has shortened since it was selected still counts.
     */
    public static Map<Topo, int[]> locate(String operation, Topo shape, List<Topo> wanted) {
        TopoType type = wanted.get(0).type();
        Map<Fingerprint, Topo> missing = new LinkedHashMap<>();
        wanted.forEach(part -> missing.put(Fingerprint.of(part), part));
        Set<Fingerprint> all = Set.copyOf(missing.keySet());
        Map<Topo, TreeSet<Integer>> found = new LinkedHashMap<>();
        for (Topo solid : shape.pieces()) {
            List<Topo> parts = solid.subShapes(type);
            for (int i = 0; i < parts.size(); i++) {
                if (isReal(parts.get(i)) && all.contains(Fingerprint.of(parts.get(i)))) {
                    found.computeIfAbsent(solid, key -> new TreeSet<>()).add(i);
                    missing.remove(Fingerprint.of(parts.get(i)));
                }
            }
        }
        for (Topo part : missing.values()) {
            boolean remains = false;
            for (Topo solid : shape.pieces()) {
                List<Topo> parts = solid.subShapes(type);
                for (int i = 0; i < parts.size(); i++) {
                    if (isRemainderOf(parts.get(i), part)) {
                        found.computeIfAbsent(solid, key -> new TreeSet<>()).add(i);
                        remains = true;
                    }
                }
            }
            if (!remains) {
                throw new AmalgamException(operation + ": " + describe(part)
                        + " is not part of the shape as it now is; select it again just before this step");
            }
        }
        Map<Topo, int[]> indices = new LinkedHashMap<>();
        found.forEach(
                (solid, set) -> indices.put(solid, set.stream().mapToInt(i -> i).toArray()));
        return indices;
    }

    /** What a message calls it. A viewer marks it if that message ends the script. */
    public static String describe(Topo part) {
        return NamedParts.name(part, byPlace(part));
    }

    private static String byPlace(Topo part) {
        String kind = "the " + part.type().name().toLowerCase(Locale.ROOT);
        if (part.count(TopoType.SOLID) > 0) {
            // A damaged solid's centre of mass can be anywhere.
            BoundingBox box = ShapeQueries.box(part);
            return kind + " between " + box.min() + " and " + box.max();
        }
        if (part.type() != TopoType.EDGE) {
            return kind + " at " + ShapeQueries.center(part);
        }
        Vector start = ShapeQueries.position(part, 0);
        Vector end = ShapeQueries.position(part, 1);
        return start.distanceTo(end) < Tolerance.ON
                ? "the edge round " + ShapeQueries.center(part)
                : "the edge from " + start + " to " + end;
    }

    private static boolean isReal(Topo part) {
        return part.type() != TopoType.EDGE || !Topology.isDegenerate(part);
    }

    private static boolean isRemainderOf(Topo part, Topo former) {
        return isReal(part) && Geometry.type(part) == Geometry.type(former) && liesOn(part, List.of(former));
    }

    /** Whether a part is what is left of some former ones, or of several that have merged. A solid never is. */
    public static boolean liesOn(Topo part, List<Topo> former) {
        List<Topo> near = former.stream()
                .filter(each -> ShapeQueries.roughBox(each).intersects(ShapeQueries.roughBox(part)))
                .toList();
        return part.type() != TopoType.SOLID
                && !near.isEmpty()
                && samples(part)
                        .allMatch(point ->
                                near.stream().anyMatch(each -> ShapeQueries.distance(point, each) < Tolerance.ON));
    }

    private static Stream<Vector> samples(Topo part) {
        return switch (part.type()) {
            case VERTEX -> Stream.of(ShapeQueries.center(part));
            case FACE -> Stream.of(ShapeQueries.pointOn(part));
            default ->
                part.subShapes(TopoType.EDGE).stream()
                        .filter(SubShapes::isReal)
                        .flatMap(
                                edge -> DoubleStream.of(0.2, 0.5, 0.8).mapToObj(at -> ShapeQueries.position(edge, at)));
        };
    }
}
