package amalgam.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Movable;
import amalgam.geometry.Plane;
import amalgam.geometry.Region;
import amalgam.geometry.Vector;
import amalgam.internal.support.Doc;
import amalgam.material.Color;
import amalgam.material.Material;
import java.util.List;

/**
 * An immutable solid, face, curve or vertex, or a group of them. Booleans and moves are worked out only when a
 * measure, a selector or an export needs them. Only Amalgam implements this interface, which may gain methods.
 */
public interface Shape extends Measurable, Selectable, Region<Shape>, Movable<Shape> {
    @Doc("`a + b`: the union of shapes of one dimension. The right side of `+`, `-` and `&` may be a list.")
    default Shape plus(Shape other) {
        return plus(List.of(other));
    }

    Shape plus(List<? extends Shape> others);

    @Doc("`a - b`: what is left of a without b.")
    default Shape minus(Shape other) {
        return minus(List.of(other));
    }

    Shape minus(List<? extends Shape> others);

    @Doc("`a & b`: what they share. With a list, what a shares with any of them.")
    default Shape and(Shape other) {
        return and(List.of(other));
    }

    Shape and(List<? extends Shape> others);

    @Override
    @Doc("The shape moved by a location, or by an offset such as `[0, 0, 5]`.")
    Shape moved(Location location);

    default Shape moved(Vector offset) {
        return moved(Location.at(offset));
    }

    @Doc("The shape turned about an axis, counter-clockwise as the axis points at you.")
    default Shape rotated(Axis axis, double angle) {
        return moved(Location.rotation(axis, angle));
    }

    @Doc("Its mirror image.")
    Shape mirrored(Plane plane);

    @Doc("The shape scaled about its own origin, which is where moves have taken the world's.")
    Shape scaled(double factor);

    @Doc("The shape with a label that shows inside exported files.")
    Shape named(String name);

    @Doc("The shape in a colour: `'#4A4A4A'` or a CSS name.")
    default Shape colored(String color) {
        return colored(Color.of(color));
    }

    Shape colored(Color color);

    @Doc("The shape in a material, given as such or by name. Members with none of their own inherit it.")
    Shape withMaterial(Material material);

    default Shape withMaterial(String name) {
        return withMaterial(Material.labelled(name));
    }

    @Doc("Its name, or null.")
    String getName();

    @Doc("Its colour, or null.")
    Color getColor();

    @Doc("Its material, or null.")
    Material getMaterial();

    @Doc("Where moves have taken it since it was made.")
    Location getLocation();

    ShapeList solids(Select select);

    @Override
    default ShapeList solids() {
        return solids(Select.ALL);
    }

    ShapeList faces(Select select);

    @Override
    default ShapeList faces() {
        return faces(Select.ALL);
    }

    ShapeList wires(Select select);

    @Override
    default ShapeList wires() {
        return wires(Select.ALL);
    }

    @Doc("With `Select.LAST`, any selector gives what the step that made the shape added or changed; with `Select.NEW`,"
            + " what lay on none of its operands, such as the edges where they met.")
    ShapeList edges(Select select);

    @Override
    default ShapeList edges() {
        return edges(Select.ALL);
    }

    ShapeList vertices(Select select);

    @Override
    default ShapeList vertices() {
        return vertices(Select.ALL);
    }

    @Doc("The outline of one face.")
    Shape outerWire();

    @Doc("The holes of one face.")
    ShapeList innerWires();

    @Doc("The members of a compound or an assembly, each where it now is.")
    ShapeList getMembers();

    @Doc("A member by name, or by a path such as `'arm/pin'`.")
    Shape member(String path);

    @Doc("The assembly with a joint, named or at a path, set to new values. All that hangs on the joint follows.")
    Shape posed(String joint, double... values);

    @Doc("The assembly with one member, and all that is attached to it, moved.")
    Shape withMemberMoved(String name, Location location);

    @Doc("The pairs of members, at any depth, whose solids overlap: each has `first`, `second` and `volume`.")
    List<Interference> interferences();
}
