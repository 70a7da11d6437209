package amalgam.internal.ops.meshes;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Triangulates the polygons of mesh files, which may be concave and not quite flat. */
public final class Polygons {
    private Polygons() {}

    /** Gives three places in the list for each triangle. */
    public static void triangulate(List<Vector> polygon, IntConsumer corners) {
        Vector origin = polygon.get(0);
        Vector normal = Vector.ZERO;
        for (int i = 2; i < polygon.size(); i++) {
            normal = normal.plus(
                    polygon.get(i - 1).minus(origin).cross(polygon.get(i).minus(origin)));
        }
        Plane plane = normal.getLength() < Tolerance.ZERO ? Plane.XY : new Plane(origin, normal);
        Vector right = plane.xDir();
        Vector up = plane.normal().cross(right);
        Ring ring = Ring.of(IntStream.range(0, polygon.size()).boxed().toList(), i -> {
            Vector offset = polygon.get(i).minus(origin);
            // A polygon with a hole goes to it and back by the same points, which must not stand in each other's way.
            return new Ring.Vertex(polygon.indexOf(polygon.get(i)), offset.dot(right), offset.dot(up));
        });
        EarClipping.fill(List.of(ring), Tolerance.ON, corners);
    }
}
