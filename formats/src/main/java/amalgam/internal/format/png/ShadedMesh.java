package amalgam.internal.format.png;

import amalgam.geometry.Vector;
import amalgam.internal.hlr.Body;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.DisplayMesh;
import amalgam.internal.mesh.HalfEdges;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.support.MeshTolerance;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What is drawn of one solid, surface or curve, in its own coordinates. All its copies share it.
 *
 * @param points three numbers a node
 * @param normals three numbers a node
 * @param triangles three nodes each, counter-clockwise from outside
 * @param sharp the segments of creases, borders and curves, six numbers each
 * @param tangent the segments of edges at which one face blends into another; where there are no faces, of a dashed line
 */
public record ShadedMesh(
        double[] points, double[] normals, int[] triangles, boolean closed, double[] sharp, double[] tangent) {
    /** As for smooth shading, but for a margin that keeps the sides of a twelve-sided prism alike. */
    private static final double CREASE = StrictMath.cos(Math.toRadians(32));

    /** With its exact edges, but not its seams. */
    static ShadedMesh of(Topo piece, MeshTolerance tolerance) {
        Mesher.Result meshed = Mesher.of(piece, tolerance);
        return piece.remember(List.of(ShadedMesh.class, tolerance), () -> {
            Body body = new Body(piece);
            return body.isSolid() && body.isFaceted()
                    ? of(new MeshGeometry(meshed.welded(), true))
                    : of(meshed.faces(), body);
        });
    }

    /** With its borders and creases for edges. */
    static ShadedMesh of(MeshGeometry geometry) {
        DisplayMesh shaded = DisplayMesh.of(geometry);
        return new ShadedMesh(
                shaded.points(),
                shaded.normals(),
                shaded.triangles(),
                geometry.isClosed(),
                creases(geometry.edges(), shaded.triangles()),
                new double[0]);
    }

    /** A straight line that is drawn thin and dashed. */
    static ShadedMesh dashed(Vector from, Vector to) {
        double[] none = {};
        return new ShadedMesh(
                none, none, new int[0], false, none, new double[] {from.x(), from.y(), from.z(), to.x(), to.y(), to.z()
                });
    }

    int triangleCount() {
        return triangles.length / 3;
    }

    /** With only some triangles, chosen by their indices. */
    ShadedMesh only(IntPredicate wanted, boolean withEdges) {
        int[] kept = new Mesh(points, triangles)
                .only(IntStream.range(0, triangleCount()).filter(wanted).toArray())
                .corners();
        return new ShadedMesh(
                points, normals, kept, closed, withEdges ? sharp : new double[0], withEdges ? tangent : new double[0]);
    }

    private static ShadedMesh of(Tessellation faces, Body body) {
        List<Body.EdgeKind> kinds = body.edgeKinds();
        DoubleStream.Builder sharp = DoubleStream.builder();
        DoubleStream.Builder tangent = DoubleStream.builder();
        int edge = 0;
        int start = 0;
        for (int end : faces.edgeEnds()) {
            // Neither list has degenerate edges.
            Body.EdgeKind kind = end > start && edge < kinds.size() ? kinds.get(edge++) : Body.EdgeKind.SHARP;
            for (int point = start; point + 1 < end && kind != Body.EdgeKind.NONE; point++) {
                for (int i = 3 * point; i < 3 * point + 6; i++) {
                    (kind == Body.EdgeKind.SHARP ? sharp : tangent).add(faces.lines()[i]);
                }
            }
            start = end;
        }
        return new ShadedMesh(
                faces.points(),
                faces.normals(),
                faces.triangles(),
                body.isSolid(),
                sharp.build().toArray(),
                tangent.build().toArray());
    }

    /** {@code nodes} has the node of each corner; a side whose triangles share both nodes is smooth. */
    private static double[] creases(HalfEdges edges, int... nodes) {
        Mesh mesh = edges.mesh();
        DoubleStream.Builder segments = DoubleStream.builder();
        double[] one = new double[3];
        double[] other = new double[3];
        boolean comparable = nodes.length == mesh.corners().length;
        for (int side = 0; side < mesh.corners().length; side++) {
            int twin = edges.twin(side);
            boolean drawn = twin == HalfEdges.NONE;
            if (twin > side
                    && !(comparable
                            && nodes[side] == nodes[Mesh.next(twin)]
                            && nodes[twin] == nodes[Mesh.next(side)])) {
                drawn = mesh.normal(side / 3, one) > 0
                        && mesh.normal(twin / 3, other) > 0
                        && one[0] * other[0] + one[1] * other[1] + one[2] * other[2] < CREASE;
            }
            for (int i = 0; drawn && i < 6; i++) {
                segments.add(mesh.points()[3 * mesh.corners()[i < 3 ? side : Mesh.next(side)] + i % 3]);
            }
        }
        return segments.build().toArray();
    }
}
