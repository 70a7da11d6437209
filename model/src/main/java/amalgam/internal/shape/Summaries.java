package amalgam.internal.shape;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.mesh.MeshToSolids;
import amalgam.internal.support.Numbers;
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
                : kind(shape) + name;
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
        line.add(elements(shape));
        knownMass(shape).ifPresent(mass -> line.add(Numbers.text(mass) + " g"));
        return line.toString();
    }

    /** What a shape that is no group is, with no article: "solid", "2 faces". */
    public static String kind(ShapeValue shape) {
        return Kinds.describe(shape).replaceFirst("^a ", "");
    }

    /** How many solids, faces or edges it has. */
    public static int count(ShapeValue shape, TopoType type) {
        return shape.leaves().stream()
                .mapToInt(leaf -> Leaves.count(leaf, type))
                .sum();
    }

    /** How many triangles its meshes have. */
    public static int triangles(ShapeValue shape) {
        return shape.leaves().stream()
                .filter(ShapeValue::isMesh)
                .mapToInt(leaf -> Leaves.count(leaf, TopoType.FACE))
                .sum();
    }

    /** Whether all of it can be had as the kernel's faces, which a very large mesh cannot. */
    public static boolean canHaveFaces(ShapeValue shape) {
        return !shape.hasMesh()
                || shape.leaves().stream()
                        .noneMatch(leaf ->
                                leaf.isMesh() && Leaves.count(leaf, TopoType.FACE) > MeshToSolids.MAX_TRIANGLES);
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

    /** Its faces, or its edges if it has no volume; the triangles of its meshes. */
    public static String elements(ShapeValue shape) {
        TopoType type = shape.getVolume() > 0 ? TopoType.FACE : TopoType.EDGE;
        int triangles = triangles(shape);
        int others = shape.leaves().stream()
                .filter(leaf -> !leaf.isMesh())
                .mapToInt(leaf -> Leaves.count(leaf, type))
                .sum();
        String exact = Numbers.count(others, type == TopoType.FACE ? "face" : "edge");
        return triangles == 0 ? exact : (others == 0 ? "" : exact + " and ") + Numbers.count(triangles, "triangle");
    }

    private static String size(Vector size) {
        return Numbers.text(size.x(), 3) + " × " + Numbers.text(size.y(), 3) + " × " + Numbers.text(size.z(), 3)
                + " mm";
    }
}
