package amalgam.internal.format.tree;

import amalgam.internal.kernel.Topo;
import amalgam.internal.shape.Label;
import amalgam.material.Color;
import java.util.List;

/**
 * A body or an assembly that a file stores once, however often it is used.
 *
 * @param index its place in {@link ProductTree#products}
 * @param geometry null for an assembly
 * @param key the content hash of the geometry
 * @param label the colour and material that a body has or inherits
 * @param color the one colour that stands for a body, never null
 */
public record Product(int index, String name, Topo geometry, String key, Label label, Color color, List<Use> uses) {
    public boolean isAssembly() {
        return geometry == null;
    }
}
