package amalgam.internal.builder;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.modeling.Assembly;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;

/** An open assembly. Objects made in it are only returned, so that {@code add} alone decides what is a member. */
public final class AssemblyScope extends Scope {
    private record Nested(ShapeValue assembly, List<Location> locations) {}

    private final Assembly assembly;

    /** Assemblies that were written inside this one. Each becomes a member unless the script adds it itself. */
    private final List<Nested> nested = new ArrayList<>();

    public AssemblyScope(String name) {
        assembly = new Assembly(name);
    }

    @Override
    public Shape take(String word, Shape shape, List<Location> locations, Mode mode) {
        return Shapes.group(copies(shape, locations));
    }

    @Override
    public List<Location> locations() {
        return List.of(Location.ORIGIN);
    }

    @Override
    public List<Location> locationsOn(List<Plane> ownPlanes) {
        return ownPlanes.isEmpty()
                ? locations()
                : ownPlanes.stream().map(Plane::getLocation).toList();
    }

    public void offer(Shape inner) {
        nested.add(new Nested(ShapeValue.of(inner), super.locations()));
    }

    /**
     * {@code name} may be null. {@code explode} is null, an axis or an offset, which each active location turns as it
     * does the shape.
     */
    public List<Shape> add(Shape shape, String name, Object explode) {
        nested.removeIf(
                offer -> offer.assembly.baseKey().equals(ShapeValue.of(shape).baseKey())
                        || shape.getName() != null && shape.getName().equals(offer.assembly.getName()));
        List<Location> locations = super.locations();
        List<Shape> copies = copies(name == null ? shape : shape.named(name), locations);
        for (int i = 0; i < copies.size(); i++) {
            if (explode instanceof Axis axis) {
                assembly.add(copies.get(i), axis.moved(locations.get(i)));
            } else if (explode instanceof Vector offset) {
                assembly.add(copies.get(i), locations.get(i).turn(offset));
            } else {
                assembly.add(copies.get(i));
            }
        }
        return copies;
    }

    /** The assembly, after adding the nested ones that the script did not add itself. */
    public Assembly assembly() {
        nested.forEach(offer -> copies(offer.assembly, offer.locations).forEach(assembly::add));
        nested.clear();
        return assembly;
    }
}
