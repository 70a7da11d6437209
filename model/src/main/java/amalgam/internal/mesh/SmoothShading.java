package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Meshing.Shading;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.support.UnionFind;
import java.util.stream.IntStream;

/** Gives normals to a mesh that has no faces: smooth where its triangles meet at a shallow angle, and sharp elsewhere. */
final class SmoothShading {
    private static final double CREASE = Math.cos(Math.toRadians(30));

    private SmoothShading() {}

    /** The whole mesh as one face with no edges. */
    static Tessellation of(MeshGeometry geometry) {
        Mesh mesh = geometry.mesh();
        int[] nodes = nodes(geometry);
        int count = IntStream.of(nodes).max().orElse(-1) + 1;
        double[] points = new double[3 * count];
        double[] normals = new double[3 * count];
        double[] normal = new double[3];
        for (int corner = 0; corner < nodes.length; corner++) {
            double area = mesh.normal(corner / 3, normal);
            for (int axis = 0; axis < 3; axis++) {
                points[3 * nodes[corner] + axis] = mesh.points()[3 * mesh.corners()[corner] + axis];
                normals[3 * nodes[corner] + axis] += area * normal[axis];
            }
        }
        double[] unrolled = new double[2 * count];
        for (int node = 0; node < count; node++) {
            finish(node, points, normals, unrolled);
        }
        return new Tessellation(
                points,
                () -> new Shading(normals, unrolled),
                IntStream.range(0, count).toArray(),
                nodes,
                new int[] {mesh.triangleCount()},
                new double[0],
                new int[0]);
    }

    /** For each corner its node, which it shares with the corners at its point that no crease parts from it. */
    private static int[] nodes(MeshGeometry geometry) {
        Mesh mesh = geometry.mesh();
        int[] nodes = new int[mesh.corners().length];
        UnionFind same = new UnionFind(nodes.length);
        double[] one = new double[3];
        double[] other = new double[3];
        for (int side = 0; side < nodes.length; side++) {
            int twin = geometry.edges().twin(side);
            if (twin > side) {
                mesh.normal(side / 3, one);
                mesh.normal(twin / 3, other);
                if (one[0] * other[0] + one[1] * other[1] + one[2] * other[2] > CREASE) {
                    same.join(side, Mesh.next(twin));
                    same.join(twin, Mesh.next(side));
                }
            }
        }
        int count = 0;
        for (int corner = 0; corner < nodes.length; corner++) {
            int first = same.find(corner);
            nodes[corner] = first == corner ? count++ : nodes[first];
        }
        return nodes;
    }

    /** Makes a node's normal a unit long, and projects the node along the axis nearest to it, for textures. */
    private static void finish(int node, double[] points, double[] normals, double... unrolled) {
        Vector sum = new Vector(normals[3 * node], normals[3 * node + 1], normals[3 * node + 2]);
        double[] normal = (sum.getLength() > 0 ? sum.div(sum.getLength()) : new Vector(0, 0, 1)).toArray();
        System.arraycopy(normal, 0, normals, 3 * node, 3);
        int level = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
        int axis = Math.abs(normal[level]) > Math.abs(normal[2]) ? level : 2;
        unrolled[2 * node] = Math.signum(normal[axis]) * points[3 * node + (axis + 1) % 3];
        unrolled[2 * node + 1] = points[3 * node + (axis + 2) % 3];
    }
}
