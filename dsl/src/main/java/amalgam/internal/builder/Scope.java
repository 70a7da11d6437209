package amalgam.internal.builder;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.List;
import java.util.function.Supplier;

/** A block that has its own active locations. This base class collects nothing, like a script's top level. */
public class Scope {
    private static final int MAX_LOCATIONS = 100_000;

    private List<Location> planes = List.of(Location.ORIGIN);
    private List<Location> offsets = List.of(Location.ORIGIN);

    /** Runs a block on other planes, with no locations. */
    public final <T> T onPlanes(List<Plane> newPlanes, Supplier<T> block) {
        return within(newPlanes.stream().map(Plane::getLocation).toList(), List.of(Location.ORIGIN), block);
    }

    /** Runs a block with each active location multiplied by each of these. */
    public final <T> T at(List<Location> locations, Supplier<T> block) {
        return within(planes, product(offsets, locations), block);
    }

    /** Where an object goes. */
    public List<Location> locations() {
        return product(planes, offsets);
    }

    /** Where a sketch or a curve goes: on its own planes, if it has any. */
    public List<Location> locationsOn(List<Plane> ownPlanes) {
        return ownPlanes.isEmpty()
                ? locations()
                : product(ownPlanes.stream().map(Plane::getLocation).toList(), offsets);
    }

    /** Takes a copy of a shape at each location, and gives the copies as one shape. */
    public Shape take(String word, Shape shape, List<Location> locations, Mode mode) {
        return joined(copies(shape, locations));
    }

    static List<Shape> copies(Shape shape, List<Location> locations) {
        return locations.stream()
                .map(location -> location.equals(Location.ORIGIN) ? shape : shape.moved(location))
                .toList();
    }

    /** Fuses the copies. Groups stay apart, and so do faces on several planes, since a loft needs their order. */
    static Shape joined(List<Shape> copies) {
        if (copies.isEmpty()) {
            return Shapes.compound(copies);
        }
        ShapeValue first = ShapeValue.of(copies.get(0));
        Plane plane = first.getLocation().getPlane();
        boolean fuse = !first.isGroup()
                && (first.node().dimension() != 2 || copies.stream().allMatch(copy -> isOn(plane, copy.getLocation())));
        return fuse ? Shapes.union(copies) : Shapes.group(copies);
    }

    /** Whether a location keeps XY within a plane, and facing the same way. */
    static boolean isOn(Plane plane, Location location) {
        return Math.abs(plane.toLocal(location.getPosition()).z()) < Tolerance.CONFUSION
                && location.turn(Axis.Z.direction()).distanceTo(plane.normal()) < Tolerance.ROUNDING;
    }

    @SuppressWarnings("PMD.UnusedAssignment") // The block reads them.
    private <T> T within(List<Location> newPlanes, List<Location> newOffsets, Supplier<T> block) {
        List<Location> oldPlanes = planes;
        List<Location> oldOffsets = offsets;
        try {
            planes = newPlanes;
            offsets = newOffsets;
            return block.get();
        } finally {
            planes = oldPlanes;
            offsets = oldOffsets;
        }
    }

    private static List<Location> product(List<Location> outer, List<Location> inner) {
        Checks.within(
                "locations", "the number of active locations", (double) outer.size() * inner.size(), 0, MAX_LOCATIONS);
        return outer.stream()
                .flatMap(first -> inner.stream().map(second -> second.moved(first)))
                .toList();
    }
}
