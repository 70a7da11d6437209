package amalgam.internal.ops.meshes;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Distances between the triangles of meshes. A triangle may have shrunk to a segment or a point. */
final class MeshDistance {
    private final MeshGeometry one;
    private final MeshGeometry other;
    private double least = Double.POSITIVE_INFINITY;

    private MeshDistance(MeshGeometry one, MeshGeometry other) {
        this.one = one;
        this.other = other;
    }

    static double of(MeshGeometry mesh, Vector point) {
        return of(mesh, new MeshGeometry(new Mesh(point.toArray(), new int[3]), false));
    }

    static double of(MeshGeometry one, MeshGeometry other) {
        MeshDistance search = new MeshDistance(one, other);
        one.bvh().pairs(other.bvh(), () -> Math.nextDown(search.least), search::measure);
        return search.least;
    }

    /** Far quicker than measuring, since only the triangles within reach are looked at, and only until one is near. */
    static boolean isWithin(MeshGeometry mesh, Vector point, double distance) {
        boolean[] found = {false};
        double[] reach = {
            point.x() - distance,
            point.y() - distance,
            point.z() - distance,
            point.x() + distance,
            point.y() + distance,
            point.z() + distance
        };
        mesh.bvh()
                .near(
                        reach,
                        triangle -> found[0] = found[0] || distance(point, corners(mesh.mesh(), triangle)) <= distance);
        return found[0];
    }

    private static double distance(Vector point, Vector... face) {
        Vector normal = face[1].minus(face[0]).cross(face[2].minus(face[0]));
        if (normal.getLength() > 0 && isOver(point, normal, face)) {
            return Math.abs(point.minus(face[0]).dot(normal)) / normal.getLength();
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            least = Math.min(least, nearestOn(face[i], face[(i + 1) % 3], point).distanceTo(point));
        }
        return least;
    }

    /** The first mesh's triangles that come within {@code slack} of the least distance, the nearest first. */
    static List<Integer> nearest(MeshGeometry one, MeshGeometry other, double slack) {
        return nearest(one, other, slack, (own, theirs) -> own).stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The same for groups of pairs of triangles, each with its least distance. */
    static <G> List<Map.Entry<G, Double>> nearest(
            MeshGeometry one, MeshGeometry other, double slack, BiFunction<Integer, Integer, G> groupOf) {
        MeshDistance search = new MeshDistance(one, other);
        Map<G, Double> distances = new LinkedHashMap<>();
        one.bvh().pairs(other.bvh(), () -> search.least + slack, (own, theirs) -> {
            double distance = search.measure(own, theirs);
            if (distance <= search.least + slack) {
                distances.merge(groupOf.apply(own, theirs), distance, Math::min);
            }
        });
        return distances.entrySet().stream()
                .filter(entry -> entry.getValue() <= search.least + slack)
                .sorted(Map.Entry.comparingByValue())
                .toList();
    }

    private double measure(int own, int theirs) {
        Vector[] a = corners(one.mesh(), own);
        Vector[] b = corners(other.mesh(), theirs);
        double distance = Math.min(overFace(a, b), overFace(b, a));
        for (int i = 0; i < 9 && distance > 0; i++) {
            distance = Math.min(distance, betweenSegments(a[i / 3], a[(i / 3 + 1) % 3], b[i % 3], b[(i + 1) % 3]));
        }
        least = Math.min(least, distance);
        return distance;
    }

    private static Vector[] corners(Mesh mesh, int triangle) {
        return new Vector[] {mesh.at(3 * triangle), mesh.at(3 * triangle + 1), mesh.at(3 * triangle + 2)};
    }

    /** The height of the lowest corner that lies over a face, or 0 if a side passes through it. */
    private static double overFace(Vector[] corners, Vector... face) {
        Vector normal = face[1].minus(face[0]).cross(face[2].minus(face[0]));
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3 && normal.getLength() > 0; i++) {
            Vector side = corners[(i + 1) % 3].minus(corners[i]);
            double from = corners[i].minus(face[0]).dot(normal);
            double to = from + side.dot(normal);
            if (from * to < 0 && isOver(corners[i].plus(side.multiply(from / (from - to))), normal, face)) {
                return 0;
            }
            if (isOver(corners[i], normal, face)) {
                least = Math.min(least, Math.abs(from) / normal.getLength());
            }
        }
        return least;
    }

    private static boolean isOver(Vector point, Vector normal, Vector... face) {
        for (int i = 0; i < 3; i++) {
            if (face[(i + 1) % 3].minus(face[i]).cross(point.minus(face[i])).dot(normal) < 0) {
                return false;
            }
        }
        return true;
    }

    /** From the nearest points of the two lines, each moved in turn to the nearest point of its segment. */
    private static double betweenSegments(Vector a, Vector b, Vector c, Vector d) {
        Vector normal = b.minus(a).cross(d.minus(c));
        double share = share(c.minus(a).cross(d.minus(c)).dot(normal), normal.dot(normal));
        Vector onSecond = nearestOn(c, d, a.plus(b.minus(a).multiply(share)));
        return nearestOn(a, b, onSecond).distanceTo(onSecond);
    }

    private static Vector nearestOn(Vector start, Vector end, Vector point) {
        Vector along = end.minus(start);
        return start.plus(along.multiply(share(point.minus(start).dot(along), along.dot(along))));
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : Math.max(0, Math.min(1, part / whole));
    }
}
