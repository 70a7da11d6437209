package amalgam.internal.importing.mesh;

import amalgam.geometry.Vector;
import amalgam.internal.support.UnionFind;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Where the triangles of a closed mesh touch, pass through or surround each other. */
final class Contacts {
    private final Mesh mesh;
    private final Bvh tree;
    private final int[] shellOf;
    private final Vector[] normals;

    /** Shells that touch or cross, in groups. */
    final UnionFind touching;

    /** The shells that touch or cross another. */
    final BitSet touched = new BitSet();

    /** A place where a shell passes through itself, or null. */
    Vector crossing;

    Contacts(Mesh mesh, List<List<Integer>> shells) {
        this.mesh = mesh;
        tree = new Bvh(mesh);
        shellOf = new int[mesh.size()];
        IntStream.range(0, shells.size())
                .forEach(shell -> shells.get(shell).forEach(triangle -> shellOf[triangle] = shell));
        normals = IntStream.range(0, mesh.size())
                .mapToObj(mesh::normal)
                .map(normal -> normal.div(Math.max(normal.getLength(), Double.MIN_NORMAL)))
                .toArray(Vector[]::new);
        touching = new UnionFind(shells.size());
        IntStream.range(0, mesh.size()).forEach(one -> tree.near(one, other -> compare(one, other)));
    }

    /** The other shells that go round the middle of a triangle. */
    Set<Integer> around(int triangle) {
        Vector point = mesh.point(3 * triangle)
                .plus(mesh.side(3 * triangle).multiply(0.6137))
                .plus(mesh.side(3 * triangle + 1).multiply(0.2771));
        Set<Integer> shells = new TreeSet<>();
        tree.rightOf(point, other -> {
            if (shellOf[other] != shellOf[triangle] && isRightOf(point, other) && !shells.remove(shellOf[other])) {
                shells.add(shellOf[other]);
            }
        });
        return shells;
    }

    private void compare(int one, int other) {
        if (shellOf[one] == shellOf[other]) {
            crossing = crossing == null && one != other ? piercing(one, other, 2 * mesh.noise) : crossing;
        } else if (touching.find(shellOf[one]) != touching.find(shellOf[other])
                && piercing(one, other, -mesh.noise) != null) {
            touching.join(shellOf[one], shellOf[other]);
            touched.set(shellOf[one]);
            touched.set(shellOf[other]);
        }
    }

    /** Where a side of one triangle passes through another with a margin to spare, which is negative for a touch. */
    private Vector piercing(int one, int other, double margin) {
        double level = mesh.point(3 * other).dot(normals[other]);
        for (int side = 3 * one; side < 3 * one + 3; side++) {
            double from = mesh.point(side).dot(normals[other]) - level;
            double to = mesh.point(Mesh.next(side)).dot(normals[other]) - level;
            if (Math.min(from, to) < -margin && Math.max(from, to) > margin && Math.abs(from - to) > mesh.noise) {
                Vector hit =
                        mesh.point(side).plus(mesh.side(side).multiply(Math.max(0, Math.min(1, from / (from - to)))));
                if (IntStream.range(3 * other, 3 * other + 3)
                        .allMatch(edge -> mesh.side(edge)
                                        .cross(hit.minus(mesh.point(edge)))
                                        .dot(normals[other])
                                > margin * mesh.side(edge).getLength())) {
                    return hit;
                }
            }
        }
        return null;
    }

    /** Each edge is judged alike from both its triangles, so a ray through an edge counts once. */
    private boolean isRightOf(Vector point, int triangle) {
        boolean inside = false;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            boolean rising = mesh.corners[side] < mesh.corners[Mesh.next(side)];
            Vector a = mesh.point(rising ? side : Mesh.next(side));
            Vector b = mesh.point(rising ? Mesh.next(side) : side);
            inside ^= a.z() > point.z() != b.z() > point.z()
                    && point.y() < a.y() + (point.z() - a.z()) / (b.z() - a.z()) * (b.y() - a.y());
        }
        return inside && mesh.point(3 * triangle).minus(point).dot(normals[triangle]) * normals[triangle].x() > 0;
    }
}
