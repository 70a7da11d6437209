package amalgam.internal.compare;

import amalgam.internal.graph.Node;
import amalgam.internal.ops.meshes.MeshSolids;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns solids into meshes, so that they are compared and cut as meshes are. Names, places and copies stay. */
public final class Meshed {
    private final Map<String, Node> nodesByKey = new HashMap<>();

    private Meshed() {}

    public static ShapeValue of(ShapeValue shape) {
        return new Meshed().converted(shape);
    }

    private ShapeValue converted(ShapeValue shape) {
        if (shape.isGroup()) {
            ShapeValue group = ShapeValue.of(Shapes.compound(
                    shape.children().stream().map(this::converted).toList()));
            return group.moved(shape.getLocation()).with(shape.label());
        }
        if (shape.isMesh() || !Objects.equals(shape.getDimension(), 3)) {
            return shape;
        }
        Node node = nodesByKey.computeIfAbsent(
                shape.baseKey(),
                key -> Node.lazy("meshing", 3, List.of(), inputs -> shape.base(), key)
                        .withMesh(true, tolerance -> MeshSolids.of(shape.base().pieces(), tolerance)));
        return ShapeValue.of(node, Label.NONE).moved(shape.getLocation()).with(shape.label());
    }
}
