package amalgam.internal.shape;

import amalgam.geometry.Bend;
import amalgam.internal.hardware.Bought;
import amalgam.material.Color;
import amalgam.material.Material;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What a shape carries besides its geometry. Its name, colour and material may each be null.
 *
 * @param bends the bend lines of a blank, where the shape now is
 * @param bought null unless it is a bought part; the members of a bought group do not inherit it
 * @param printing null unless it was marked as printed; a printed group is one print, and its members do not inherit it
 * @param waivers the reason for each rule that is waived
 */
public record Label(
        String name,
        Color color,
        Material material,
        List<Bend> bends,
        Bought bought,
        Printing printing,
        Map<Rule, String> waivers) {
    public static final Label NONE = new Label(null, null, null);

    public Label(String name, Color color, Material material) {
        this(name, color, material, List.of(), null, null, Map.of());
    }

    public Label withName(String newName) {
        return new Label(newName, color, material, bends, bought, printing, waivers);
    }

    public Label withLook(Color newColor, Material newMaterial) {
        return new Label(name, newColor, newMaterial, bends, bought, printing, waivers);
    }

    public Label withBends(List<Bend> newBends) {
        return new Label(name, color, material, newBends, bought, printing, waivers);
    }

    public Label withBought(Bought newBought) {
        return new Label(name, color, material, bends, newBought, printing, waivers);
    }

    Label withPrinting(Printing newPrinting) {
        return new Label(name, color, material, bends, bought, newPrinting, waivers);
    }

    Label waiving(Rule rule, String reason) {
        Map<Rule, String> all = new EnumMap<>(Map.of(rule, reason));
        waivers.forEach(all::putIfAbsent);
        return new Label(name, color, material, bends, bought, printing, all);
    }

    /** The label of a face, an edge or a vertex, so that what is made from one is not taken for the same print. */
    Label ofBoundary() {
        return new Label(name, color, material, bends, bought, null, Map.of());
    }

    /** The label once its geometry has been through a 3 × 4 matrix, as far as printing goes. */
    Label printingTransformed(double... matrix) {
        return printing == null ? this : withPrinting(printing.transformed(matrix));
    }

    /** The label of what is made from a bought part but is no longer that part, and so loses the part's title too. */
    public Label reshaped() {
        return bought == null ? this : withBought(null).withName(bought.title().equals(name) ? null : name);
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
