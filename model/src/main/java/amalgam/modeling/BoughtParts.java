package amalgam.modeling;

import amalgam.internal.hardware.Bought;
import amalgam.internal.hardware.Family;
import amalgam.internal.hardware.Row;
import amalgam.internal.hardware.SizeTables;
import amalgam.internal.kernel.Topo;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.shape.Shape;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What the makers of bought parts share. */
final class BoughtParts {
    static final String STEEL = "Carbon steel";

    private BoughtParts() {}

    static Row row(String word, Family family, String size) {
        return SizeTables.current().row(word, family, null, size);
    }

    /** A step that follows from a row and from {@code others}, so that all parts of one kind share it. */
    static Shape body(String word, Row row, Supplier<Topo> make, Object... others) {
        return Shapes.lazy(word, 3, make, new TreeMap<>(row.values()).toString(), List.of(others));
    }

    static Shape labelled(Shape body, Row row, Bought bought) {
        return labelled(body, row.has("material") ? row.text("material") : STEEL, bought);
    }

    static Shape labelled(Shape body, String material, Bought bought) {
        ShapeValue value = ShapeValue.of(body.named(bought.title()).withMaterial(material));
        return value.with(value.label().withBought(bought));
    }
}
