package amalgam.internal.hlr;

import amalgam.geometry.Location;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One body of an export, where it is.
 *
 * @param label has the name of the nearest group where the body has none
 */
public record PlacedBody(Body body, Location location, Label label) {
    /** The most edges that a view is made of, counting each copy of a shape. */
    public static final int MAX_EDGES = 300_000;

    /** Whether a shape has any edges, and not too many. */
    public static boolean canBeViewed(ShapeValue shape) {
        long edges = edgeCount(shape);
        return edges > 0 && edges <= MAX_EDGES;
    }

    private static long edgeCount(ShapeValue shape) {
        if (shape.isMesh()) {
            return Summaries.count(shape, TopoType.EDGE);
        }
        return shape.isGroup()
                ? shape.children().stream().mapToLong(PlacedBody::edgeCount).sum()
                : shape.base().remember("edgeCount", () -> shape.base().count(TopoType.EDGE));
    }

    /** Equal for members that differ only by a shift. */
    public Object attitude() {
        double[] matrix = location.toMatrix();
        return List.of(
                body,
                IntStream.range(0, 12)
                        .filter(i -> i % 4 < 3)
                        .mapToObj(i -> Math.round(matrix[i] * 1e10))
                        .toList());
    }

    public static List<PlacedBody> of(ShapeValue shape) {
        List<PlacedBody> members = new ArrayList<>();
        collect(shape, Location.ORIGIN, Label.NONE, new HashMap<>(), members);
        return members;
    }

    private static void collect(
            ShapeValue shape, Location outer, Label group, Map<String, List<Body>> known, List<PlacedBody> members) {
        Location location = outer.multiply(shape.getLocation());
        Label own = shape.label().within(group);
        Label label = own.name() == null ? new Label(group.name(), own.color(), own.material()) : own;
        if (shape.isGroup()) {
            shape.children().forEach(child -> collect(child, location, label, known, members));
        } else {
            known
                    .computeIfAbsent(
                            shape.baseKey(),
                            key -> shape.base().pieces().stream().map(Body::new).toList())
                    .stream()
                    .filter(body -> !body.edges().isEmpty())
                    .forEach(body -> members.add(new PlacedBody(body, location, label)));
        }
    }
}
