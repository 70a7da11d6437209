package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
import amalgam.modeling.Solids;
import amalgam.shape.Shape;

@Doc("Solids")
final class SolidWords {
    private SolidWords() {}

    @Word(
            api = "Solids.box",
            doc = "One size gives a cube, and none the unit cube.",
            example = "box(30, 20, 10, align: [CENTER, CENTER, MIN])")
    static Shape box(
            Session session,
            @Omittable Double length,
            @Omittable Double width,
            @Omittable Double height,
            Placement placement) {
        if (width == null && height == null) {
            double size = length == null ? 1 : Checks.size("box", "size", length);
            return session.place(Solids.box(size, size, size), placement);
        }
        if (length == null || width == null || height == null) {
            throw new AmalgamException("box: " + (length == null ? "length" : width == null ? "width" : "height")
                    + " is missing. Write box(length, width, height), or box(size) for a cube");
        }
        return session.place(Solids.box(length, width, height), placement);
    }

    @Word(api = "Solids.cylinder", example = "cylinder(5, 20)")
    static Shape cylinder(
            Session session,
            double radius,
            double height,
            @Option(doc = "The angle that it fills, from +X.", or = "360") double arcSize,
            Placement placement) {
        return session.place(Solids.cylinder(radius, height, arcSize), placement);
    }

    @Word(api = "Solids.cone", example = "cone(10, 0, 15)")
    static Shape cone(
            Session session,
            double bottomRadius,
            double topRadius,
            double height,
            @Option(doc = "The angle that it fills, from +X.", or = "360") double arcSize,
            Placement placement) {
        return session.place(Solids.cone(bottomRadius, topRadius, height, arcSize), placement);
    }

    @Word(api = "Solids.sphere", doc = "Its options leave a slice of it.", example = "sphere(10)")
    static Shape sphere(
            Session session,
            double radius,
            @Option(doc = "The latitude of its bottom.", or = "-90") double arcSize1,
            @Option(doc = "The latitude of its top.", or = "90") double arcSize2,
            @Option(doc = "The angle that it fills round Z.", or = "360") double arcSize3,
            Placement placement) {
        return session.place(Solids.sphere(radius, arcSize1, arcSize2, arcSize3), placement);
    }

    @Word(api = "Solids.torus", example = "torus(20, 4)")
    static Shape torus(
            Session session,
            double majorRadius,
            double minorRadius,
            @Option(doc = "The angle that it fills round Z.", or = "360") double majorAngle,
            Placement placement) {
        return session.place(Solids.torus(majorRadius, minorRadius, majorAngle), placement);
    }

    @Word(api = "Solids.wedge", example = "wedge(10, 10, 10, 2, 2, 8, 8)")
    static Shape wedge(
            Session session,
            double xSize,
            double ySize,
            double zSize,
            double xMin,
            double zMin,
            double xMax,
            double zMax,
            Placement placement) {
        return session.place(Solids.wedge(new Vector(xSize, ySize, zSize), xMin, zMin, xMax, zMax), placement);
    }
}
