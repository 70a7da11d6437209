package amalgam.internal.format.reading;

import amalgam.geometry.Location;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.shape.Label;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Something read from a file: geometry, a mesh, or else a group of members. Copies share their geometry or their list. */
public record Item(Topo geometry, ImportedMesh mesh, List<Item> members, Label label, Location location) {
    /** The most parts that a file may place, counting each copy. */
    public static final int MAX_PLACED = 100_000;

    /** How deep a file may nest its groups. */
    public static final int MAX_DEPTH = 64;

    public static Item of(Topo geometry) {
        return new Item(geometry, null, List.of(), Label.NONE, Location.ORIGIN);
    }

    public static Item of(ImportedMesh mesh) {
        return new Item(null, mesh, List.of(), Label.NONE, Location.ORIGIN);
    }

    public static Item of(List<Item> members) {
        return new Item(null, null, List.copyOf(members), Label.NONE, Location.ORIGIN);
    }

    /** The one item itself, or else a group. */
    public static Item group(List<Item> items) {
        return items.size() == 1 ? items.get(0) : of(items);
    }

    /** Pieces of any dimensions, as one member for each dimension, the highest first. */
    public static Item ofPieces(List<Topo> pieces) {
        Map<Integer, List<Topo>> byDimension = new TreeMap<>(Comparator.reverseOrder());
        pieces.forEach(piece -> byDimension
                .computeIfAbsent(piece.type().dimension(), key -> new ArrayList<>())
                .add(piece));
        return group(
                byDimension.values().stream().map(Topology::group).map(Item::of).toList());
    }

    /** With this name and this colour, where they are neither null nor blank. */
    public Item labelled(String name, Color color) {
        return new Item(
                geometry,
                mesh,
                members,
                new Label(
                        name == null || name.isBlank() ? label.name() : name,
                        color == null ? label.color() : color,
                        null),
                location);
    }

    public Item moved(Location by) {
        return new Item(geometry, mesh, members, label, by.multiply(location));
    }

    public boolean isGroup() {
        return geometry == null && mesh == null;
    }

    public boolean isEmpty() {
        return isGroup() && members.isEmpty();
    }
}
