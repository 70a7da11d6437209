package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the flat faces that a part can lie on. */
final class Footings {
    private static final int MAX_FLATS = 40;
    private static final int MAX_FOOTINGS = 6;

    /** A footing with less than this share of the largest one's area would not hold the part on the bed. */
    private static final double MIN_SHARE = 0.1;

    /** In mm². */
    private static final double MIN_AREA = 10;

    /** A footing with less than this share of the whole surface would let the part topple. */
    private static final double MIN_SHARE_OF_ALL = 0.01;

    private static final double SAME_NORMAL = 0.001;

    /** In mm. */
    private static final double SAME_LEVEL = 0.05;

    /** All triangles in one plane: their normal, a point on the largest, and their area. */
    record Footing(Vector down, Vector at, double area, double largest) {
        private Footing plus(Footing other) {
            Footing larger = other.largest > largest ? other : this;
            return new Footing(larger.down, larger.at, area + other.area, larger.largest);
        }
    }

    private Footings() {}

    /** The largest first. */
    static List<Footing> of(Surface surface) {
        Map<List<Object>, Footing> flats = new LinkedHashMap<>();
        for (int triangle = 0; triangle < surface.mesh.triangleCount(); triangle++) {
            double area = surface.area(triangle);
            if (area > MIN_AREA / 100) {
                Vector normal = surface.normal(triangle);
                Vector point = surface.mesh.pointOn(triangle);
                flats.merge(
                        List.of(Surface.cell(normal, SAME_NORMAL), Math.round(normal.dot(point) / SAME_LEVEL)),
                        new Footing(normal, point, area, area),
                        Footing::plus);
            }
        }
        List<Footing> footings = flats.values().stream()
                .filter(flat -> flat.area
                        >= Math.max(
                                MIN_AREA,
                                MIN_SHARE_OF_ALL * surface.geometry.properties().area()))
                .sorted(Comparator.comparingDouble(flat -> -flat.area))
                .limit(MAX_FLATS)
                .filter(flat -> isOutermost(surface, flat) && !isFacet(surface, flat))
                .limit(MAX_FOOTINGS)
                .toList();
        return footings.stream()
                .filter(footing -> footing.area >= MIN_SHARE * footings.get(0).area)
                .toList();
    }

    private static boolean isOutermost(Surface surface, Footing flat) {
        double[] points = surface.mesh.points();
        double level = flat.down.dot(flat.at) + Tolerance.MESH;
        for (int i = 0; i < points.length; i += 3) {
            if (points[i] * flat.down.x() + points[i + 1] * flat.down.y() + points[i + 2] * flat.down.z() > level) {
                return false;
            }
        }
        return true;
    }

    /** A strip of a cylinder is flat too, but those beside it are as large and look nearly the same way. */
    private static boolean isFacet(Surface surface, Footing flat) {
        double near = Math.cos(1.5 * MeshTolerance.DEFAULT.angular());
        double around = 0;
        for (int triangle = 0; triangle < surface.mesh.triangleCount(); triangle++) {
            double facing = surface.facing(triangle, flat.down);
            around += facing > near && facing < 1 - Tolerance.PARALLEL ? surface.area(triangle) : 0;
        }
        return around > flat.area;
    }
}
