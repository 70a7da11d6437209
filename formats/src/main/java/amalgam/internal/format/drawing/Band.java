package amalgam.internal.format.drawing;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Body;
import amalgam.internal.hlr.Camera;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The faces of a body that make one surface of revolution, with the heights and radii of its two rims. */
final class Band {
    static final double SAME = 1e-3;

    private static final Set<Geometry.Type> TURNED = EnumSet.of(
            Geometry.Type.CYLINDER,
            Geometry.Type.CONE,
            Geometry.Type.SPHERE,
            Geometry.Type.TORUS,
            Geometry.Type.REVOLUTION);

    final Camera camera;
    final Geometry.Type type;
    final boolean hollow;
    final Set<Integer> faces = new HashSet<>();
    double low;
    double high;
    double lowRadius;
    double highRadius;
    private double swept;
    private Box profile;

    private Band(int index, Survey.Face face, Camera camera) {
        this.camera = camera;
        type = face.type();
        Point first = camera.point(Body.vector(face.turn(), 6));
        Point last = camera.point(Body.vector(face.turn(), 9));
        boolean rising = first.height() <= last.height();
        low = Math.min(first.height(), last.height());
        high = Math.max(first.height(), last.height());
        lowRadius = (rising ? first : last).length();
        highRadius = (rising ? last : first).length();
        Point sample = camera.point(Body.vector(face.samples(), 0));
        hollow = sample.dot(camera.direction(Body.vector(face.samples(), 3))) < 0;
        swept = face.turn()[12] * Math.max(high - low, SAME);
        faces.add(index);
        profile = Box.around(new Point(lowRadius, low), new Point(highRadius, high));
        for (int i = 0; i < face.samples().length; i += 6) {
            Point point = camera.point(Body.vector(face.samples(), i));
            profile = profile.with(Box.around(new Point(point.length(), point.height())));
        }
    }

    /** A list for each axis, from low to high. The bands of a list share a camera that looks along that axis. */
    static Collection<List<Band>> of(Body body) {
        Map<List<Long>, List<Band>> byAxis = new LinkedHashMap<>();
        for (int i = 0; i < body.faces().size(); i++) {
            Survey.Face face = body.faces().get(i);
            if (TURNED.contains(face.type())) {
                Vector direction = Body.vector(face.turn(), 3);
                direction = direction.dot(new Vector(0.31, 0.57, 0.76)) < 0 ? direction.negative() : direction;
                Vector point = Body.vector(face.turn(), 0);
                Vector foot = point.minus(direction.multiply(point.dot(direction)));
                List<Band> bands = byAxis.computeIfAbsent(key(foot, direction.multiply(100)), key -> new ArrayList<>());
                bands.add(new Band(
                        i, face, bands.isEmpty() ? new Camera(new Plane(foot, direction)) : bands.get(0).camera));
            }
        }
        byAxis.replaceAll((key, bands) -> merged(bands));
        return byAxis.values();
    }

    /** Equal for points that are all but equal. The odd offset keeps round figures away from where it changes. */
    static List<Long> key(Vector... points) {
        return Stream.of(points)
                .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                .mapToObj(value -> Math.round(value / SAME + 0.137))
                .toList();
    }

    private static List<Band> merged(List<Band> bands) {
        bands.sort(Comparator.comparingDouble(band -> band.low));
        List<Band> merged = new ArrayList<>();
        for (Band band : bands) {
            merged.stream()
                    .filter(band::continues)
                    .findFirst()
                    .ifPresentOrElse(earlier -> earlier.take(band), () -> merged.add(band));
        }
        return merged;
    }

    /** Takes in another piece of the same surface. */
    void take(Band later) {
        high = Math.max(high, later.high);
        swept += later.swept;
        profile = profile.with(later.profile);
        faces.addAll(later.faces);
    }

    private boolean continues(Band earlier) {
        return type == earlier.type
                && hollow == earlier.hollow
                && Math.abs(lowRadius - earlier.lowRadius) + Math.abs(highRadius - earlier.highRadius) < SAME
                && low < (type == Geometry.Type.CYLINDER ? earlier.high : earlier.low) + SAME;
    }

    /** The mean angle that it spans about its axis. */
    double degrees() {
        return Math.toDegrees(swept / Math.max(high - low, SAME));
    }

    double radius() {
        return Math.max(lowRadius, highRadius);
    }

    /** Its height at the upper end for a side of 1, and at the lower for -1. */
    double end(int side) {
        return side > 0 ? high : low;
    }

    double radiusAt(int side) {
        return side > 0 ? highRadius : lowRadius;
    }

    /** The cylinder that holds it, bulges included. */
    Round round() {
        Plane plane = camera.plane();
        return new Round(
                plane.offset(profile.bottom()).origin(),
                plane.offset(profile.top()).origin(),
                plane.normal(),
                profile.right());
    }
}
