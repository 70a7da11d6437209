package amalgam.internal.ops.meshes;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Polyhedra;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.mesh.Points;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@link MeshRelations} compares: a mesh, or one of the kernel's solids, faces, curves or vertices with triangles
 * that stand in for it.
 *
 * @param exact null for a mesh
 * @param error how far the triangles may be from the exact shape
 */
public record Piece(MeshGeometry triangles, Topo exact, double error) {
    /** How many of a mesh's nearest triangles the kernel measures exactly. */
    private static final int MAX_MEASURED = 64;

    public static Piece of(MeshGeometry mesh) {
        return new Piece(mesh, null, 0);
    }

    public static Piece of(Topo piece, MeshTolerance tolerance) {
        int dimension = piece.type().dimension();
        if (dimension == 0) {
            return new Piece(
                    new MeshGeometry(new Mesh(ShapeQueries.center(piece).toArray(), new int[3]), false), piece, 0);
        }
        Mesher.Result meshed = Mesher.of(piece, tolerance);
        return new Piece(
                new MeshGeometry(dimension == 1 ? segments(meshed.faces()) : meshed.welded(), dimension == 3),
                piece,
                meshed.linear());
    }

    int dimension() {
        return exact == null ? triangles.dimension() : exact.type().dimension();
    }

    /** A point on each of its separate surfaces. */
    Stream<Vector> seeds() {
        Mesh mesh = triangles.mesh();
        return dimension() < 2
                ? Stream.of(mesh.at(0))
                : IntStream.range(0, triangles.shells().count())
                        .mapToObj(shell -> mesh.at(3 * triangles.shells().triangles(shell)[0]));
    }

    /** Whether it is a solid with a point in it. */
    boolean holds(Vector point) {
        return dimension() == 3 && (exact == null ? triangles.winding(point) > 0 : Relations.contains(exact, point));
    }

    boolean holdsPartOf(Piece other) {
        return dimension() == 3 && mayMeet(other) && other.seeds().anyMatch(this::holds);
    }

    boolean mayMeet(Piece other) {
        return box().intersects(other.box());
    }

    /** The triangles find the nearest place, and the kernel measures there, so a curved face loses nothing. */
    double surfaceDistance(Piece other) {
        if (exact != null) {
            return other.exact == null ? other.surfaceDistance(this) : Measures.nearest(skin(), other.skin())[0];
        }
        List<Topo> near =
                other.error == 0 ? List.of() : faces(MeshDistance.nearest(triangles, other.triangles, 2 * other.error));
        return near.isEmpty()
                ? MeshDistance.of(triangles, other.triangles)
                : Measures.nearest(Topology.compound(near), other.skin())[0];
    }

    private BoundingBox box() {
        return exact == null ? triangles.box(Location.ORIGIN) : ShapeQueries.roughBox(exact);
    }

    private Topo skin() {
        return dimension() == 3 ? ShapeQueries.skin(exact) : exact;
    }

    /** Each triangle as a shell of its own. */
    private List<Topo> faces(List<Integer> nearestFirst) {
        Mesh mesh = triangles.mesh();
        List<Vector> corners = nearestFirst.stream()
                .map(triangle -> List.of(mesh.at(3 * triangle), mesh.at(3 * triangle + 1), mesh.at(3 * triangle + 2)))
                .filter(three -> Points.height(three.get(0), three.get(1), three.get(2)) > Tolerance.ON)
                .limit(MAX_MEASURED)
                .flatMap(List::stream)
                .toList();
        int[] structure = IntStream.range(0, corners.size() / 3)
                .flatMap(i -> IntStream.of(1, 1, 1, 3, 3 * i, 3 * i + 1, 3 * i + 2))
                .toArray();
        return corners.isEmpty() ? List.of() : Polyhedra.of(ShapeQueries.numbers(corners), structure, false);
    }

    /** Each step of each polyline as a triangle with no width. */
    static Mesh segments(Tessellation curve) {
        IntStream.Builder corners = IntStream.builder();
        int start = 0;
        for (int end : curve.edgeEnds()) {
            for (int point = start; point + 1 < end; point++) {
                corners.add(point).add(point + 1).add(point + 1);
            }
            start = end;
        }
        return new Mesh(curve.lines(), corners.build().toArray());
    }
}
