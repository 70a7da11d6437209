package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
import amalgam.modeling.Editing;
import amalgam.modeling.Surfacing;
import amalgam.shape.GeomType;
import amalgam.shape.Keep;
import amalgam.shape.Kind;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import amalgam.shape.Side;
import java.util.List;
import java.util.Objects;

@Doc("Changing a shape")
final class EditingWords {
    private EditingWords() {}

    @Word(api = "Editing.fillet", example = "part {\n    box(30, 20, 10)\n    fillet(edges().filterBy(Z), 4)\n}")
    static Shape fillet(Session session, ShapeList edges, double radius) {
        Shape shape = session.ownerOf(edges, "edges or vertices");
        return session.deliver(Editing.fillet(shape, edges, radius), Mode.REPLACE, shape);
    }

    @Word(
            api = "Editing.chamfer",
            example = "part {\n    box(30, 20, 10)\n    chamfer(faces().highest(Z).edges(), 2)\n}")
    static Shape chamfer(
            Session session,
            ShapeList edges,
            double length,
            @Option(doc = "The length on the other side.") Double length2,
            @Option(doc = "The bevel's angle to the side that `length` lies on, in place of `length2`.") Double angle,
            @Option(
                            doc =
                                    "The face, or in a sketch the edge, that `length` lies on; otherwise the face nearest to level.")
                    Shape reference) {
        if (length2 != null && angle != null) {
            throw new AmalgamException("chamfer: length2 and angle both set the other side; give one of them");
        }
        double other = angle == null
                ? Objects.requireNonNullElse(length2, length)
                : length * Math.tan(Math.toRadians(Checks.between("chamfer", "angle", angle, 0, 90)));
        Shape shape = session.ownerOf(edges, "edges or vertices");
        return session.deliver(Editing.chamfer(shape, edges, length, other, reference), Mode.REPLACE, shape);
    }

    @Word(
            api = "Editing.draft",
            example =
                    "part {\n    box(20, 20, 10, align: [CENTER, CENTER, MIN])\n    draft(faces() - faces().filterBy(Z), XY, 5)\n}")
    static Shape draft(Session session, ShapeList faces, Plane neutralPlane, double angle) {
        return session.deliver(
                Editing.draft(session.ownerOf(faces, "faces"), faces, neutralPlane, angle), Mode.REPLACE);
    }

    @Word(
            api = "Editing.offset",
            doc = "With `openings:` it hollows a solid, leaving walls of that thickness.",
            example = "part {\n    box(40, 30, 20)\n    offset(-2, openings: faces().highest(Z))\n}")
    static Shape offset(
            Session session,
            @Omittable Shape shapes,
            double amount,
            @Option(doc = "The faces that get no wall.") ShapeList openings,
            @Option(doc = "How it goes round a corner: `Kind.ARC`, or sharply with `Kind.INTERSECTION`.", or = "ARC")
                    Kind kind,
            @Option(doc = "The side of an open curve to offset.", or = "BOTH") Side side,
            @Option(doc = "Whether a curve offset to one side is joined to the original.", or = "true") boolean closed,
            Replacing options) {
        if (openings != null) {
            Shape solid = shapes == null ? session.ownerOf(openings, "faces") : shapes;
            return session.deliver(Editing.hollow(solid, openings, amount, kind), options.mode());
        }
        Shape shape = session.orAny(shapes);
        return session.deliver(
                side == Side.BOTH
                        ? Editing.offset(shape, amount, kind)
                        : Editing.parallel(shape, side == Side.LEFT ? amount : -amount, kind, closed),
                options.mode(),
                shape);
    }

    @Word(
            doc = "The mirror image of shapes, or of what is pending, or of the shape so far. A builder adds it.",
            example = "part {\n    box(10, 20, 5, align: MIN, rotation: -20)\n    mirror(YZ)\n}")
    static Shape mirror(Session session, @Omittable Shape shapes, Plane plane, Combining options) {
        Shape shape = session.orAny(shapes);
        return session.deliver(shape.mirrored(plane), options.mode(), options.mode() == Mode.REPLACE ? shape : null);
    }

    @Word(
            api = "Editing.split",
            doc =
                    "A flat face stands for its whole plane. Curved faces, or several, part the shape along themselves, and must reach right through it.",
            example = "split(sphere(10), XY)")
    static Shape split(
            Session session,
            @Omittable Shape shapes,
            Object plane,
            @Option(doc = "`Keep.TOP` is the side that the normal faces; or `Keep.BOTTOM`, or `Keep.BOTH`.", or = "TOP")
                    Keep keep,
            Replacing options) {
        Shape knife = asKnife(plane);
        session.builder()
                .filter(builder -> knife != null)
                .ifPresent(builder -> builder.pending().use(knife));
        Shape shape = session.orAny(shapes);
        return session.deliver(
                knife == null
                        ? Editing.split(shape, Conversions.to(Plane.class, "split", "plane", plane), keep)
                        : Surfacing.split(shape, knife, keep),
                options.mode(),
                shape);
    }

    @Word(api = "Editing.scale", doc = "Give one factor for all, or `[x, y, z]`.", example = "scale(box(10), 2)")
    static Shape scale(
            Session session,
            @Omittable Shape shapes,
            List<Double> factor,
            @Option(doc = "The point that stays; otherwise the shape's own origin.") Vector about,
            Replacing options) {
        Shape shape = session.orAny(shapes);
        Checks.within("scale", "the number of factors", factor.size(), 1, 3);
        Vector factors = factor.size() == 1
                ? new Vector(factor.get(0), factor.get(0), factor.get(0))
                : new Vector(factor.get(0), factor.get(1), factor.size() == 3 ? factor.get(2) : 1);
        return session.deliver(
                Editing.scale(
                        shape, factors, about == null ? shape.getLocation().getPosition() : about),
                options.mode(),
                shape);
    }

    /** The faces that a script gave to split by; null for a plane, or for the one flat face that stands for one. */
    private static Shape asKnife(Object given) {
        boolean shapes = given instanceof Shape
                || given instanceof List<?> list
                        && !list.isEmpty()
                        && list.stream().allMatch(Shape.class::isInstance);
        Shape knife = shapes ? Conversions.to(Shape.class, "split", "plane", given) : null;
        return knife == null
                        || knife.faces().size() == 1 && knife.faces().get(0).getGeomType() == GeomType.PLANE
                ? null
                : knife;
    }
}
