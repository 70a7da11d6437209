package amalgam.internal.format.dxf;

import amalgam.geometry.Vector;
import amalgam.internal.outline.Affine;
import amalgam.internal.outline.Arc;
import amalgam.internal.outline.Contour;
import amalgam.internal.outline.Line;
import amalgam.internal.outline.Segment;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The segments that each kind of entity draws, in the coordinates of its block. */
final class EntitySegments {
    private static final int CLOSED = 1;
    private static final int IN_SPACE = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;

    private EntitySegments() {}

    /** Empty for a kind that is no curve. */
    static Optional<List<Segment>> of(Entity entity) {
        return Optional.ofNullable(
                switch (entity.type()) {
                    case "LINE" -> List.of(new Line(entity.point(10), entity.point(11)));
                    case "CIRCLE" -> arc(entity, 0, 360);
                    case "ARC" -> arc(entity, entity.number(50), entity.number(51));
                    case "ELLIPSE" -> ellipse(entity);
                    case "SPLINE" -> Splines.of(entity);
                    case "LWPOLYLINE" -> lightPolyline(entity);
                    case "POLYLINE" -> entity.flag(MESH) ? null : heavyPolyline(entity);
                    default -> null;
                });
    }

    static boolean hasWidth(Entity entity) {
        return entity.type().endsWith("POLYLINE")
                && IntStream.of(40, 41, 43)
                        .anyMatch(code -> Arrays.stream(entity.numbers(code)).anyMatch(width -> width > 0));
    }

    private static List<Segment> arc(Entity entity, double start, double end) {
        double radius = Math.abs(entity.number(40));
        double sweep = start == end ? 0 : sweep(Math.toRadians(end - start));
        return List.of(Arc.of(entity.point(10), radius, radius, Math.toRadians(start % 360), sweep)
                .mapped(entity.objectCoordinates()));
    }

    private static List<Segment> ellipse(Entity entity) {
        Vector major = entity.point(11);
        Vector minor = entity.extrusion().cross(major).multiply(entity.number(40));
        double start = entity.number(41, 0);
        double from = start % Arc.TURN;
        return List.of(new Arc(
                entity.point(10), major, minor, from, from + sweep(entity.number(42, Arc.TURN) - start)));
    }

    /** Counter-clockwise, and a whole turn where that is what it rounds to. */
    private static double sweep(double radians) {
        double sweep = radians - Arc.TURN * Math.floor(radians / Arc.TURN);
        return sweep > Arc.TURN - 1e-5 || sweep < 1e-5 && Math.abs(radians) > 1 || sweep <= 0
                ? Arc.TURN
                : Math.min(sweep, Arc.TURN);
    }

    private static List<Segment> lightPolyline(Entity entity) {
        List<Entity> vertices = entity.runs(10);
        if (entity.number(90, 0) > vertices.size()) {
            throw entity.fault("has " + vertices.size() + " of its " + Numbers.text(entity.number(90)) + " vertices");
        }
        return polyline(entity, vertices, level(entity, entity.number(38, 0)));
    }

    private static List<Segment> heavyPolyline(Entity entity) {
        return polyline(
                entity,
                entity.followers().stream()
                        .filter(vertex -> !vertex.flag(SPLINE_FRAME))
                        .toList(),
                entity.flag(IN_SPACE) ? Affine.IDENTITY : level(entity, entity.number(30, 0)));
    }

    private static Affine level(Entity entity, double elevation) {
        return entity.objectCoordinates()
                .after(Affine.shift(new Vector(0, 0, elevation)))
                .after(Affine.scale(1, 1, 0));
    }

    private static List<Segment> polyline(Entity entity, List<Entity> vertices, Affine map) {
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (entity.flag(CLOSED) ? 0 : 1); i++) {
            Vector next = vertices.get((i + 1) % vertices.size()).point(10);
            segments.add(bulged(vertices.get(i).point(10), next, vertices.get(i).number(42, 0))
                    .mapped(map));
        }
        return segments;
    }

    /** The bulge is the tangent of a quarter of the sweep. */
    private static Segment bulged(Vector from, Vector to, double bulge) {
        Vector chord = to.minus(from);
        if (Math.abs(bulge) < 1e-6 || chord.getLength() < Contour.GAP) {
            return new Line(from, to);
        }
        Vector left = Vector.of(-chord.y(), chord.x());
        Vector center = from.plus(chord.div(2)).plus(left.multiply((1 - bulge * bulge) / (4 * bulge)));
        Vector spoke = from.minus(center);
        return Arc.of(
                center, spoke.getLength(), spoke.getLength(), Math.atan2(spoke.y(), spoke.x()), 4 * Math.atan(bulge));
    }
}
