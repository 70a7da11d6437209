package amalgam.internal.ops.surfaces;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds where a surface passes through itself, on a coarse mesh of it. Unlike the kernel's test it says where, and sees
 * one face cross itself. Curved faces must cross by more than the mesh strays from them.
 */
final class SelfCrossing {
    private record Triangle(Vector[] corners, double[] box) {
        static Triangle of(List<Vector> points, int... nodes) {
            Vector[] corners = IntStream.of(nodes).mapToObj(points::get).toArray(Vector[]::new);
            double[] box = DoubleStream.concat(DoubleStream.of(corners[0].toArray()), DoubleStream.of(corners[0].toArray()))
                    .toArray();
            for (Vector corner : corners) {
                double[] xyz = corner.toArray();
                for (int axis = 0; axis < 3; axis++) {
                    box[axis] = Math.min(box[axis], xyz[axis] - Tolerance.TOUCHING);
                    box[axis + 3] = Math.max(box[axis + 3], xyz[axis] + Tolerance.TOUCHING);
                }
            }
            return new Triangle(corners, box);
        }

        boolean isNear(Triangle other) {
            return box[1] <= other.box[4] && other.box[1] <= box[4] && box[2] <= other.box[5] && other.box[2] <= box[5];
        }

        /** Where a side of this passes through the other, with both ends further from it than {@code depth}. */
        Optional<Vector> through(Triangle other, double depth) {
            Vector[] at = other.corners;
            Vector normal = at[1].minus(at[0]).cross(at[2].minus(at[0]));
            double least = depth * normal.getLength();
            for (int side = 0; side < 3; side++) {
                Vector from = corners[side];
                Vector to = corners[(side + 1) % 3];
                double above = from.minus(at[0]).dot(normal);
                double below = to.minus(at[0]).dot(normal);
                if (above * below < 0 && Math.min(Math.abs(above), Math.abs(below)) > least) {
                    Vector hit = from.plus(to.minus(from).multiply(above / (above - below)));
                    if (other.holds(hit, normal)) {
                        return Optional.of(hit);
                    }
                }
            }
            return Optional.empty();
        }

        private boolean holds(Vector point, Vector normal) {
            return normal.getLength() > Tolerance.ZERO
                    && IntStream.range(0, 3)
                            .allMatch(i -> corners[(i + 1) % 3].minus(corners[i]).cross(point.minus(corners[i])).dot(normal)
                                    >= -Tolerance.ROUNDING * normal.dot(normal));
        }
    }

    private SelfCrossing() {}

    /** The part of a definition that asks for no crossing. */
    static Optional<String> flawIn(Topo shape) {
        Tessellation mesh = Samples.coarseMesh(shape);
        double depth = Samples.isPolyhedral(shape)
                ? Tolerance.ON
                : Samples.COARSE * ShapeQueries.roughBox(shape).getDiagonal();
        return in(Samples.vectors(mesh.points()), mesh.triangles(), depth).map(SelfCrossing::clause);
    }

    static String clause(Vector place) {
        return "it passes through itself at " + place;
    }

    /** The same among triangles, three indices each, by sweep and prune along x. */
    static Optional<Vector> in(List<Vector> points, int[] triangles, double depth) {
        Triangle[] all = IntStream.range(0, triangles.length / 3)
                .mapToObj(i -> Triangle.of(points, Arrays.copyOfRange(triangles, 3 * i, 3 * i + 3)))
                .sorted(Comparator.comparingDouble(triangle -> triangle.box[0]))
                .toArray(Triangle[]::new);
        for (int i = 0; i < all.length; i++) {
            Triangle one = all[i];
            for (int j = i + 1; j < all.length && all[j].box[0] <= one.box[3]; j++) {
                Triangle other = all[j];
                if (one.isNear(other)) {
                    Optional<Vector> hit = one.through(other, depth).or(() -> other.through(one, depth));
                    if (hit.isPresent()) {
                        return hit;
                    }
                }
            }
        }
        return Optional.empty();
    }
}
