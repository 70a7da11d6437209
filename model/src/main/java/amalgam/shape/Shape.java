package amalgam.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Bend;
import amalgam.geometry.Location;
import amalgam.geometry.Movable;
import amalgam.geometry.Plane;
import amalgam.geometry.Region;
import amalgam.geometry.Vector;
import amalgam.material.Color;
import amalgam.material.Material;
import java.util.List;

/**
 * An immutable solid, face, curve or vertex, or a group of them. Booleans and moves are worked out only when a
 * measure, a selector or an export needs them. Only Amalgam implements this interface, which may gain methods.
 */
public interface Shape extends Measurable, Selectable, Region<Shape>, Movable<Shape> {
    /**
     * {@code a + b}: the union of shapes of one dimension. The right side of {@code +}, {@code -} and {@code &} may be
     * a list.
     *
     * <p>Like all booleans it is evaluated when first needed, so a failure of the kernel shows then.
     *
     * @throws AmalgamException if the dimensions differ
     */
    default Shape plus(Shape other) {
        return plus(List.of(other));
    }

    /** As {@link #plus(Shape)}, with all of the others. */
    Shape plus(List<? extends Shape> others);

    /**
     * {@code a - b}: what is left of a without b.
     *
     * @throws AmalgamException if b has a lower dimension than a
     */
    default Shape minus(Shape other) {
        return minus(List.of(other));
    }

    /** As {@link #minus(Shape)}, with all of the others. */
    Shape minus(List<? extends Shape> others);

    /**
     * {@code a & b}: what they share. With a list, what a shares with any of them. Curves and faces that only cross give
     * the points or the curves where they do.
     */
    default Shape and(Shape other) {
        return and(List.of(other));
    }

    /** As {@link #and(Shape)}, with the union of the others. */
    Shape and(List<? extends Shape> others);

    /** The shape moved by a location, or by an offset in mm such as {@code [0, 0, 5]}. */
    @Override
    Shape moved(Location location);

    /** As {@link #moved(Location)}, by an offset in mm. */
    default Shape moved(Vector offset) {
        return moved(Location.at(offset));
    }

    /** The shape turned about an axis by an angle in degrees, counter-clockwise as the axis points at you. */
    default Shape rotated(Axis axis, double angle) {
        return moved(Location.rotation(axis, angle));
    }

    /** Its mirror image in a plane. */
    Shape mirrored(Plane plane);

    /**
     * The shape scaled about its own origin, which is where moves have taken the world's.
     *
     * @throws AmalgamException if the factor is not positive
     */
    Shape scaled(double factor);

    /**
     * The shape as a bought part, which a bill of materials counts by its designation. A group then counts as one. In a
     * script, write {@code bought('Fan 4010', price: 2.5, url: '…')}; a part from the library needs no designation.
     *
     * <p>The price is that of one piece. Each argument may be null, and then stays as it was.
     *
     * @throws AmalgamException if it is left with no designation, or the price is negative
     */
    default Shape bought(String designation, Double price, String url) {
        throw Unsupported.by(this, "bought");
    }

    /** As {@link #bought(String, Double, String)}, with no price and no link. */
    default Shape bought(String designation) {
        return bought(designation, null, null);
    }

    /** What to order, if it is a bought part; otherwise null. Moves, mirrors and cuts keep it. */
    default String getDesignation() {
        return null;
    }

    /** The shape with a label that shows inside exported files. */
    Shape named(String name);

    /**
     * The shape in a colour: {@code '#4A4A4A'} or a CSS name.
     *
     * @throws AmalgamException if the text is no colour
     */
    default Shape colored(String color) {
        return colored(Color.of(color));
    }

    /** As {@link #colored(String)}. */
    Shape colored(Color color);

    /** The shape in a material, given as such or by name. Members with none of their own inherit it. */
    Shape withMaterial(Material material);

    /** As {@link #withMaterial(Material)}, with {@link Material#labelled} of the name. */
    default Shape withMaterial(String name) {
        return withMaterial(Material.labelled(name));
    }

    /** Its name, or null. */
    String getName();

    /** Its colour, or null. */
    Color getColor();

    /** Its material, or null. */
    Material getMaterial();

    /** Where moves have taken it since it was made. */
    Location getLocation();

    /** As {@link #edges(Select)}, for solids. */
    ShapeList solids(Select select);

    @Override
    default ShapeList solids() {
        return solids(Select.ALL);
    }

    /** As {@link #edges(Select)}, for faces. */
    ShapeList faces(Select select);

    @Override
    default ShapeList faces() {
        return faces(Select.ALL);
    }

    /** As {@link #edges(Select)}, for wires. */
    ShapeList wires(Select select);

    @Override
    default ShapeList wires() {
        return wires(Select.ALL);
    }

    /**
     * With {@code Select.LAST}, any selector gives what the step that made the shape added or changed; with
     * {@code Select.NEW}, what lay on none of its operands, such as the edges where they met.
     */
    ShapeList edges(Select select);

    @Override
    default ShapeList edges() {
        return edges(Select.ALL);
    }

    /** As {@link #edges(Select)}, for vertices. */
    ShapeList vertices(Select select);

    @Override
    default ShapeList vertices() {
        return vertices(Select.ALL);
    }

    /**
     * The outline of a face.
     *
     * @throws AmalgamException unless it is one face
     */
    Shape outerWire();

    /**
     * The holes of a face.
     *
     * @throws AmalgamException unless it is one face
     */
    ShapeList innerWires();

    /** The members of a compound or an assembly, each where it now is. */
    ShapeList getMembers();

    /**
     * A member by name, or by a path such as {@code 'arm/pin'}.
     *
     * @throws AmalgamException if there is none, or several share the name
     */
    Shape member(String path);

    /**
     * The assembly with a joint, named or at a path, set to new values in mm or degrees. All that hangs on the joint
     * follows.
     *
     * @throws AmalgamException if the member hangs on no joint, or the values do not suit it
     */
    Shape posed(String joint, double... values);

    /**
     * The assembly with one member, and all that is attached to it, moved.
     *
     * @throws AmalgamException if there is no such member
     */
    Shape withMemberMoved(String name, Location location);

    /**
     * The pairs of members, at any depth, whose solids overlap: each has {@code first}, {@code second} and
     * {@code volume}, in mm³.
     *
     * @throws AmalgamException unless it is a compound or an assembly
     */
    List<Interference> interferences();

    /**
     * The same shape, marked as one print with a flat face on the bed. Its STL and 3MF are turned that way and lie on
     * z = 0, and the 3MF holds the slicer's settings; other formats, and assemblies that hold it, stay as designed. A
     * script writes {@code printed(on: face, infill: 40, perimeters: 4, supports: false)}, and may leave any out.
     * {@code on} can also be the side's direction, such as {@code -Z}, the default.
     *
     * @throws AmalgamException if it is no solid, or the faces are curved or look different ways
     */
    default Shape printed(Shape on, PrintSettings settings) {
        throw Unsupported.by(this, "printed");
    }

    /** As {@link #printed(Shape, PrintSettings)}, with the side that looks in a direction on the bed. */
    default Shape printed(Vector down, PrintSettings settings) {
        throw Unsupported.by(this, "printed");
    }

    /**
     * The same shape, for which {@code amalgam check} lets a rule pass, as in
     * {@code waived('thin-wall', 'a living hinge')}. On a group, it holds for all members.
     *
     * @throws AmalgamException if there is no such rule, or the reason is empty
     */
    default Shape waived(String rule, String reason) {
        throw Unsupported.by(this, "waived");
    }

    /**
     * The piece of a curve between two places: values of t, or in a script also points, which stand for the nearest
     * place. If {@code to} comes first, it runs on past the start of a closed curve, and backwards on an open one.
     *
     * @throws AmalgamException unless it is one connected curve, and the places differ and lie from 0 to 1
     */
    default Shape trimmed(double from, double to) {
        throw Unsupported.by(this, "trimmed");
    }

    /**
     * The same curve, running the other way.
     *
     * @throws AmalgamException unless it is one connected curve
     */
    default Shape getReversed() {
        throw Unsupported.by(this, "reversed");
    }

    /**
     * The {@code Bend} lines of a blank that {@code unfold} made; other shapes have none. They stay with it as it is
     * moved, mirrored, cut and grouped.
     */
    default List<Bend> getBends() {
        return List.of();
    }
}
