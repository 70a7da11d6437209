package amalgam.internal.words;

import amalgam.geometry.Vector;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.modeling.Faces;
import amalgam.shape.Align;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;

@Doc("Faces")
final class FaceWords {
    private FaceWords() {}

    @Word(doc = "A disc.", example = "circle(10)")
    static Shape circle(Session session, double radius, Placement placement) {
        return session.place(Faces.circle(radius), placement);
    }

    @Word(doc = "An elliptical face.", example = "ellipse(10, 5)")
    static Shape ellipse(Session session, double xRadius, double yRadius, Placement placement) {
        return session.place(Faces.ellipse(xRadius, yRadius), placement);
    }

    @Word(doc = "A rectangle, with its width along X.", example = "rectangle(20, 10, align: MIN)")
    static Shape rectangle(Session session, double width, double height, Placement placement) {
        return session.place(Faces.rectangle(width, height), placement);
    }

    @Word(doc = "A rectangle with round corners.", example = "rectangleRounded(20, 10, 3)")
    static Shape rectangleRounded(Session session, double width, double height, double radius, Placement placement) {
        return session.place(Faces.rectangleRounded(width, height, radius), placement);
    }

    @Word(
            doc = "A regular polygon round the origin, with a corner on +X.",
            example = "regularPolygon(6.5, 6, majorRadius: false)")
    static Shape regularPolygon(
            Session session,
            double radius,
            int sides,
            @Option(doc = "Whether `radius` reaches the corners; if not, it reaches the sides.", or = "true")
                    boolean majorRadius,
            Placement placement) {
        // Its centre is that of its circle, which is not the middle of its bounding box.
        List<Align> align = placement.align() == null
                ? null
                : placement.align().stream()
                        .map(side -> side == Align.CENTER ? Align.NONE : side)
                        .toList();
        return session.place(
                Faces.regularPolygon(radius, sides, majorRadius),
                new Placement(placement.rotation(), align, placement.mode()));
    }

    @Word(
            doc =
                    "The face within corner points, which may wind either way. It stays where they are unless it is aligned.",
            example = "polygon([0, 0], [20, 0], [0, 10])")
    static Shape polygon(Session session, @Spread List<Vector> points, Placement placement) {
        return session.place(Faces.polygon(points), placement);
    }

    @Word(doc = "A slot along X, by its length from tip to tip.", example = "slotOverall(30, 8)")
    static Shape slotOverall(Session session, double width, double height, Placement placement) {
        return session.place(Faces.slotOverall(width, height), placement);
    }

    @Word(
            doc = "A slot along X, by the distance between the centres of its ends.",
            example = "slotCenterToCenter(22, 8)")
    static Shape slotCenterToCenter(Session session, double centerSeparation, double height, Placement placement) {
        return session.place(Faces.slotCenterToCenter(centerSeparation, height), placement);
    }

    @Word(
            doc = "A slot round a centre, with the centre of one end at a point.",
            example = "slotCenterPoint([0, 0], [10, 10], 6)")
    static Shape slotCenterPoint(Session session, Vector center, Vector point, double height, Placement placement) {
        return session.place(Faces.slotCenterPoint(center, point, height), placement);
    }

    @Word(doc = "A slot along a flat curve, where that is.", example = "slotArc(centerArc([0, 0], 20, 0, 90), 6)")
    static Shape slotArc(Session session, Shape arc, double height, Placement placement) {
        session.builder().ifPresent(builder -> builder.pending().use(arc));
        return session.place(Faces.slotArc(arc, height), placement);
    }

    @Word(
            doc =
                    "A trapezoid, by the angles inside its bottom corners. The right one is like the left unless it is given.",
            example = "trapezoid(20, 8, 60)")
    static Shape trapezoid(
            Session session,
            double width,
            double height,
            double leftSideAngle,
            @Omittable Double rightSideAngle,
            Placement placement) {
        return session.place(
                Faces.trapezoid(
                        width, height, leftSideAngle, Objects.requireNonNullElse(rightSideAngle, leftSideAngle)),
                placement);
    }

    @Word(
            doc =
                    "A triangle from any three of its sides and angles, one of them a side. Side `a` is the bottom, `b` and `c` follow"
                            + " counter-clockwise, and its centroid is at the origin unless it is aligned.",
            example = "triangle(a: 30, b: 40, C: 90)")
    static Shape triangle(
            Session session,
            @Omittable Double a,
            @Omittable Double b,
            @Omittable Double c,
            @Option(doc = "The angle opposite `a`.") Double A,
            @Option(doc = "The angle opposite `b`.") Double B,
            @Option(doc = "The angle opposite `c`.") Double C,
            Placement placement) {
        double[] sides = Triangles.sides(new Double[] {a, b, c}, new Double[] {A, B, C});
        return session.place(Faces.triangle(sides[0], sides[1], sides[2]), placement);
    }
}
