package amalgam.internal.shape;

import amalgam.geometry.Bend;
import amalgam.internal.hardware.Bought;
import amalgam.material.Color;
import amalgam.material.Material;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a shape carries besides its geometry. Its name, colour and material may each be null.
 *
 * @param bends the bend lines of a blank, where the shape now is
 * @param bought null unless it is a bought part; the members of a bought group do not inherit it
 */
public record Label(String name, Color color, Material material, List<Bend> bends, Bought bought) {
    public static final Label NONE = new Label(null, null, null);

    public Label(String name, Color color, Material material) {
        this(name, color, material, List.of(), null);
    }

    public Label withName(String newName) {
        return new Label(newName, color, material, bends, bought);
    }

    public Label withLook(Color newColor, Material newMaterial) {
        return new Label(name, newColor, newMaterial, bends, bought);
    }

    public Label withBends(List<Bend> newBends) {
        return new Label(name, color, material, newBends, bought);
    }

    public Label withBought(Bought newBought) {
        return new Label(name, color, material, bends, newBought);
    }

    /** The label of what is made from a bought part but is no longer that part, and so loses the part's title too. */
    public Label reshaped() {
        return bought == null
                ? this
                : withBought(null).withName(bought.title().equals(name) ? null : name);
    }

    /** The label of the shape once its geometry is moved, mirrored or scaled. */
    Label transformed(UnaryOperator<Bend> change) {
        return bends.isEmpty() ? this : withBends(bends.stream().map(change).toList());
    }

    /** This label for a member of a group: it takes the group's colour and material where it has none. */
    public Label within(Label group) {
        boolean ownLook = color != null || material != null && material.getColor() != null;
        return withLook(ownLook ? color : group.color, material == null ? group.material : material);
    }
}
