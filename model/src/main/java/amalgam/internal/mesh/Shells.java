package amalgam.internal.mesh;

import amalgam.internal.support.UnionFind;
import java.util.List;
import java.util.stream.Stream;

/** The triangles of a mesh, in groups that hang together by their sides. */
public final class Shells {
    private final int[] shellOf;
    private final int[][] triangles;
    private final MassProperties[] properties;

    public Shells(HalfEdges edges) {
        Mesh mesh = edges.mesh();
        UnionFind groups = new UnionFind(mesh.triangleCount());
        for (int side = 0; side < mesh.corners().length; side++) {
            if (edges.twin(side) > side) {
                groups.join(side / 3, edges.twin(side) / 3);
            }
        }
        shellOf = new int[mesh.triangleCount()];
        int count = 0;
        for (int triangle = 0; triangle < shellOf.length; triangle++) {
            int first = groups.find(triangle);
            shellOf[triangle] = first == triangle ? count++ : shellOf[first];
        }
        int[] sizes = new int[count];
        for (int shell : shellOf) {
            sizes[shell]++;
        }
        triangles = new int[count][];
        for (int triangle = shellOf.length - 1; triangle >= 0; triangle--) {
            int shell = shellOf[triangle];
            triangles[shell] = triangles[shell] == null ? new int[sizes[shell]] : triangles[shell];
            triangles[shell][--sizes[shell]] = triangle;
        }
        properties = new MassProperties[count];
        for (int shell = 0; shell < count; shell++) {
            properties[shell] = MassProperties.of(count == 1 ? mesh : mesh.only(triangles[shell]));
        }
    }

    public int count() {
        return triangles.length;
    }

    public int of(int triangle) {
        return shellOf[triangle];
    }

    /** In rising order. The array must not be changed. */
    public int[] triangles(int shell) {
        return triangles[shell];
    }

    /** Each shell by itself, from a mesh with these triangles in which no two shells share a point. */
    public List<Mesh> meshes(Mesh separated) {
        int[] numbers = new int[separated.pointCount()];
        return Stream.of(triangles)
                .map(shell -> separated.only(shell).compacted(numbers))
                .toList();
    }

    /** Negative for a shell that faces inwards. */
    public double volume(int shell) {
        return properties[shell].volume();
    }

    public double area(int shell) {
        return properties[shell].area();
    }
}
