package amalgam.internal.shape;

import amalgam.geometry.Plane;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.meshes.MeshSolids;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Cuts shapes with planes. A closed mesh stays a mesh. */
public final class Splitting {
    private Splitting() {}

    /** For each plane, what lies on the side of its normal. */
    public static Shape above(Shape shape, List<Plane> sides) {
        UnaryOperator<Topo> split = topo -> Topology.group(sides.stream()
                .flatMap(side -> Slices.above(topo, side).pieces().stream())
                .toList());
        return Objects.equals(shape.getDimension(), 3)
                ? Shapes.eachOrMesh(
                        "split", shape, split, mesh -> MeshSolids.split(mesh, sides), Label::reshaped, sides)
                : Shapes.each("split", shape, split, null, sides);
    }
}
