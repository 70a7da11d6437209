package amalgam.internal.ops.meshes;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.mesh.Bodies;
import amalgam.internal.mesh.HalfEdges;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Points;
import amalgam.internal.mesh.Shells;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.meshes.ResultSurface.Triangles;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.UnionFind;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Booleans of closed meshes. Only the triangles that the other operand passes through change. The result is closed, and
 * is tested at points against the operation's definition. docs/architecture.md says why no library does this for us.
 */
public final class MeshBoolean {
    /** The hair by which a tool is perturbed, as a share of the distance from the origin: six times what 32 bits lose. */
    private static final double HAIR_SHARE = 4e-7;

    private static final double THINNEST_HAIR = 2e-6;
    private static final double THICKEST_HAIR = 1e-3;

    /** The hair of each attempt, as a multiple of the usual one. */
    private static final double[] ATTEMPTS = {1, 0.3, 3, 0.01};

    private MeshBoolean() {}

    /** @throws AmalgamException if no attempt passes the check */
    public static MeshGeometry combine(Operation operation, MeshGeometry object, MeshGeometry tool) {
        if (object.isEmpty() || tool.isEmpty() || !areNear(box(object), box(tool))) {
            return switch (operation) {
                case FUSE -> joined(List.of(object, tool));
                case CUT -> object;
                case COMMON -> joined(List.of());
            };
        }
        if (operation != Operation.CUT
                && tool.mesh().triangleCount() > object.mesh().triangleCount()) {
            return combine(operation, tool, object);
        }
        double reach = Math.min(
                Points.radius(object.mesh().points()), Points.radius(tool.mesh().points()));
        double hair = Math.max(THINNEST_HAIR, Math.min(THICKEST_HAIR, HAIR_SHARE * reach));
        for (int attempt = 0; attempt < ATTEMPTS.length; attempt++) {
            Optional<MeshGeometry> result = attempt(operation, object, tool, hair * ATTEMPTS[attempt], attempt);
            if (result.isPresent()) {
                return result.get();
            }
            Evaluation.current()
                    .trace(CheckedBoolean.name(operation) + " of meshes: attempt " + (attempt + 1)
                            + " failed its check");
        }
        throw new AmalgamException(CheckedBoolean.name(operation) + ": no result for these meshes passed the check;"
                + " move the tool by 0.01 mm, or " + Bodies.REPAIR);
    }

    /** Meshes whose boxes are apart are only put together. */
    public static MeshGeometry union(List<MeshGeometry> meshes) {
        List<MeshGeometry> sorted = meshes.stream()
                .filter(mesh -> !mesh.isEmpty())
                .sorted(Comparator.comparingDouble(mesh -> box(mesh).min().x()))
                .toList();
        UnionFind clusters = new UnionFind(sorted.size());
        for (int i = 0; i < sorted.size(); i++) {
            BoundingBox box = box(sorted.get(i));
            for (int j = i + 1;
                    j < sorted.size()
                            && box(sorted.get(j)).min().x() <= box.max().x() + THICKEST_HAIR;
                    j++) {
                if (areNear(box, box(sorted.get(j)))) {
                    clusters.join(i, j);
                }
            }
        }
        return joined(
                clusters.groups(sorted).stream().map(MeshBoolean::unionByHalves).toList());
    }

    /** Closed meshes as one, as they are. */
    public static MeshGeometry joined(List<MeshGeometry> meshes) {
        return meshes.size() == 1
                ? meshes.get(0)
                : new MeshGeometry(
                        Mesh.joined(meshes.stream().map(MeshGeometry::mesh).toList()), true);
    }

    private static MeshGeometry unionByHalves(List<MeshGeometry> meshes) {
        int half = meshes.size() / 2;
        return half == 0
                ? meshes.get(0)
                : combine(
                        Operation.FUSE,
                        unionByHalves(meshes.subList(0, half)),
                        unionByHalves(meshes.subList(half, meshes.size())));
    }

    private static Optional<MeshGeometry> attempt(
            Operation operation, MeshGeometry object, MeshGeometry tool, double hair, int seed) {
        double tolerance = 2 * hair;
        Triangles triangles;
        try {
            triangles = ResultSurface.of(
                    operation,
                    new MeshIntersection(object, tool, operation == Operation.COMMON ? -hair : hair, seed),
                    tolerance);
        } catch (Orient3d.Coplanar e) {
            return Optional.empty();
        }
        HalfEdges edges = new HalfEdges(triangles.mesh());
        if (edges.openSides().length > 0) {
            return Optional.empty();
        }
        MeshGeometry result = withoutFilms(SliverRemoval.of(edges, triangles.firstNew(), tolerance), hair);
        return Optional.of(result).filter(made -> MeshPointCheck.agrees(operation, object, tool, made, tolerance));
    }

    /** Drops the shells that are thinner than a hair. */
    private static MeshGeometry withoutFilms(HalfEdges edges, double hair) {
        MeshGeometry all = new MeshGeometry(edges.separated());
        Shells shells = all.shells();
        BitSet films = new BitSet();
        IntStream.range(0, shells.count())
                .filter(shell -> Math.abs(shells.volume(shell)) <= shells.area(shell) * hair / 2)
                .forEach(shell -> IntStream.of(shells.triangles(shell)).forEach(films::set));
        return films.isEmpty()
                ? all
                : new MeshGeometry(all.edges().without(films).separated());
    }

    private static BoundingBox box(MeshGeometry geometry) {
        return geometry.box(Location.ORIGIN);
    }

    /** Rounding may have parted faces that were flush. */
    private static boolean areNear(BoundingBox one, BoundingBox other) {
        Vector margin = new Vector(THICKEST_HAIR, THICKEST_HAIR, THICKEST_HAIR);
        return new BoundingBox(one.min().minus(margin), one.max().plus(margin)).intersects(other);
    }
}
