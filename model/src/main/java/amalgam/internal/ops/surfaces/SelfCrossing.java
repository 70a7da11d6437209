package amalgam.internal.ops.surfaces;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.Bvh;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds where a surface passes through itself, on a coarse mesh of it. Unlike the kernel's test it says where, and sees
 * one face cross itself. Curved faces must cross by more than the mesh strays from them.
 */
final class SelfCrossing {
    private final Mesh mesh;
    /** How far both ends of a side must lie from a triangle that it passes through. */
    private final double depth;

    private Optional<Vector> found = Optional.empty();

    private SelfCrossing(Mesh mesh, double depth) {
        this.mesh = mesh;
        this.depth = depth;
    }

    /** The part of a definition that asks for no crossing. */
    static Optional<String> flawIn(Topo shape) {
        Tessellation mesh = Samples.coarseMesh(shape);
        double depth = Samples.isPolyhedral(shape)
                ? Tolerance.ON
                : Samples.COARSE * ShapeQueries.roughBox(shape).getDiagonal();
        return flawIn(new Mesh(mesh.points(), mesh.triangles()), depth);
    }

    static Optional<String> flawIn(Mesh mesh, double depth) {
        SelfCrossing search = new SelfCrossing(mesh, depth);
        new Bvh(mesh).pairs(Tolerance.TOUCHING, search::compare);
        return search.found.map(place -> "it passes through itself at " + place);
    }

    private void compare(int one, int other) {
        found = found.or(() -> piercing(one, other)).or(() -> piercing(other, one));
    }

    /** Where a side of one triangle passes through another. Its rim counts, since symmetric shapes cross just there. */
    private Optional<Vector> piercing(int one, int other) {
        Vector normal = mesh.areaVector(other);
        double least = Math.max(Tolerance.ZERO, depth * normal.getLength());
        for (int side = 3 * one; side < 3 * one + 3; side++) {
            double from = mesh.at(side).minus(mesh.at(3 * other)).dot(normal);
            double to = from + mesh.side(side).dot(normal);
            if (from * to < 0 && Math.min(Math.abs(from), Math.abs(to)) > least) {
                Vector hit = mesh.at(side).plus(mesh.side(side).multiply(from / (from - to)));
                if (IntStream.range(3 * other, 3 * other + 3)
                        .allMatch(rim ->
                                mesh.side(rim).cross(hit.minus(mesh.at(rim))).dot(normal)
                                        >= -Tolerance.ROUNDING * normal.dot(normal))) {
                    return Optional.of(hit);
                }
            }
        }
        return Optional.empty();
    }
}
