package amalgam.internal.shape;

import amalgam.geometry.Bend;
import amalgam.material.Color;
import amalgam.material.Material;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a shape carries besides its geometry. Its name, colour and material may each be null.
 *
 * @param bends the bend lines of a blank, where the shape now is
 */
public record Label(String name, Color color, Material material, List<Bend> bends) {
    public static final Label NONE = new Label(null, null, null);

    public Label(String name, Color color, Material material) {
        this(name, color, material, List.of());
    }

    public Label withBends(List<Bend> newBends) {
        return new Label(name, color, material, newBends);
    }

    /** The label of the shape once its geometry is moved, mirrored or scaled. */
    Label transformed(UnaryOperator<Bend> change) {
        return bends.isEmpty() ? this : withBends(bends.stream().map(change).toList());
    }

    /** This label for a member of a group: it takes the group's colour and material where it has none. */
    public Label within(Label group) {
        boolean ownLook = color != null || material != null && material.getColor() != null;
        return new Label(name, ownLook ? color : group.color, material == null ? group.material : material, bends);
    }
}
