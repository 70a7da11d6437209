package amalgam.internal.shape;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** A shape in one line: kind, size, volume, faces, mass. */
public final class Summaries {
    private Summaries() {}

    public static String of(ShapeValue shape) {
        String name = shape.getName() == null ? "" : " '" + shape.getName() + "'";
        if (shape.isEmpty()) {
            return "empty shape" + name;
        }
        Integer dimension = shape.getDimension();
        String kind = shape.isGroup()
                ? "group" + name + " of " + Numbers.count(shape.children().size(), "member")
                : Kinds.describe(shape).replaceFirst("^a ", "") + name;
        if (Objects.equals(dimension, 0)) {
            return kind + " at " + shape.getCenter();
        }
        StringJoiner line =
                new StringJoiner(", ").add(kind).add(size(shape.getBoundingBox().getSize()));
        if (shape.getVolume() > 0) {
            line.add(Numbers.text(shape.getVolume()) + " mm³");
        } else {
            line.add(
                    shape.getArea() > 0
                            ? Numbers.text(shape.getArea()) + " mm²"
                            : Numbers.text(shape.getLength()) + " mm long");
        }
        boolean hasFaces = shape.getArea() > 0;
        line.add(Numbers.count(
                count(shape, hasFaces && shape.getVolume() > 0 ? TopoType.FACE : TopoType.EDGE),
                hasFaces && shape.getVolume() > 0 ? "face" : "edge"));
        knownMass(shape).ifPresent(mass -> line.add(Numbers.text(mass) + " g"));
        return line.toString();
    }

    /** How many solids, faces or edges it has. */
    public static int count(ShapeValue shape, TopoType type) {
        return shape.leaves().stream()
                .mapToInt(leaf -> leaf.base()
                        .remember(
                                List.of(Summaries.class, type),
                                () -> type == TopoType.EDGE
                                        ? (int) leaf.base().subShapes(type).stream()
                                                .filter(edge -> !Topology.isDegenerate(edge))
                                                .count()
                                        : leaf.base().count(type)))
                .sum();
    }

    /** Its mass, if it has solids and all their densities are known. */
    public static OptionalDouble knownMass(ShapeValue shape) {
        boolean known = shape.getVolume() > 0
                && shape.leaves().stream()
                        .allMatch(leaf -> leaf.getVolume() == 0
                                || leaf.getMaterial() != null
                                        && leaf.getMaterial().getDensity() != null);
        return known ? OptionalDouble.of(shape.getMass()) : OptionalDouble.empty();
    }

    private static String size(Vector size) {
        return Numbers.text(size.x(), 3) + " × " + Numbers.text(size.y(), 3) + " × " + Numbers.text(size.z(), 3)
                + " mm";
    }
}
