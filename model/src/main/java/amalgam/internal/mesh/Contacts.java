package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import amalgam.internal.support.UnionFind;
import java.util.BitSet;

/** Where the triangles of a closed mesh touch or pass through each other. */
final class Contacts {
    /** Shells that touch or cross, in groups. */
    final UnionFind touching;

    /** The shells that touch or cross another. */
    final BitSet touched = new BitSet();

    /** A place where a shell passes through itself, or null. */
    Vector crossing;

    private final Mesh mesh;
    private final double[] points;
    private final int[] corners;
    private final Shells shells;
    private final double noise;

    /** For each triangle, its unit normal and the level of its plane along that. */
    private final double[] planes;

    Contacts(MeshGeometry geometry) {
        mesh = geometry.mesh();
        points = mesh.points();
        corners = mesh.corners();
        shells = geometry.shells();
        noise = geometry.noise();
        planes = new double[4 * mesh.triangleCount()];
        double[] normal = new double[3];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            mesh.normal(triangle, normal);
            System.arraycopy(normal, 0, planes, 4 * triangle, 3);
            planes[4 * triangle + 3] = height(3 * triangle, triangle);
        }
        touching = new UnionFind(shells.count());
        // Only a touch between two shells needs a margin.
        geometry.bvh().pairs(shells.count() > 1 ? 2 * noise : 0, this::compare);
    }

    private void compare(int one, int other) {
        int shell = shells.of(one);
        int otherShell = shells.of(other);
        if (shell == otherShell) {
            crossing = crossing == null ? meeting(one, other, 2 * noise) : crossing;
        } else if (touching.find(shell) != touching.find(otherShell) && meeting(one, other, -noise) != null) {
            touching.join(shell, otherShell);
            touched.set(shell);
            touched.set(otherShell);
        }
    }

    private Vector meeting(int one, int other, double margin) {
        Vector hit = piercing(one, other, margin);
        return hit == null ? piercing(other, one, margin) : hit;
    }

    /** Where a side of one triangle passes through another with a margin to spare, which is negative for a touch. */
    private Vector piercing(int one, int other, double margin) {
        double from = height(3 * one + 2, other);
        for (int corner = 3 * one; corner < 3 * one + 3; corner++) {
            double to = height(corner, other);
            if ((from < -margin && to > margin || to < -margin && from > margin) && Math.abs(from - to) > noise) {
                int side = Mesh.previous(corner);
                double share = Math.max(0, Math.min(1, from / (from - to)));
                Vector hit = mesh.at(side).plus(mesh.side(side).multiply(share));
                if (isWithin(hit, other, margin)) {
                    return hit;
                }
            }
            from = to;
        }
        return null;
    }

    private boolean isWithin(Vector point, int triangle, double margin) {
        Vector normal = new Vector(planes[4 * triangle], planes[4 * triangle + 1], planes[4 * triangle + 2]);
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (mesh.side(side).cross(point.minus(mesh.at(side))).dot(normal) <= margin * mesh.length(side)) {
                return false;
            }
        }
        return true;
    }

    /** How far a corner lies above a triangle's plane. */
    private double height(int corner, int triangle) {
        int point = 3 * corners[corner];
        int plane = 4 * triangle;
        return points[point] * planes[plane]
                + points[point + 1] * planes[plane + 1]
                + points[point + 2] * planes[plane + 2]
                - planes[plane + 3];
    }
}
