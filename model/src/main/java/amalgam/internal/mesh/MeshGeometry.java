package amalgam.internal.mesh;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A mesh as the geometry of a shape: solids if it is closed, and otherwise a surface. What is derived from the mesh is
 * worked out when it is first needed; threads that race for it get equal answers.
 */
public final class MeshGeometry {
    /** Mesh files hold 32-bit numbers or about seven digits, which is this share of a coordinate. */
    private static final double NOISE_SHARE = 4e-7;

    private static final double MIN_NOISE = 2e-6;
    private static final double MAX_NOISE = 1e-4;

    private final Mesh mesh;
    private final boolean closed;
    private volatile HalfEdges edges;
    private volatile Shells shells;
    private volatile Bvh bvh;
    private volatile MassProperties properties;
    private volatile BoundingBox box;

    /** A closed mesh must have each side paired. The mesh must use all its points. */
    public MeshGeometry(Mesh mesh, boolean closed) {
        this.mesh = mesh;
        this.closed = closed;
    }

    public MeshGeometry(HalfEdges edges) {
        this(edges.mesh(), edges.openSides().length == 0);
        this.edges = edges;
    }

    /** How far rounding to the digits of a mesh file may have moved a point so far from the origin, in millimetres. */
    public static double noise(double reach) {
        return Math.max(MIN_NOISE, Math.min(MAX_NOISE, NOISE_SHARE * reach));
    }

    public double noise() {
        return noise(Points.radius(mesh.points()));
    }

    public Mesh mesh() {
        return mesh;
    }

    public boolean isClosed() {
        return closed;
    }

    public int dimension() {
        return closed ? 3 : 2;
    }

    public boolean isEmpty() {
        return mesh.triangleCount() == 0;
    }

    public HalfEdges edges() {
        if (edges == null) {
            edges = new HalfEdges(mesh);
        }
        return edges;
    }

    public Shells shells() {
        if (shells == null) {
            shells = new Shells(edges());
        }
        return shells;
    }

    public Bvh bvh() {
        if (bvh == null) {
            bvh = new Bvh(mesh);
        }
        return bvh;
    }

    public MassProperties properties() {
        if (properties == null) {
            properties = MassProperties.of(mesh);
        }
        return properties;
    }

    /** The tight box of a mesh that is not empty, when it is moved to a location. */
    public BoundingBox box(Location location) {
        if (!location.equals(Location.ORIGIN)) {
            return Points.box(Points.transformed(mesh.points(), location.toMatrix()));
        }
        if (box == null) {
            box = Points.box(mesh.points());
        }
        return box;
    }

    /** The mesh for a file. If it is closed, that is proved anew, and no edge has more than two triangles. */
    public Mesh watertight() {
        return closed
                ? WatertightCheck.of(mesh, 0).orElseThrow(() -> new IllegalStateException("a closed mesh has a gap"))
                : mesh;
    }

    /** How many solids it has, or if it is open, how many separate surfaces. */
    public int pieceCount() {
        return (int) IntStream.range(0, shells().count())
                .filter(shell -> !closed || shells().volume(shell) > 0)
                .count();
    }

    /** Under a 3 x 4 matrix, by rows. */
    public MeshGeometry transformed(double[] matrix) {
        return new MeshGeometry(mesh.transformed(matrix), closed);
    }

    /** How many times a closed mesh goes round a point: 1 in its material, and 0 outside or in a void. */
    public int winding(Vector point) {
        int[] sum = {0};
        rightOf(point, triangle -> sum[0] += mesh.areaVector(triangle).x() > 0 ? 1 : -1);
        return sum[0];
    }

    /** The triangles that a ray from a point along +X passes through. */
    void rightOf(Vector point, IntConsumer action) {
        bvh().near(new double[] {point.x(), point.y(), point.z(), Float.MAX_VALUE, point.y(), point.z()}, triangle -> {
            if (isRightOf(point, triangle)) {
                action.accept(triangle);
            }
        });
    }

    /** Each edge is judged alike from both its triangles, so a ray through an edge counts once. */
    private boolean isRightOf(Vector point, int triangle) {
        boolean inside = false;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            boolean rising = mesh.at(side).z() < mesh.at(Mesh.next(side)).z();
            Vector a = mesh.at(rising ? side : Mesh.next(side));
            Vector b = mesh.at(rising ? Mesh.next(side) : side);
            inside ^= a.z() > point.z() != b.z() > point.z()
                    && point.y() < a.y() + (point.z() - a.z()) / (b.z() - a.z()) * (b.y() - a.y());
        }
        Vector normal = mesh.areaVector(triangle);
        return inside && mesh.at(3 * triangle).minus(point).dot(normal) * normal.x() > 0;
    }
}
