package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Word;
import amalgam.internal.support.Doc;
import java.util.List;

@Doc("Points, planes and locations")
final class ValueWords {
    private ValueWords() {}

    @Word(
            doc =
                    "A point or a direction with `.x`, `.y`, `.z` and arithmetic. A plain list serves wherever one is wanted.",
            example = "box(2).moved(vector(1, 2, 3) * 2)")
    static Vector vector(Object x, @Omittable Double y, @Omittable Double z) {
        return y == null
                ? Conversions.to(Vector.class, "vector", "x", x)
                : new Vector(Conversions.to(Double.class, "vector", "x", x), y, z == null ? 0 : z);
    }

    @Word(
            doc = "A location that shifts: by numbers, of which `y` and `z` may be left out, or to a point.",
            example = "pos(10, 0, 5) * box(2)")
    static Location pos(@Omittable Object x, @Omittable Double y, @Omittable Double z) {
        if (x != null && !(x instanceof Number) && y == null && z == null) {
            return Location.at(Conversions.to(Vector.class, "pos", "the point", x));
        }
        return Location.at(
                x == null ? 0 : Conversions.to(Double.class, "pos", "x", x), y == null ? 0 : y, z == null ? 0 : z);
    }

    @Word(
            doc =
                    "A location that turns about X, then about the turned Y, then about the twice-turned Z. `rot(z: 45)` names one angle,"
                            + " and `rot(axis, angle)` turns about any axis, or about a direction from the origin.",
            example = "rot(0, 90, 0) * cylinder(2, 10)")
    static Location rot(@Omittable Object x, @Omittable Double y, @Omittable Double z) {
        if (x == null || x instanceof Number || y == null || z != null) {
            return Location.rotation(
                    x == null ? 0 : Conversions.to(Double.class, "rot", "x", x), y == null ? 0 : y, z == null ? 0 : z);
        }
        return Location.rotation(
                x instanceof Vector || Conversions.isPoint(x)
                        ? new Axis(Vector.ZERO, Conversions.to(Vector.class, "rot", "the axis", x))
                        : Conversions.to(Axis.class, "rot", "the axis", x),
                y);
    }

    @Word(
            doc = "A line through a point, along a direction.",
            example = "box(2).rotated(axis([5, 0, 0], [0, 0, 1]), 90)")
    static Axis axis(Vector origin, Vector direction) {
        return new Axis(origin, direction);
    }

    @Word(
            doc =
                    "A plane: that of a flat face or a location, or XY, with whatever the options change. Three points give the"
                            + " plane through them, with its origin at the first and its x towards the second.",
            example = "plane(origin: [0, 0, 5], normal: [1, 1, 0]) * cylinder(2, 10)")
    static Plane plane(
            @Omittable Object face,
            @Omittable Vector second,
            @Omittable Vector third,
            @Option(doc = "Its origin.") Vector origin,
            @Option(doc = "The direction of its z.") Vector normal,
            @Option(
                            doc =
                                    "The direction of its x; otherwise world X projected onto it, or world Y where the normal runs along X.")
                    Vector xDir) {
        Plane base = basePlane(face, second, third);
        Vector at = origin == null ? base.origin() : origin;
        Plane turned = normal == null ? new Plane(at, base.normal(), base.xDir()) : new Plane(at, normal);
        return xDir == null ? turned : new Plane(at, turned.normal(), xDir);
    }

    private static Plane basePlane(Object face, Vector second, Vector third) {
        if (second != null && third != null) {
            return Plane.through(Conversions.to(Vector.class, "plane", "the first point", face), second, third);
        }
        if (second != null || third != null) {
            throw new AmalgamException(
                    "plane: two points fix no plane; give three, or write plane(origin: a, normal: b)");
        }
        if (face instanceof List<?> points && points.size() == 3 && !Conversions.isPoint(face)) {
            return basePlane(
                    points.get(0),
                    Conversions.to(Vector.class, "plane", "second", points.get(1)),
                    Conversions.to(Vector.class, "plane", "third", points.get(2)));
        }
        return face == null ? Plane.XY : Conversions.to(Plane.class, "plane", "face", face);
    }
}
