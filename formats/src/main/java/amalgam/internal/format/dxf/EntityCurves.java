package amalgam.internal.format.dxf;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Contour;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Subpath;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The curves that each kind of entity draws, in the coordinates of its block. */
final class EntityCurves {
    private static final int CLOSED = 1;
    private static final int IN_SPACE = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;

    /** In radians; files give a whole turn to about six decimals. */
    private static final double SAME_ANGLE = 1e-5;

    private EntityCurves() {}

    /** Empty for a kind that is no curve. */
    static Optional<List<Curve>> of(Entity entity) {
        return Optional.ofNullable(
                switch (entity.type()) {
                    case "LINE" -> List.of(new Line(Point.of(entity.point(10)), Point.of(entity.point(11))));
                    case "CIRCLE" -> arc(entity, 0, 360);
                    case "ARC" -> arc(entity, entity.number(50), entity.number(51));
                    case "ELLIPSE" -> ellipse(entity);
                    case "SPLINE" -> Splines.of(entity);
                    case "LWPOLYLINE", "POLYLINE" ->
                        isMesh(entity)
                                ? null
                                : middle(entity).mapped(frame(entity)).curves();
                    default -> null;
                });
    }

    /** That of a polyline; 0 for any other entity, and -1 if it varies. */
    static double width(Entity entity) {
        if (!entity.type().endsWith("POLYLINE") || isMesh(entity) || entity.flag(IN_SPACE)) {
            return 0;
        }
        List<Entity> vertices = vertices(entity);
        boolean light = isLight(entity);
        double[] widths = vertices.stream()
                .limit(Math.max(0, vertices.size() - (entity.flag(CLOSED) ? 0 : 1)))
                .flatMapToDouble(vertex -> IntStream.of(40, 41)
                        .mapToDouble(code -> vertex.number(code, entity.number(light ? 43 : code, 0))))
                .distinct()
                .toArray();
        return widths.length > 1 ? -1 : Arrays.stream(widths).map(Math::abs).sum();
    }

    /** A polyline in its own coordinates. */
    static Subpath middle(Entity entity) {
        List<Entity> vertices = vertices(entity);
        Affine level = Affine.scale(1, 1, isLight(entity) || !entity.flag(IN_SPACE) ? 0 : 1);
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (entity.flag(CLOSED) ? 0 : 1); i++) {
            Point next = Point.of(vertices.get((i + 1) % vertices.size()).point(10));
            curves.add(bulged(
                            Point.of(vertices.get(i).point(10)),
                            next,
                            vertices.get(i).number(42, 0))
                    .mapped(level));
        }
        return new Subpath(curves, entity.flag(CLOSED));
    }

    /** From a polyline's own coordinates to those of its block. */
    static Affine frame(Entity entity) {
        double elevation = entity.number(isLight(entity) ? 38 : 30, 0);
        return !isLight(entity) && entity.flag(IN_SPACE)
                ? Affine.IDENTITY
                : entity.objectCoordinates().after(Affine.shift(new Vector(0, 0, elevation)));
    }

    private static List<Curve> arc(Entity entity, double start, double end) {
        double radius = Math.abs(entity.number(40));
        double sweep = start == end ? 0 : sweep(Math.toRadians(end - start));
        return List.of(Conic.arc(Point.of(entity.point(10)), radius, Math.toRadians(start % 360), sweep)
                .mapped(entity.objectCoordinates()));
    }

    private static List<Curve> ellipse(Entity entity) {
        Vector major = entity.point(11);
        Vector minor = entity.extrusion().cross(major).multiply(entity.number(40));
        double start = entity.number(41, 0);
        Conic onUnitCircle = Conic.arc(Point.ZERO, 1, start % Conic.TURN, sweep(entity.number(42, Conic.TURN) - start));
        return List.of(onUnitCircle.mapped(new Affine(major, minor, Vector.ZERO, entity.point(10))));
    }

    /** Counter-clockwise, and a whole turn where that is what it rounds to. */
    private static double sweep(double radians) {
        double sweep = radians - Conic.TURN * Math.floor(radians / Conic.TURN);
        return sweep > Conic.TURN - SAME_ANGLE || sweep < SAME_ANGLE && Math.abs(radians) > 1 || sweep <= 0
                ? Conic.TURN
                : Math.min(sweep, Conic.TURN);
    }

    private static boolean isLight(Entity polyline) {
        return "LWPOLYLINE".equals(polyline.type());
    }

    private static boolean isMesh(Entity polyline) {
        return !isLight(polyline) && polyline.flag(MESH);
    }

    private static List<Entity> vertices(Entity polyline) {
        if (!isLight(polyline)) {
            return polyline.followers().stream()
                    .filter(vertex -> !vertex.flag(SPLINE_FRAME))
                    .toList();
        }
        List<Entity> vertices = polyline.runs(10);
        if (polyline.number(90, 0) > vertices.size()) {
            throw polyline.fault(
                    "has " + vertices.size() + " of its " + Numbers.text(polyline.number(90)) + " vertices");
        }
        return vertices;
    }

    /** The bulge is the tangent of a quarter of the sweep. */
    private static Curve bulged(Point from, Point to, double bulge) {
        Point chord = to.minus(from);
        if (Math.abs(bulge) < Tolerance.PARALLEL || chord.length() < Contour.GAP) {
            return new Line(from, to);
        }
        Point center = from.towards(to, 0.5).plus(chord.left().times((1 - bulge * bulge) / (4 * bulge)));
        Point spoke = from.minus(center);
        return Conic.arc(center, spoke.length(), spoke.angle(), 4 * Math.atan(bulge));
    }
}
