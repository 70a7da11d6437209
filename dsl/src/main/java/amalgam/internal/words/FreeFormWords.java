package amalgam.internal.words;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.internal.support.Evaluation;
import amalgam.modeling.FreeForm;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

@Doc("Free form")
final class FreeFormWords {
    private FreeFormWords() {}

    @Word(
            api = "FreeForm.hull",
            doc = "With no arguments, it takes the shape so far and what is pending.",
            example = "part {\n    gridLocations(30, 20, 2, 2) { sphere(4) }\n    hull()\n}")
    static Shape hull(
            Session session,
            @Omittable @Spread List<Object> shapes,
            @Option(doc = "How far facets may lie within the true hull; otherwise the mesh tolerance.")
                    Double tolerance,
            @Option(
                            doc =
                                    "How a builder combines it; otherwise it replaces the shape so far if it was made of that, and else is added.")
                    Mode mode) {
        List<Shape> all = new ArrayList<>();
        List<Vector> points = new ArrayList<>();
        sort(shapes, all, points);
        if (shapes.isEmpty()) {
            session.builder().ifPresent(builder -> {
                builder.current().ifPresent(all::add);
                all.addAll(builder.pending().of(2));
                all.addAll(builder.pending().of(1));
            });
            if (all.isEmpty()) {
                all.add(session.orCurrent(null));
            }
        }
        Shape hull = FreeForm.hull(
                all,
                points,
                tolerance == null ? Evaluation.current().meshTolerance().linear() : tolerance);
        return session.deliver(
                hull,
                Objects.requireNonNullElse(mode, shapes.isEmpty() ? Mode.REPLACE : Mode.ADD),
                all.toArray(Shape[]::new));
    }

    @Word(
            api = "FreeForm.polyhedron",
            example =
                    "polyhedron([[0, 0, 0], [20, 0, 0], [0, 20, 0], [0, 0, 20]], [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]])")
    static Shape polyhedron(Session session, List<Vector> points, List<List<Integer>> faces, Placement placement) {
        return session.place(FreeForm.polyhedron(points, faces), placement);
    }

    /** Opens lists at any depth, but for those that are points. */
    private static void sort(Object given, List<Shape> shapes, List<Vector> points) {
        if (given instanceof Vector || given instanceof Location || Conversions.isPoint(given)) {
            points.add(Conversions.to(Vector.class, "hull", "a point", given));
        } else if (given instanceof Collection<?> items) {
            items.forEach(item -> sort(item, shapes, points));
        } else {
            shapes.add(Conversions.to(Shape.class, "hull", "an argument", given));
        }
    }
}
