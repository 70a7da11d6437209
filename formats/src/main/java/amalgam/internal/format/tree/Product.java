package amalgam.internal.format.tree;

import amalgam.internal.kernel.Topo;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import amalgam.material.Color;
import java.util.List;

/**
 * A body or an assembly that a file stores once, however often it is used.
 *
 * @param index its place in {@link ProductTree#products}
 * @param shape the first shape that is this product; its location and its label do not count
 * @param label the colour and material that a body has or inherits
 * @param color the one colour that stands for a body, never null
 */
public record Product(int index, String name, ShapeValue shape, Label label, Color color, List<Use> uses) {
    public boolean isAssembly() {
        return shape.isGroup();
    }

    /** Null for an assembly. For a mesh, this makes its faces. */
    public Topo geometry() {
        return isAssembly() ? null : shape.base();
    }

    /** The content hash of the geometry. */
    public String key() {
        return shape.baseKey();
    }
}
