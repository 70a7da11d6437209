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

    @Word(api = "Faces.circle", example = "circle(10)")
    static Shape circle(Session session, double radius, Placement placement) {
        return session.place(Faces.circle(radius), placement);
    }

    @Word(api = "Faces.ellipse", example = "ellipse(10, 5)")
    static Shape ellipse(Session session, double xRadius, double yRadius, Placement placement) {
        return session.place(Faces.ellipse(xRadius, yRadius), placement);
    }

    @Word(api = "Faces.rectangle", example = "rectangle(20, 10, align: MIN)")
    static Shape rectangle(Session session, double width, double height, Placement placement) {
        return session.place(Faces.rectangle(width, height), placement);
    }

    @Word(api = "Faces.rectangleRounded", example = "rectangleRounded(20, 10, 3)")
    static Shape rectangleRounded(Session session, double width, double height, double radius, Placement placement) {
        return session.place(Faces.rectangleRounded(width, height, radius), placement);
    }

    @Word(api = "Faces.regularPolygon", example = "regularPolygon(6.5, 6, majorRadius: false)")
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

    @Word(api = "Faces.polygon", example = "polygon([0, 0], [20, 0], [0, 10])")
    static Shape polygon(Session session, @Spread List<Vector> points, Placement placement) {
        return session.place(Faces.polygon(points), placement);
    }

    @Word(api = "Faces.slotOverall", example = "slotOverall(30, 8)")
    static Shape slotOverall(Session session, double width, double height, Placement placement) {
        return session.place(Faces.slotOverall(width, height), placement);
    }

    @Word(api = "Faces.slotCenterToCenter", example = "slotCenterToCenter(22, 8)")
    static Shape slotCenterToCenter(Session session, double centerSeparation, double height, Placement placement) {
        return session.place(Faces.slotCenterToCenter(centerSeparation, height), placement);
    }

    @Word(api = "Faces.slotCenterPoint", example = "slotCenterPoint([0, 0], [10, 10], 6)")
    static Shape slotCenterPoint(Session session, Vector center, Vector point, double height, Placement placement) {
        return session.place(Faces.slotCenterPoint(center, point, height), placement);
    }

    @Word(api = "Faces.slotArc", example = "slotArc(centerArc([0, 0], 20, 0, 90), 6)")
    static Shape slotArc(Session session, Shape arc, double height, Placement placement) {
        session.builder().ifPresent(builder -> builder.pending().use(arc));
        return session.place(Faces.slotArc(arc, height), placement);
    }

    @Word(
            api = "Faces.trapezoid",
            doc = "The angle on the right is like the left one unless it is given.",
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
            api = "Faces.triangle",
            doc = "Give any three of its sides and angles, one of them a side.",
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
        double[] sides = TriangleSolver.sides(new Double[] {a, b, c}, new Double[] {A, B, C});
        return session.place(Faces.triangle(sides[0], sides[1], sides[2]), placement);
    }
}
