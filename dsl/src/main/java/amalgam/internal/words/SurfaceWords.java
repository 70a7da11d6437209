package amalgam.internal.words;

import amalgam.geometry.Vector;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Doc;
import amalgam.modeling.Surfacing;
import amalgam.shape.Shape;
import java.util.List;

@Doc("Surfaces")
final class SurfaceWords {
    private SurfaceWords() {}

    @Word(
            api = "Surfacing.surface",
            example = "thicken(surface((-2..2).collect { x -> (-2..2).collect { y -> [10 * x, 10 * y, x * y] } }), 2)")
    static Shape surface(Session session, List<List<Vector>> rows, Combining options) {
        return session.place(Surfacing.surface(rows), options.mode());
    }

    @Word(
            api = "Surfacing.patch",
            doc = "With no outline, it takes the pending curves.",
            example = "patch(polyline([0, 0, 0], [20, 0, 5], [20, 20, 0], [0, 20, 5], close: true))")
    static Shape patch(
            Session session,
            @Omittable @Spread List<Shape> outline,
            @Option(doc = "Points that the face is bent to pass.") List<Vector> through,
            Combining options) {
        Shape curves = session.orPending(outline.isEmpty() ? null : Shapes.group(outline), 1);
        return session.deliver(Surfacing.patch(curves, through == null ? List.of() : through), options.mode(), curves);
    }

    @Word(
            api = "Surfacing.sew",
            doc = "With no faces, it takes the pending ones.",
            example =
                    "def rim = circle(10).outerWire()\nsew(extrude(rim, 8), patch(rim), patch(pos(0, 0, 8) * rim, through: [0, 0, 12]))")
    static Shape sew(
            Session session,
            @Omittable @Spread List<Shape> faces,
            @Option(doc = "The widest gap that is closed.", or = "0.0001") double tolerance,
            @Option(doc = "Whether to give the joined faces, which then need not enclose a solid.", or = "false")
                    boolean open,
            Combining options) {
        Shape all = session.orPending(faces.isEmpty() ? null : Shapes.group(faces), 2);
        return session.deliver(Surfacing.sew(all, tolerance, open), options.mode(), all);
    }

    @Word(
            api = "Surfacing.wrap",
            doc =
                    "With no shapes, it takes what is pending. `thicken` raises the result, or sinks it by a negative amount.",
            example =
                    "def can = cylinder(15, 30)\ncan + thicken(wrap(text('Tea', 12), can.faces().filterBy(GeomType.CYLINDER), at: [0, -15, 0]), 1)")
    static Shape wrap(
            Session session,
            @Omittable Shape shapes,
            Shape face,
            @Option(doc = "Where the sketch's origin goes; otherwise halfway along the face, at its front.") Vector at,
            Combining options) {
        Shape sketch = session.orAny(shapes);
        return session.deliver(Surfacing.wrap(sketch, face, at), options.mode(), sketch);
    }
}
