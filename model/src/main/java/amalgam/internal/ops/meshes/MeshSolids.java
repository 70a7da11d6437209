package amalgam.internal.ops.meshes;

import amalgam.error.AmalgamException;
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
                Mesh.joined(solids.stream().map(solid -> Mesher.of(solid, tolerance).welded()).toList()), true);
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
                    List<MeshGeometry> touching = group.stream().map(body -> solid(body, shells)).toList();
                    return fused(touching, !bodies.crossesItself(), warnings);
                })
                .toList());
    }

    private static MeshGeometry solid(Body body, List<Mesh> shells) {
        MeshGeometry cutters = MeshBoolean.union(
                body.cutters().stream().map(shell -> outwards(List.of(shells.get(shell)))).toList());
        return MeshBoolean.combine(Operation.CUT, outwards(body.shells().stream().map(shells::get).toList()), cutters);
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
