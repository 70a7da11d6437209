package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Builder;
import amalgam.internal.builder.Session;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Doc;
import amalgam.modeling.Sketching;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

@Doc("From curves and solids to faces")
final class SketchingWords {
    private SketchingWords() {}

    @Word(
            api = "Sketching.makeFace",
            doc = "With no curves, it takes the pending ones.",
            example = "makeFace(polyline([0, 0], [10, 0], [0, 10], close: true))")
    static Shape makeFace(Session session, @Omittable @Spread List<Shape> edges, Combining options) {
        Shape outline = session.orPending(edges.isEmpty() ? null : Shapes.group(edges), 1);
        return session.deliver(Sketching.makeFace(outline), options.mode(), outline);
    }

    @Word(
            api = "Sketching.makeHull",
            doc = "With no shapes, it takes what is pending and the sketch so far.",
            example = "sketch {\n    circle(8)\n    locations([25, 0]) { circle(4) }\n    makeHull()\n}")
    static Shape makeHull(Session session, @Omittable @Spread List<Shape> shapes, Combining options) {
        List<Shape> all = new ArrayList<>(shapes);
        if (all.isEmpty()) {
            all.add(session.orAny(null));
            session.builder()
                    .flatMap(Builder::current)
                    .filter(current -> Objects.equals(current.getDimension(), 2) && !current.equals(all.get(0)))
                    .ifPresent(all::add);
        }
        return session.deliver(Sketching.makeHull(Shapes.group(all)), options.mode(), all.toArray(Shape[]::new));
    }

    @Word(
            api = "Sketching.trace",
            doc = "With no curves, it takes the pending ones. It is 1 wide unless `lineWidth` is given.",
            example = "trace(centerArc([0, 0], 20, 0, 180), 2)")
    static Shape trace(Session session, @Omittable Shape lines, @Omittable Double lineWidth, Combining options) {
        Shape curves = session.orPending(lines, 1);
        return session.deliver(Sketching.trace(curves, lineWidth == null ? 1 : lineWidth), options.mode(), curves);
    }

    @Word(
            api = "Sketching.fullRound",
            example = "sketch {\n    rectangle(30, 10)\n    fullRound(edges().highest(X))\n}")
    static Shape fullRound(Session session, ShapeList edge, Replacing options) {
        Shape faces = session.ownerOf(edge, "edges");
        return session.deliver(Sketching.fullRound(faces, Shapes.group(edge)), options.mode(), faces);
    }

    @Word(
            api = "Sketching.section",
            doc = "With no shape, it cuts the part so far.",
            example = "section(torus(20, 5), XZ)")
    static Shape section(
            Session session,
            @Omittable Shape shape,
            Plane plane,
            @Option(doc = "With `ADD`, the faces become pending.", or = "PRIVATE") Mode mode) {
        return session.deliver(Sketching.section(session.orCurrent(shape), plane), mode);
    }

    @Word(
            doc =
                    "Casts shapes, or the pending ones, `onto` a plane along its normal, or onto a solid along `dir:`. In a sketch or a"
                            + " curve, `onto` may be left out: it is then the builder's own plane. A solid alone is `onto`, as in"
                            + " `project(current)`.",
            example = "project(rot(45, 0, 0) * circle(10), XY)")
    static Shape project(
            Session session,
            @Omittable Shape shapes,
            @Omittable Object onto,
            @Option(doc = "The direction towards a solid; otherwise against the normal of a flat face.") Vector dir,
            Combining options) {
        if (onto == null && shapes != null && Objects.equals(shapes.getDimension(), 3)) {
            if (session.builder()
                    .filter(builder -> !builder.pending().any().isEmpty())
                    .isEmpty()) {
                throw new AmalgamException("project: a solid can only be onto:, and nothing is pending to cast on it;"
                        + " draw a sketch { } first, or give its .faces() or .edges() to cast those");
            }
            return project(session, null, shapes, dir, options);
        }
        Shape cast = session.orAny(shapes);
        Shape shadow;
        if (onto == null) {
            Location frame = session.builder()
                    .orElseThrow(() -> new AmalgamException(
                            "project: outside a builder, give the plane or the solid to project onto"))
                    .frame();
            shadow = Sketching.project(cast, frame.getPlane()).moved(frame.inverse());
        } else if (onto instanceof Plane || onto instanceof Location) {
            shadow = Sketching.project(cast, Conversions.to(Plane.class, "project", "onto", onto));
        } else {
            if (dir == null && !Objects.equals(cast.getDimension(), 2)) {
                throw new AmalgamException("project: only a flat face shows the way to the target; give dir:");
            }
            shadow = Sketching.project(
                    cast,
                    Conversions.to(Shape.class, "project", "onto", onto),
                    dir == null ? cast.faces().get(0).getNormal().negative() : dir);
        }
        return session.deliver(shadow, Objects.equals(shadow.getDimension(), 0) ? Mode.PRIVATE : options.mode(), cast);
    }
}
