package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.shape.Select;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.function.BiFunction;

@Doc("Selectors")
final class SelectorWords {
    private SelectorWords() {}

    @Word(
            doc = "The solids of the builder's shape so far.",
            example = "part {\n    gridLocations(10, 10, 2, 2) { box(4) }\n    assert solids().size() == 4\n}")
    static ShapeList solids(Session session, @Omittable Select select) {
        return select(session, Shape::solids, select);
    }

    @Word(
            doc = "The faces of the builder's shape so far.",
            example = "part {\n    box(20)\n    offset(-2, openings: faces().highest(Z))\n}")
    static ShapeList faces(Session session, @Omittable Select select) {
        return select(session, Shape::faces, select);
    }

    @Word(
            doc = "The wires of the builder's shape so far.",
            example = "sketch {\n    circle(5)\n    circle(2, mode: SUBTRACT)\n    assert wires().size() == 2\n}")
    static ShapeList wires(Session session, @Omittable Select select) {
        return select(session, Shape::wires, select);
    }

    @Word(
            doc =
                    "The edges of the builder's shape so far. With `Select.LAST` any selector gives what the last step made or changed,"
                            + " and with `Select.NEW` only what lay on none of its operands.",
            example = "part {\n    box(20, 20, 4)\n    cylinder(4, 20)\n    fillet(edges(Select.NEW), 2)\n}")
    static ShapeList edges(Session session, @Omittable Select select) {
        return select(session, Shape::edges, select);
    }

    @Word(
            doc = "The vertices of the builder's shape so far.",
            example = "sketch {\n    rectangle(20, 10)\n    fillet(vertices().highest(X), 3)\n}")
    static ShapeList vertices(Session session, @Omittable Select select) {
        return select(session, Shape::vertices, select);
    }

    private static ShapeList select(Session session, BiFunction<Shape, Select, ShapeList> selector, Select select) {
        String word = session.word();
        Shape shape = session.nearestBuilder()
                .orElseThrow(() -> new AmalgamException(
                        word + ": outside a builder there is no shape so far; write shape." + word + "()"))
                .selectable(word);
        return selector.apply(shape, select == null ? Select.ALL : select);
    }
}
