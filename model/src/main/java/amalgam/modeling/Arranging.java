package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.shape.Align;
import amalgam.shape.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Groups and places shapes without changing them. */
public final class Arranging {
    private Arranging() {}

    /**
     * Groups shapes without fusing them. Its members keep their places, names, colours and materials.
     *
     * @throws AmalgamException if groups nest more than 100 deep
     */
    public static Shape compound(List<? extends Shape> shapes) {
        return Shapes.compound(shapes);
    }

    /**
     * The shape moved so that the chosen side or the middle of its bounding box is at the origin, axis by axis.
     *
     * @throws AmalgamException if the shape is empty
     */
    public static Shape aligned(Shape shape, Align x, Align y, Align z) {
        BoundingBox box = shape.getBoundingBox();
        return shape.moved(new Vector(
                shift(x, box.min().x(), box.max().x()),
                shift(y, box.min().y(), box.max().y()),
                shift(z, box.min().z(), box.max().z())));
    }

    /**
     * The shapes, in their order, laid out side by side from the origin, as for a printer's bed.
     *
     * <p>Lengths are in mm. With {@code alignZ}, each is put down on XY.
     *
     * @throws AmalgamException if a shape is empty, or the padding is negative
     */
    public static List<Shape> pack(List<? extends Shape> shapes, double padding, boolean alignZ) {
        Checks.sizeOrZero("pack", "padding", padding);
        List<Vector> sizes = shapes.stream()
                .map(shape -> shape.getBoundingBox().getSize().plus(Vector.of(padding, padding)))
                .toList();
        double width = Math.sqrt(
                sizes.stream().mapToDouble(size -> size.x() * size.y()).sum());
        Shape[] packed = new Shape[shapes.size()];
        Vector corner = Vector.ZERO;
        double rowTop = 0;
        for (int i : IntStream.range(0, sizes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes.get(i).y()))
                .toList()) {
            if (corner.x() > 0 && corner.x() + sizes.get(i).x() / 2 > width) {
                corner = Vector.of(0, rowTop);
            }
            packed[i] = aligned(shapes.get(i), Align.MIN, Align.MIN, alignZ ? Align.MIN : Align.NONE)
                    .moved(corner);
            rowTop = Math.max(rowTop, corner.y() + sizes.get(i).y());
            corner = corner.plus(Vector.of(sizes.get(i).x(), 0));
        }
        return List.of(packed);
    }

    private static double shift(Align align, double min, double max) {
        return switch (align) {
            case MIN -> -min;
            case CENTER -> -(min + max) / 2;
            case MAX -> -max;
            case NONE -> 0;
        };
    }
}
