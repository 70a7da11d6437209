package amalgam.internal.ops.meshes;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.Bodies;
import amalgam.internal.mesh.Bodies.Body;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.support.MeshTolerance;
import java.util.List;
import java.util.function.Consumer;

/** Makes the closed meshes that booleans take: each body faces outwards, and none overlaps another. */
public final class MeshSolids {
    private MeshSolids() {}

    /** Of the kernel's solids, which must not overlap. */
    public static MeshGeometry of(List<Topo> solids, MeshTolerance tolerance) {
        return new MeshGeometry(
                Mesh.joined(solids.stream()
                        .map(solid -> Mesher.of(solid, tolerance).welded())
                        .toList()),
                true);
    }

    /** Of a mesh from a file. Bodies that touch or overlap are fused. */
    public static MeshGeometry of(Bodies bodies, Consumer<String> warnings) {
        MeshGeometry all = bodies.geometry();
        if (all.shells().count() == 1 && bodies.groups().size() == 1) {
            return new MeshGeometry(all.edges().separated());
        }
        List<Mesh> shells = all.shells().meshes(all.edges().separated().mesh());
        return MeshBoolean.joined(bodies.groups().stream()
                .map(group -> {
                    List<MeshGeometry> touching =
                            group.stream().map(body -> solid(body, shells)).toList();
                    return fused(touching, !bodies.crossesItself(), warnings);
                })
                .toList());
    }

    /** What lies above each plane, as solids of its own. */
    public static MeshGeometry split(MeshGeometry mesh, List<Plane> sides) {
        return MeshBoolean.joined(sides.stream()
                .map(side -> MeshBoolean.combine(Operation.COMMON, mesh, halfSpace(side, mesh.box(Location.ORIGIN))))
                .toList());
    }

    /** A tetrahedron that stands on a plane, and holds all of a box that is above it. */
    private static MeshGeometry halfSpace(Plane plane, BoundingBox box) {
        Vector center = plane.toLocal(box.getCenter());
        double reach = 4 * (Math.abs(center.z()) + box.getDiagonal());
        double[] points = {-reach, -reach, 0, 2 * reach, -reach, 0, -reach, 2 * reach, 0, 0, 0, reach};
        return new MeshGeometry(
                new Mesh(points, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3})
                        .moved(plane.getLocation().multiply(Location.at(center.x(), center.y(), 0))),
                true);
    }

    private static MeshGeometry solid(Body body, List<Mesh> shells) {
        MeshGeometry cutters = MeshBoolean.union(body.cutters().stream()
                .map(shell -> outwards(List.of(shells.get(shell))))
                .toList());
        return MeshBoolean.combine(
                Operation.CUT, outwards(body.shells().stream().map(shells::get).toList()), cutters);
    }

    private static MeshGeometry outwards(List<Mesh> shells) {
        Mesh all = Mesh.joined(shells);
        return new MeshGeometry(shells.get(0).volume() < 0 ? all.reversed() : all, true);
    }

    /** Bodies that may pass through themselves are left as they are, since fusing would only add to the tangle. */
    private static MeshGeometry fused(List<MeshGeometry> touching, boolean sound, Consumer<String> warnings) {
        if (touching.size() > 1) {
            try {
                if (sound) {
                    return MeshBoolean.union(touching);
                }
            } catch (AmalgamException e) {
                // The warning says what the user needs to know.
            }
            warnings.accept(Bodies.unfused(touching.size()));
        }
        return MeshBoolean.joined(touching);
    }
}
