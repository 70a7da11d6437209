package amalgam.internal.format.png;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Splitting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Takes away all that lies on the viewer's side of a plane, and hatches the cut faces. */
final class Cutaway {
    /** Points within this many millimetres of the plane lie in it. */
    private static final double FLAT = 1e-4;

    /** Its normal points to the viewer's side. */
    private final Plane plane;

    private final Function<ShapeValue, List<Figure>> figuresOf;
    private final List<Figure> figures = new ArrayList<>();
    private int cuts;

    private Cutaway(Plane plane, Function<ShapeValue, List<Figure>> figuresOf) {
        this.plane = plane;
        this.figuresOf = figuresOf;
    }

    /** What is left of shapes that are no groups. */
    static List<Figure> of(
            List<ShapeValue> leaves, PictureOptions options, Function<ShapeValue, List<Figure>> figuresOf) {
        PictureOptions.Section section = options.section();
        Plane plane = new Plane(section.point() == null ? middle(leaves) : section.point(), section.normal());
        Vector view = options.view() == null ? PictureOptions.USUAL_VIEW : options.view();
        Cutaway cutaway = new Cutaway(plane.normal().dot(view) < 0 ? plane.negative() : plane, figuresOf);
        leaves.forEach(cutaway::add);
        if (cutaway.figures.isEmpty()) {
            throw new AmalgamException("the section at " + plane.origin() + " leaves nothing to show, since all of the"
                    + " shape is in front of it; its middle is at " + middle(leaves));
        }
        return cutaway.figures;
    }

    private static Vector middle(List<ShapeValue> leaves) {
        return leaves.stream()
                .filter(leaf -> !leaf.isEmpty())
                .map(ShapeValue::getBoundingBox)
                .reduce((one, other) -> one.plus(other))
                .orElseThrow()
                .getCenter();
    }

    private void add(ShapeValue leaf) {
        List<Figure> whole = figuresOf.apply(leaf);
        double[] box = Matrices.emptyBox();
        whole.forEach(
                figure -> figure.enclose(box, plane.getLocation().inverse().toMatrix()));
        if (box[5] <= FLAT) {
            figures.addAll(whole);
        } else if (box[2] < -FLAT) {
            Finish.Hatch hatch = cuts++ % 2 == 0 ? Finish.Hatch.RISING : Finish.Hatch.FALLING;
            for (Figure figure : figuresOf.apply(ShapeValue.of(Splitting.above(leaf, List.of(plane.negative()))))) {
                IntPredicate inPlane = inPlane(figure);
                figures.add(figure.with(figure.surface().only(inPlane.negate(), true)));
                figures.add(figure.with(figure.surface().only(inPlane, false))
                        .with(figure.finish().hatched(hatch)));
            }
        }
    }

    /** Whether a triangle, by its index, lies in the plane. */
    private IntPredicate inPlane(Figure figure) {
        double[] matrix =
                plane.getLocation().inverse().multiply(figure.location()).toMatrix();
        ShadedMesh surface = figure.surface();
        return triangle -> {
            double farthest = 0;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                double height = Matrices.point(matrix, 2, surface.points(), 3 * surface.triangles()[corner]);
                farthest = Math.max(farthest, Math.abs(height));
            }
            return farthest <= FLAT;
        };
    }
}
