package amalgam.internal.shape;

import amalgam.material.Color;
import amalgam.material.Material;

/** What a shape carries besides its geometry; each may be null. */
public record Label(String name, Color color, Material material) {
    public static final Label NONE = new Label(null, null, null);

    /** This label for a member of a group: it takes the group's colour and material where it has none. */
    public Label within(Label group) {
        boolean ownLook = color != null || material != null && material.getColor() != null;
        return new Label(name, ownLook ? color : group.color, material == null ? group.material : material);
    }
}
