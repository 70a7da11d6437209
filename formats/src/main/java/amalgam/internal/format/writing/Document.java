package amalgam.internal.format.writing;

import amalgam.internal.shape.Label;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.ShapeValue;
import amalgam.material.Color;
import java.util.Objects;

/**
 * One export: a shape that is valid and not empty, and the name of its files.
 *
 * @param name a plain file name, without an extension
 */
public record Document(String name, ShapeValue shape, WriteOptions options) {
    /** What it is called inside its files. */
    public String title() {
        return Objects.requireNonNullElse(shape.getName(), name);
    }

    /** As it goes to a slicer: on the bed if it is printed. */
    public Document laidDown() {
        return new Document(name, Prints.laidDown(shape), options);
    }

    /** The colour of a shape with this label: its own, else its material's, else the brand's. */
    public Color colorOf(Label label) {
        if (label.color() != null) {
            return label.color();
        }
        Color ofMaterial = label.material() == null ? null : label.material().getColor();
        return Objects.requireNonNullElse(ofMaterial, options.brand().bodyColor());
    }
}
